import { DEEPEST } from './limits.ts';

/** What a format puts around a value: quotes and commas, or tags. */
const VALUE_SIZE = 8;
/** The longest escapes, `&quot;` and `\u0001`, add this many characters. */
const ESCAPE_SIZE = 5;
const MAY_BE_ESCAPED = /[^ !#-%'-;=?-[\]-\ud7ff]/g;

function sizeOfText(text: string): number {
  return text.length + (text.length - text.replace(MAY_BE_ESCAPED, '').length) * ESCAPE_SIZE;
}

/** About how many characters a value takes in a document, markup and escapes included. For `countExpansion`. */
export function writtenSize(value: unknown): number {
  const sizes = new Map<object, number>();
  function sizeOf(member: unknown, depth: number): number {
    if (typeof member !== 'object' || !member) return VALUE_SIZE + sizeOfText(String(member ?? ''));
    let size = sizes.get(member);
    // A cycle, or nesting past any writer's limit, is for the writer to report.
    if (size !== undefined || depth > DEEPEST) return size ?? 0;
    size = VALUE_SIZE;
    sizes.set(member, size);
    if (Array.isArray(member)) for (const item of member) size += sizeOf(item, depth + 1);
    else for (const [key, item] of Object.entries(member)) size += sizeOfText(key) + sizeOf(item, depth + 1);
    sizes.set(member, size);
    return size;
  }
  return sizeOf(value, 0);
}
