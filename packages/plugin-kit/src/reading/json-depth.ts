import type { ParseOptions } from '@links/core';
import { checkDensity } from '../ceiling.ts';
import { checkDepth } from '../limits.ts';

/** The offset of the quote that closes the string at `start`, else the text's end. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/** Throws `limit` for JSON text that nests past `maxDepth`, or that is a great many tiny objects. */
export function checkTextDepth(text: string, options?: ParseOptions): void {
  let depth = 0;
  let objects = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') at = endOfString(text, at);
    else if (char === '{' || char === '[') checkDepth(++depth, options, at);
    else if (char === '}' || char === ']') depth--;
    if (char === '{') objects++;
  }
  checkDensity(objects, text.length, options);
}

/** Throws `limit` for a parsed value that nests past `maxDepth`, as a cycle does. */
export function checkValueDepth(value: unknown, options?: ParseOptions, depth = 1): void {
  if (typeof value !== 'object' || !value) return;
  checkDepth(depth, options);
  // Apart, because one array slows a `for…in` down for all the objects that follow.
  if (Array.isArray(value)) {
    for (const member of value) if (typeof member === 'object') checkValueDepth(member, options, depth + 1);
  } else {
    for (const key in value) {
      const member: unknown = value[key as keyof object];
      if (typeof member === 'object') checkValueDepth(member, options, depth + 1);
    }
  }
}
