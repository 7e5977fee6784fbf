// Entity tags (RFC 9110 8.8.3). Ours are "<version>-<bytes>": a write is judged by the first half, whichever format
// it was read in, and a cached copy by the whole, so that a change in an included resource is no 304.
import { LinksError } from '@links/core';

/** Anything that changes whenever a resource does: a counter, a time, a digest, or the record as JSON. */
export type Version = string | number | bigint | Date;

const TAG = /(?:W\/)?"[^"]*"/g;

/** 64 bits, as 16 characters that a header can hold. It is no secure hash: those of the platform are asynchronous. */
function digest(text: string): string {
  let high = 0x811c9dc5;
  let low = text.length;
  for (let index = 0; index < text.length; index++) {
    high = Math.imul(high ^ text.charCodeAt(index), 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low ^ high, 0x85ebca6b);
    low ^= low >>> 13;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

/** How each tag of a version begins. */
export function tagStartOf(version: Version): string {
  // A Date's text has whole seconds only, and any other object's would never change.
  const value = (version as Date).getTime?.() ?? version;
  if (typeof value !== 'string' && typeof value !== 'bigint' && !Number.isFinite(value))
    throw new LinksError('invalid', 'version must be text, a number or a Date');
  return `"${digest(`${value}`)}-`;
}

export function tagOf(version: Version, contentType: string, body: string): string {
  return `${tagStartOf(version)}${digest(`${contentType}\n${body}`)}"`;
}

export function isWildcard(header: string | null | undefined): boolean {
  return header?.trim() === '*';
}

/** Whether a condition's header is `*`, or lists a tag that begins so. A weak tag passes only a weak comparison. */
export function namesTag(header: string, start: string, comparison: 'strong' | 'weak'): boolean {
  const matches = (tag: string): boolean =>
    tag.startsWith(start) || (comparison === 'weak' && tag.startsWith(`W/${start}`));
  return isWildcard(header) || !!header.match(TAG)?.some(matches);
}
