import { type Link, type ParseOptions, Resource } from '@links/core';
import { countExpansion, isRecord, placeOf, readObject, setOwn, warnSkipped } from '@links/plugin-kit';
import { readLinks } from '@links/serializer-hal/profile';
import { isErrorBody } from './error-body.ts';
import { declaredPrefixes, impliedCuries } from './known-prefixes.ts';

type JsonObject = Record<string, unknown>;

/** What a collection counts for against `maxExpansion`: two brackets make one, beside the most objects. */
const COLLECTION_SIZE = 1024;

/** What holds for a part of one document. */
export interface Reading {
  options: ParseOptions | undefined;
  /** True when the document came parsed, and so must stay as it is. */
  isCallers: boolean;
  /** What `readLinks` keeps for the whole document. */
  firstByRel: Map<string, Link>;
  /** Fills each empty slot. */
  placeholder: Resource;
  /** The known prefixes that the resources around this part declare. */
  declared: readonly string[];
}

export function readItems(list: unknown[], at: string, reading: Reading): Resource[] {
  const items: Resource[] = [];
  for (const [index, item] of list.entries()) {
    const place = placeOf(at, index, reading.options);
    if (isRecord(item)) items.push(readResource(item, place, reading));
    else if (Array.isArray(item)) items.push(readCollection(item, place, reading));
    else if (item !== undefined) warnSkipped(place, 'it is not an object', reading.options);
  }
  return items;
}

function readCollection(list: unknown[], at: string, reading: Reading): Resource {
  countExpansion(COLLECTION_SIZE, 'Nested lists', reading.options, at);
  return new Resource({ items: readItems(list, at, reading) });
}

/** Every slot gives a resource, so that the later ones keep their index. */
function readSlot(slot: unknown, at: string, reading: Reading): Resource {
  if (isErrorBody(slot)) return new Resource({ state: slot, isError: true });
  if (isRecord(slot)) return readResource(slot, at, reading);
  if (!Array.isArray(slot)) warnSkipped(at, 'it is not an object', reading.options);
  else if (slot.length) return readCollection(slot, at, reading);
  return reading.placeholder;
}

function readEmbedded(
  value: unknown,
  at: string,
  reading: Reading,
): Record<string, Resource | Resource[]> | undefined {
  const { options } = reading;
  const byRel = readObject(value, at, options);
  if (!byRel) return;
  const embedded: Record<string, Resource | Resource[]> = {};
  for (const [rel, slots] of Object.entries(byRel)) {
    if (slots === undefined) continue;
    const place = placeOf(at, rel, options);
    const readAt = (slot: unknown, index: number): Resource =>
      readSlot(slot, placeOf(place, index, options), reading);
    setOwn(embedded, rel, Array.isArray(slots) ? [...slots].map(readAt) : readSlot(slots, place, reading));
  }
  return embedded;
}

export function readResource(body: JsonObject, at: string, reading: Reading): Resource {
  const { options, firstByRel } = reading;
  const { links, arrayRels } = readLinks(body._links, placeOf(at, '_links', options), options, firstByRel);
  const declared = declaredPrefixes(links, reading.declared);
  const inner = declared === reading.declared ? reading : { ...reading, declared };
  const embedded = readEmbedded(body._embedded, placeOf(at, '_embedded', options), inner);
  // `Resource` copies the state without its `undefined` values, so only the caller's own value is copied here.
  const state = reading.isCallers ? { ...body } : body;
  state._links = undefined;
  if (body._embedded !== undefined) state._embedded = undefined;
  const parts = { state, links, arrayRels, embedded };
  const implied = impliedCuries(links, embedded, declared);
  return new Resource(implied ? { ...parts, ...implied } : parts);
}
