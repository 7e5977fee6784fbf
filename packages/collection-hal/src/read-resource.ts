import { type Action, type Link, type ParseOptions, Resource } from '@links/core';
import { isRecord, readObject, warn, warnSkipped } from '@links/plugin-kit';
import { readAttributes } from '@links/plugin-kit/forms';
import { readEmbedded, readLinks } from '@links/serializer-hal/profile';
import { readActions } from './read-actions.ts';
import { fieldsReader } from './read-fields.ts';
import { KEYWORDS, type Members, type Role } from './vocabulary.ts';

/** `_schema` decides. Without one, `_items` makes a collection. */
function isCollection(document: Members, at: string, options?: ParseOptions): boolean {
  const { _schema: schema, _embedded: embedded, _properties: properties } = document;
  const hasItems = isRecord(embedded) && embedded._items != null;
  const isDeclared = schema === 'collection' || schema === 'resource';
  if (!isDeclared && schema != null)
    warnSkipped(`${at}/_schema`, 'it must be "collection" or "resource"', options);
  const verdict = isDeclared ? schema === 'collection' : hasItems;
  const isBoth = verdict ? properties != null : hasItems;
  if (isBoth) {
    const reading = verdict ? 'a collection' : 'a resource';
    const message = `The document at "${at}" is both a collection and a resource: read as ${reading}`;
    warn(options, 'invalid', message, at);
  }
  return verdict;
}

/** `_properties`, with any keys that a plain HAL producer put at the root. */
function readState(document: Members, at: string, options?: ParseOptions): Members | undefined {
  const properties = readObject(document._properties, `${at}/_properties`, options);
  const atRoot = readAttributes(document, KEYWORDS);
  return atRoot ? { ...atRoot, ...properties } : properties;
}

function roleOf(document: Members, at: string, options?: ParseOptions): Role {
  if (isCollection(document, at, options)) return 'collection';
  return at === '' ? 'resource' : 'item';
}

/** Fields whose action is not listed have no place in a resource, so its writers report them. */
function shapeOf(lists: unknown, actions: readonly Action[]): { unread: string[] } | undefined {
  if (!isRecord(lists)) return;
  const owners = new Set(['self', ...actions.map(({ name }) => name)]);
  const unread = Object.keys(lists).filter((owner) => lists[owner] != null && !owners.has(owner));
  return unread.length ? { unread: unread.map((owner) => `_fields.${owner}`) } : undefined;
}

function readResource(
  document: Members,
  at: string,
  firstByRel: Map<string, Link>,
  options?: ParseOptions,
): Resource {
  const role = roleOf(document, at, options);
  const fieldsOf = fieldsReader(document._fields, `${at}/_fields`, options);
  const readChild = (child: Members, place: string): Resource =>
    readResource(child, place, firstByRel, options);
  const embedded = readEmbedded(document._embedded, `${at}/_embedded`, readChild, options);
  const { links, arrayRels } = readLinks(document._links, `${at}/_links`, options, firstByRel);
  const state = readState(document, at, options);
  const actions = readActions(document._actions, role, fieldsOf, `${at}/_actions`, options);
  return new Resource({
    links,
    arrayRels,
    state,
    embedded: role === 'collection' ? { ...embedded, _items: undefined } : embedded,
    items: role === 'collection' ? [embedded?._items ?? [], embedded?.item ?? []].flat() : undefined,
    actions,
    fields: fieldsOf('self'),
    shape: shapeOf(document._fields, actions),
  });
}

/** Reads a document's root, with all that it embeds. */
export function readRoot(root: Members, options?: ParseOptions): Resource {
  return readResource(root, '', new Map(), options);
}
