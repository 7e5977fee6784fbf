import { readFileSync } from 'node:fs';

/** A Markdown file's code samples. `// → text` states a line of output; `file=` names the example that one quotes. */
export function samplesOf(path) {
  return [...readFileSync(path, 'utf8').matchAll(/^```(js|ts)(?: file=(\S+))?\n(.*?)^```/gms)].map(
    ([, language, file, code]) => ({
      language,
      file,
      code,
      output: [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line),
    }),
  );
}
