import { Link, LinksError, LocalizedText, type ParseOptions, type Parser, Resource } from '@links/core';
import { applyBase, isRecord, pointerTo, readJson, setOwn, warn } from '@links/plugin-kit';
import { isSingleValued } from './parameters.ts';

function skip(at: string, reason: string, options?: ParseOptions): void {
  warn(options, 'invalid', `Skipped ${at}: ${reason}`, at);
}

/** RFC 9264 4.2.4.2. */
function readLocalized(member: unknown): string | LocalizedText | undefined {
  if (!isRecord(member) || typeof member.value !== 'string') return;
  const { value, language = '' } = member;
  if (language === '') return value;
  return typeof language === 'string' && /^[\w-]+$/.test(language)
    ? new LocalizedText(value, language)
    : undefined;
}

function readPlain(member: unknown): string | number | boolean | undefined {
  return typeof member === 'string' || typeof member === 'boolean' || Number.isFinite(member)
    ? (member as string | number | boolean)
    : undefined;
}

/** As in the header, a lone value is no array, and a starred attribute replaces the plain one. */
function readAttributes(target: Record<string, unknown>, at: string, options?: ParseOptions): object {
  const plain: Record<string, unknown> = {};
  const starred: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(target)) {
    if (key === 'href' || value === undefined) continue;
    const isStarred = key.endsWith('*');
    const name = isStarred ? key.slice(0, -1) : key;
    const members: unknown[] = Array.isArray(value) ? value : [value];
    const values = members
      .map<unknown>(isStarred ? readLocalized : readPlain)
      .filter((text) => text !== undefined);
    if (values.length < members.length) skip(pointerTo(at, key), 'a value is malformed', options);
    if (values.length > 1 && isSingleValued(name))
      skip(pointerTo(at, key), 'values after the first', options);
    if (values.length)
      setOwn(
        isStarred ? starred : plain,
        name,
        values.length > 1 && !isSingleValued(name) ? values : values[0],
      );
  }
  return { ...plain, ...starred };
}

function readContext(context: unknown, at: string, links: Link[], options?: ParseOptions): void {
  // Without their anchor, the links would be about another resource.
  if (!isRecord(context) || (context.anchor !== undefined && typeof context.anchor !== 'string')) {
    skip(at, 'it is not an object, or its anchor is not a string', options);
    return;
  }
  const { anchor } = context;
  for (const [rel, targets] of Object.entries(context)) {
    if (rel === 'anchor' || targets === undefined) continue;
    const relAt = pointerTo(at, rel);
    let previous: Link | undefined;
    for (const [index, target] of (Array.isArray(targets) ? targets : [targets]).entries()) {
      const place = Array.isArray(targets) ? pointerTo(relAt, index) : relAt;
      if (isRecord(target) && typeof target.href === 'string') {
        const isBare = anchor === undefined && Object.keys(target).every((key) => key === 'href');
        const attributes = isBare
          ? undefined
          : { ...readAttributes(target, place, options), ...(anchor !== undefined && { anchor }) };
        previous = new Link(target.href, previous ?? rel, attributes);
        links.push(applyBase(previous, options, place));
      } else {
        skip(place, 'it has no href', options);
      }
    }
  }
}

/** Reads `application/linkset+json` (RFC 9264 4.2). A context's anchor becomes each link's `anchor` attribute. */
export const linksetJsonParser: Parser = {
  mediaTypes: ['application/linkset+json'],
  parse(input, options) {
    const root = readJson(input, options);
    if (!isRecord(root) || !Array.isArray(root.linkset)) {
      throw new LinksError('invalid', 'A linkset must be an object with a "linkset" array', {
        at: '/linkset',
      });
    }
    const links: Link[] = [];
    for (const [index, context] of root.linkset.entries())
      readContext(context, `/linkset/${index}`, links, options);
    return new Resource({ links });
  },
};
