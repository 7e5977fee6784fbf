import type { Resource } from '@links/core';
import { embeddedOf, pointerTo, setOwn, warn, warnParts, writeJson } from '@links/plugin-kit';
import { type HalSerializeOptions, writeLinks } from './profile/write-links.ts';
import { writePlainItems } from './write-plain.ts';

type Members = Record<string, unknown>;

const RESERVED = ['_links', '_embedded'];
const UNCARRIED = ['actions', 'fields'] as const;
/** A shorter list has too few names in common for `writePlainItems` to pay. */
const LONG_LIST = 16;

/** A resource's links and state. `writeJson` leaves out the keys that are `undefined`. */
function ownMembers(resource: Resource, options?: HalSerializeOptions): Members {
  const links = writeLinks(resource, options);
  const members: Members = { _links: links, ...resource.state };
  if (members._links !== links || members._embedded !== undefined) {
    for (const key of RESERVED.filter((each) => each in resource.state)) {
      warn(options, 'lossy', `Left out the reserved state key "${key}"`);
    }
    Object.assign(members, { _links: links, _embedded: undefined });
  }
  warnParts(resource, UNCARRIED, options);
  return members;
}

/** What one relation embeds, as objects for `writeJson`. */
function toObjects(value: Resource | Resource[], depth: number, options?: HalSerializeOptions): unknown {
  if (Array.isArray(value)) return value.map((resource) => toObjects(resource, depth, options));
  const members = ownMembers(value, options);
  for (const [rel, children] of embeddedOf(value, depth, options)) {
    members._embedded ??= {};
    setOwn(members._embedded as Members, rel, toObjects(children, depth + 1, options));
  }
  return members;
}

/** What one relation of the root embeds: a long list straight to text for as far as its items are plain. */
function writeRelation(value: Resource | Resource[], at: string, options?: HalSerializeOptions): string {
  const items = Array.isArray(value) && value.length >= LONG_LIST && !options?.arrayRels && value;
  const [text, count] = items ? writePlainItems(items) : [];
  if (!items || !count) return writeJson(toObjects(value, 1, options), at);
  if (count === items.length) return `[${text}]`;
  // A zero stands in for each item that is written, so that an error names the right index.
  const rest = items.map((item, index) => (index < count ? 0 : toObjects(item, 1, options)));
  return `[${text},${writeJson(rest, at).slice('['.length + '0,'.length * count)}`;
}

/** The text of a HAL document. */
export function writeDocument(root: Resource, options?: HalSerializeOptions): string {
  const own = writeJson(ownMembers(root, options));
  let embedded = '';
  for (const [rel, value] of embeddedOf(root, 0, options)) {
    const json = writeRelation(value, pointerTo('/_embedded', rel), options);
    embedded += `${embedded && ','}${JSON.stringify(rel)}:${json}`;
  }
  return embedded ? `${own.slice(0, -1)}${own === '{}' ? '' : ','}"_embedded":{${embedded}}}` : own;
}
