import { Link, LinksError, LocalizedText, type ParseOptions, type Parser, Resource } from '@links/core';
import {
  applyBase,
  isRecord,
  ownValue,
  pointerTo,
  readJson,
  setOwn,
  warn,
  warnSkipped,
} from '@links/plugin-kit';
import { isScalar } from '@links/plugin-kit/internal';
import { unreadNext } from '@links/plugin-kit/paging';
import { isSingleValued } from '../parameters.ts';

/** RFC 9264 4.2.4.2. */
function readLocalized(member: unknown): string | LocalizedText | undefined {
  if (!isRecord(member) || typeof member.value !== 'string') return;
  const { value, language = '' } = member;
  if (language === '') return value;
  return typeof language === 'string' && /^[\w-]+$/.test(language)
    ? new LocalizedText(value, language)
    : undefined;
}

/** The well-formed values of a member. A lone value is read as a list of one. */
function readValues(value: unknown, key: string, at: string, options?: ParseOptions): unknown[] {
  const members: unknown[] = Array.isArray(value) ? value : [value];
  const values = key.endsWith('*')
    ? members.flatMap((member) => readLocalized(member) ?? [])
    : members.filter(isScalar);
  if (values.length < members.length) warnSkipped(pointerTo(at, key), 'a value is malformed', options);
  return values;
}

/** As in the header, a lone value is no array, and a starred attribute replaces the plain one. */
function readAttributes(target: Record<string, unknown>, at: string, options?: ParseOptions): object {
  const plain: Record<string, unknown> = {};
  const starred: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(target)) {
    if (key === 'href' || value === undefined) continue;
    const isStarred = key.endsWith('*');
    const name = isStarred ? key.slice(0, -1) : key;
    const values = readValues(value, key, at, options);
    if (!values.length) continue;
    const kept = isSingleValued(name) ? values.slice(0, 1) : values;
    if (isStarred && replacesOtherText(kept, target, name)) {
      const place = pointerTo(at, key);
      warn(options, 'lossy', `Left out other texts for "${name}": ${place} replaces them`, place);
    } else if (kept.length < values.length) {
      warnSkipped(pointerTo(at, key), 'values after the first', options);
    }
    setOwn(isStarred ? starred : plain, name, kept.length > 1 ? kept : kept[0]);
  }
  return { ...plain, ...starred };
}

/** True when the plain form of an attribute says something that its starred values do not. */
function replacesOtherText(starred: unknown[], target: Record<string, unknown>, name: string): boolean {
  const texts = new Set(starred.map(String));
  return [ownValue(target, name)].flat().some((value) => isScalar(value) && !texts.has(`${value}`));
}

function readContext(context: unknown, at: string, links: Link[], options?: ParseOptions): void {
  // Without their anchor, the links would be about another resource.
  if (!isRecord(context) || (context.anchor !== undefined && typeof context.anchor !== 'string')) {
    warnSkipped(at, 'it is not an object, or its anchor is not a string', options);
    return;
  }
  // Once, and not for each of its links.
  const anchor =
    context.anchor === undefined ? undefined : applyBase(new Link(context.anchor), options, at).href;
  for (const [rel, targets] of Object.entries(context)) {
    if (rel === 'anchor' || targets === undefined) continue;
    const relAt = pointerTo(at, rel);
    for (const [index, target] of (Array.isArray(targets) ? targets : [targets]).entries()) {
      const place = Array.isArray(targets) ? pointerTo(relAt, index) : relAt;
      if (isRecord(target) && typeof target.href === 'string') {
        const link = applyBase(
          new Link(target.href, rel, readAttributes(target, place, options)),
          options,
          place,
        );
        links.push(anchor === undefined ? link : new Link(link.href, rel, { ...link.attributes, anchor }));
      } else {
        warnSkipped(place, 'it has no href', options);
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
    const given = root.linkset.flatMap((context) =>
      isRecord(context)
        ? [context.next ?? []].flat().map((target) => ({ ...Object(target), rel: 'next' }))
        : [],
    );
    const unread = unreadNext(given, links);
    return new Resource({ links, shape: unread && { unread } });
  },
};
