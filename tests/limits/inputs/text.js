// What the inputs are built from. Each is text, since the values themselves could fill the heap.

/** Leaves room for a document's frame within 8 MB. */
const ROOM = 7_990_000;
/** About the most parts that a reader takes from 8 MB. */
export const MOST = 524_000;

/** A short name that no other index has. It starts with a letter. */
export const name = (index) => `k${index.toString(36)}`;

export function long(length, character = 'a') {
  return character.repeat(length);
}

/** `part` is text, or gives the text for an index. */
export function times(count, part, separator = ',') {
  return Array.from({ length: count }, (_, index) => (typeof part === 'string' ? part : part(index))).join(
    separator,
  );
}

/** As many parts as fit the room. */
export function fill(part, separator = ',', room = ROOM) {
  const longest = (typeof part === 'string' ? part : part(36 ** 4 - 1)).length + separator.length;
  return times(Math.floor(room / longest), part, separator);
}

export function nested(depth, open, innermost, close) {
  return open.repeat(depth) + innermost + close.repeat(depth);
}
