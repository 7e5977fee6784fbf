import { LinksError, type ParseOptions } from '@links/core';
import { checkDepth } from './limits.ts';

/** A string, a literal, or any other character. Lazy, because a repeated group would use up the stack. */
const TOKEN = /(".*?(?<!\\)(?:\\\\)*(?:"|\\?$)|true|false|null|[\d-][\d.eE+-]*)|\S/gs;

/** Checks the depth of JSON text. Gives the offset at which a value is due and none starts, else the text's end. */
export function scanJson(text: string, options?: ParseOptions): number {
  let depth = 0;
  let previous = ':';
  for (const { 0: token, 1: scalar, index } of text.matchAll(TOKEN)) {
    if (token === '{' || token === '[') checkDepth(++depth, options, index);
    else if (!scalar && ':,['.includes(previous) && previous + token !== '[]') return index;
    else if (token === '}' || token === ']') depth--;
    previous = token;
  }
  return text.length;
}

function describe(text: string, at: number): string {
  const rest = text.slice(at, at + 40);
  if (!text.trim()) return 'is empty';
  if (/^(?:<br.*\s*<b>|PHP )?(?:Notice|Warning|Deprecated|\w+ error)/.test(rest)) return 'has a PHP notice';
  if (rest[0] === '<') return 'looks like HTML';
  if (at && /^[a-z]{0,4}$/.test(rest)) return 'is truncated';
  return /,\s*[\]}]$/.test(text.slice(0, at + 1))
    ? 'has a trailing comma'
    : `has an unexpected ${JSON.stringify(rest)}`;
}

/** The error for text that `JSON.parse` refused. */
export function jsonSyntaxError(text: string, options: ParseOptions | undefined, cause: unknown): LinksError {
  // V8 tells the position of every fault but the one that the scan finds.
  const at = Math.min(scanJson(text, options), +(/at position (\d+)/.exec(`${cause}`)?.[1] ?? Infinity));
  return new LinksError('syntax', `Not JSON: the input ${describe(text, at)} at offset ${at}`, { at, cause });
}
