import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A path in the folder of other people's documents and recordings, which is no part of this repository. */
export function sharedPath(...parts) {
  const path = resolve(process.env.LINKS_SHARED ?? join(import.meta.dirname, '../../../shared'), ...parts);
  if (!existsSync(path)) {
    throw new Error(
      `${path} is missing. Set LINKS_SHARED to the folder of test documents: see CONTRIBUTING.md.`,
    );
  }
  return path;
}

/** The corpus's HAL documents with this extension, as paths inside it. */
export function corpusFiles(extension) {
  return readdirSync(sharedPath('corpus'), { recursive: true })
    .filter((file) => file.endsWith(extension) && !file.startsWith('uritemplate-test'))
    .sort();
}
