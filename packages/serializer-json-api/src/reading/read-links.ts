import { Link } from '@links/core';
import {
  applyBase,
  checkDensity,
  placeOf,
  readMember,
  readObject,
  setOwn,
  warnSkipped,
} from '@links/plugin-kit';
import { LINK_KEYS, LINK_MEMBERS, RESERVED_ATTRIBUTES } from '../names.ts';
import type { LinkOwner, Spelling } from '../shape.ts';
import { type Reading, warnUnknown } from './reading.ts';

const MEMBERS = ['href', 'rel', 'meta', 'title', 'type', 'hreflang', 'describedby'];

function attributesOf(object: Record<string, unknown>, at: string, reading: Reading): object {
  const attributes: Record<string, unknown> = {};
  const meta = object.meta === undefined ? undefined : readObject(object.meta, `${at}/meta`, reading.options);
  for (const name in meta) if (!RESERVED_ATTRIBUTES.includes(name)) setOwn(attributes, name, meta[name]);
  for (const name of LINK_MEMBERS) if (object[name] != null) attributes[name] = object[name];
  return attributes;
}

/** A link in either form. The `rel` of a link object beats the one given. */
export function readLink(value: unknown, rel: string, at: string, reading: Reading): Link | undefined {
  const { options } = reading;
  if (typeof value === 'string') return applyBase(new Link(value, rel), options, at);
  const readLinkObject = (object: Record<string, unknown>): Link | undefined => {
    if (typeof object.href !== 'string') return void warnSkipped(at, 'its href is not a string', options);
    warnUnknown(object, MEMBERS, at, reading);
    const ownRel = typeof object.rel === 'string' && object.rel ? object.rel : rel;
    return applyBase(new Link(object.href, ownRel, attributesOf(object, at, reading)), options, at);
  };
  return readMember(value ?? undefined, at, readLinkObject, options);
}

/** Whether the writer, told nothing, would write this link just so. */
function isUsual({ owner, key, value }: Spelling): boolean {
  if (typeof value !== 'string' || owner === 'document') return false;
  if (owner === 'resource') return key === 'self';
  return LINK_KEYS.includes(key) && !LINK_KEYS.includes(owner.relationship);
}

export function remember(spelling: Spelling, reading: Reading): Link {
  if (!isUsual(spelling)) reading.spellings.push(spelling);
  return spelling.link;
}

/** Reads the `links` of `object`. `relOf` gives the relation that a key stands for. */
export function readLinks(
  object: Record<string, unknown>,
  owner: LinkOwner,
  objectAt: string,
  reading: Reading,
  relOf?: (key: string) => string,
): Spelling[] {
  const spellings: Spelling[] = [];
  const { options } = reading;
  const at = placeOf(objectAt, 'links', options);
  const links = readObject(object.links, at, options);
  for (const key in links) {
    if (key.startsWith('@')) continue;
    const given = links[key];
    // Some servers list several links under one key.
    for (const value of Array.isArray(given) ? given : [given]) {
      checkDensity(++reading.linkCount, reading.length, options);
      const link = readLink(value, relOf?.(key) ?? key, placeOf(at, key, options), reading);
      if (link) spellings.push({ link, owner, key, value });
    }
  }
  return spellings;
}
