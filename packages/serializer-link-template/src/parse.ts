import { type Link, LinkSet, LinksError, type ParseOptions } from '@links/core';
import { checkDensity, checkSize, warn, withCeiling } from '@links/plugin-kit';
import { readLink } from './read-link.ts';
import { readList } from './read-list.ts';

/** RFC 9110 5.3: a field's lines are one list. */
function joinLines(value: unknown, options?: ParseOptions): string {
  const lines: unknown[] = Array.isArray(value) ? value : [value ?? ''];
  let size = 0;
  for (const line of lines) {
    if (typeof line !== 'string')
      throw new LinksError(
        'invalid',
        "A Link-Template header must be a string: pass headers.get('link-template')",
      );
    size += line.length;
    checkSize(size, options);
  }
  return (lines as string[]).filter((line) => line.trim()).join(', ');
}

/** Each member follows a comma, and each further relation a space. */
function mostParts(header: string): number {
  let parts = 0;
  for (const _ of header.matchAll(/, *| +/g)) parts++;
  return parts;
}

/**
 * Reads the value of a `Link-Template` header (RFC 9652), or its several lines. An absent header has no links.
 * Nor has one with a syntax error, which is reported to `onWarning` (RFC 9651 4.2).
 *
 * @example
 * parseLinkTemplate(response.headers.get('link-template')).getLink('search')?.href;
 */
export function parseLinkTemplate(
  value: string | readonly string[] | null | undefined,
  options?: ParseOptions,
): LinkSet {
  const reading = withCeiling(options);
  const header = joinLines(value, reading);
  checkDensity(mostParts(header), header.length, reading);
  const members = readList(header);
  if (!Array.isArray(members)) {
    const { reason, at } = members;
    warn(reading, 'syntax', `Ignored the Link-Template header, at offset ${at}: ${reason}`, at);
    return new LinkSet();
  }
  return new LinkSet(members.flatMap((member, index): Link | [] => readLink(member, index, reading) ?? []));
}
