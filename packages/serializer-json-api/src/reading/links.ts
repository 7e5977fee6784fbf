import { Link, relKey } from '@links/core';
import { applyBase, placeOf, readMember, readObject, setOwn, warnSkipped } from '@links/plugin-kit';
import type { Members } from '../document.ts';
import { documentKeyOf, LINK_KEYS, LINK_MEMBERS, RESERVED_ATTRIBUTES } from '../names.ts';
import type { LinkOwner, Remembered, Spelling } from '../shape.ts';
import type { Reading } from './reading.ts';

const MEMBERS = ['href', 'rel', 'meta', 'title', 'type', 'hreflang', 'describedby'];

function readLinkObject(object: Members, rel: string | Link, at: string, reading: Reading): Link | undefined {
  const { options } = reading;
  if (typeof object.href !== 'string') return void warnSkipped(at, 'its href is not a string', options);
  reading.warnUnknown(object, MEMBERS, at);
  const attributes: Members = {};
  const meta = readObject(object.meta, placeOf(at, 'meta', options), options);
  for (const name in meta) if (!RESERVED_ATTRIBUTES.includes(name)) setOwn(attributes, name, meta[name]);
  for (const name of LINK_MEMBERS) if (object[name] != null) attributes[name] = object[name];
  return new Link(object.href, typeof object.rel === 'string' && object.rel ? object.rel : rel, attributes);
}

/** The href of a link that says nothing else, as text or as `{ href }`. */
function bareHrefOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  const href = (value as Members | null)?.href;
  return typeof href === 'string' && Object.keys(value as Members).length === 1 ? href : undefined;
}

/** A link in either form. The `rel` of a link object beats the one given. */
export function readLink(value: unknown, rel: string | Link, at: string, reading: Reading): Link | undefined {
  const { options } = reading;
  const href = bareHrefOf(value);
  if (href !== undefined) return applyBase(new Link(href, rel), options, at);
  const link = readMember(
    value ?? undefined,
    at,
    (object) => readLinkObject(object, rel, at, reading),
    options,
  );
  return link && applyBase(link, options, at);
}

/** Whether the writer, told nothing of this link, would put it here and spell it so. */
function isUsual(owner: LinkOwner, key: string, value: unknown, reading: Reading): boolean {
  if (typeof owner === 'string' && (owner !== 'resource' || key !== 'self')) return false;
  if (typeof owner === 'object' && (!LINK_KEYS.includes(key) || documentKeyOf(relKey(owner.relationship))))
    return false;
  if (bareHrefOf(value) === undefined) return false;
  const isObject = typeof value === 'object';
  reading.hasLinkObjects ??= isObject;
  return reading.hasLinkObjects === isObject;
}

/** Notes where a link stood, and the link object if it was one. */
export function remember(
  link: Link,
  owner: LinkOwner,
  key: string,
  object: Spelling['object'],
  reading: Reading,
): void {
  const {
    rels: [rel = ''],
    attributes,
  } = link;
  reading.spellings.set(link, { rel, attributes, owner, key, object });
}

export function spellingsOf(links: readonly Link[], { spellings }: Reading): Remembered['spellings'] {
  if (!spellings.size || !links.some((link) => spellings.has(link))) return;
  return links.map((link) => spellings.get(link) ?? { rel: link.rels[0] as string });
}

/**
 * Adds the `links` of `object` to `found`. A relationship's `related` link has the relation `name`, unless
 * `isResolved` says that it leads to nothing new: it is then `name.related`, and is given back.
 */
export function readLinks(
  object: Members,
  owner: LinkOwner,
  objectAt: string,
  found: Link[],
  reading: Reading,
  isResolved = false,
): Link | undefined {
  if (object.links === undefined) return;
  const { options } = reading;
  const at = placeOf(objectAt, 'links', options);
  const links = readObject(object.links, at, options);
  let related: Link | undefined;
  for (const key in links) {
    if (key.startsWith('@')) continue;
    const isRelated = key === 'related';
    const suffix = isRelated && !isResolved ? '' : key;
    const rel = typeof owner === 'string' ? key : reading.lenderOf(owner.relationship, suffix);
    const given = links[key];
    // Some servers list several links under one key.
    for (const value of Array.isArray(given) ? given : [given]) {
      const link = readLink(value, rel, placeOf(at, key, options), reading);
      if (!link) continue;
      found.push(link);
      const linkObject = typeof value === 'string' ? undefined : (value as Members);
      if (!isUsual(owner, key, value, reading)) remember(link, owner, key, linkObject, reading);
      if (isRelated && isResolved && !linkObject?.rel) related = link;
    }
  }
  return related;
}
