import { LinksError } from '@links/core';
import type { Job } from './arguments.ts';
import { FILE_URL } from './reader.ts';

/** A shorter word of a header, such as `1`, would be found in any message. */
const SHORTEST_SECRET = 4;

/** A server may quote a header in its refusal: whole, or only the token after a scheme or a cookie's name. */
function secretsOf(headers: Headers): string[] {
  const values = [...headers].filter(([name]) => !name.startsWith('accept')).map(([, value]) => value);
  const tokens = values.flatMap((value) =>
    value.split(/[;,]/).map((part) => part.replace(/^\s*[\w-]+[ =]/, '')),
  );
  return [...values, ...tokens].filter((secret) => secret.length >= SHORTEST_SECRET);
}

/** The packages' errors speak to a program's author. This words one for the command line, without the headers. */
export function reworded(error: LinksError, { source, headers }: Job): LinksError {
  const message = secretsOf(headers)
    .reduce((text, secret) => text.replaceAll(secret, '…'), error.message)
    .replaceAll(FILE_URL, () => source)
    .replace('maxExpansion', '--max-expansion')
    .replace(': pass the next option', ': the client needs its next option for this API')
    .replace(/\{ rel: '(.*?)' \}/g, '--rel $1')
    .replace(/(?:the parser )?createJsonParser\(\{ items: '(.*?)' \}\)/g, '--path $1');
  return new LinksError(error.code, message);
}
