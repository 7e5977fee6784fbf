import type { ParseOptions } from '@links/core';
import { decodeInput } from './decode.ts';
import { jsonSyntaxError, scanJson } from './json-fault.ts';
import { checkDepth } from './limits.ts';

function checkNesting(value: object, options: ParseOptions | undefined, depth: number): void {
  checkDepth(depth, options);
  // Apart, because one array slows a `for…in` down for all the objects that follow.
  if (Array.isArray(value)) {
    for (const member of value)
      if (typeof member === 'object' && member) checkNesting(member, options, depth + 1);
  } else {
    for (const key in value) {
      const member: unknown = value[key as keyof object];
      if (typeof member === 'object' && member) checkNesting(member, options, depth + 1);
    }
  }
}

/**
 * A JSON document's value, within `maxBytes` and `maxDepth`. Takes text, bytes, or a value that is already
 * parsed. A syntax error names its cause and its offset.
 */
export function readJson(input: unknown, options?: ParseOptions): unknown {
  let value = input;
  if (typeof input === 'string' || ArrayBuffer.isView(input)) {
    const text = decodeInput(input as string | Uint8Array, options);
    // In long text, deep nesting could fill the heap before `JSON.parse` returns, so it is looked for first.
    if (text.length > 2 ** 20) scanJson(text, options);
    try {
      value = JSON.parse(text);
    } catch (cause) {
      throw jsonSyntaxError(text, options, cause);
    }
  }
  checkNesting([value], options, 0);
  return value;
}
