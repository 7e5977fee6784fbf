import { type Action, type Link, type ParseOptions, Resource, type ResourceInit } from '@links/core';
import { isRecord, placeOf, readList, warn, warnSkipped } from '@links/plugin-kit';
import { readAttributes, readString } from '@links/plugin-kit/forms';
import {
  addSelf,
  type Data,
  isSelf,
  joinLinks,
  readData,
  readLinks,
  readQueries,
  readTemplate,
} from './read-parts.ts';
import {
  COLLECTION_KEYS,
  ITEM_KEYS,
  impliedDelete,
  impliedItemActions,
  type Members,
  SHAPE_KEY,
  type Shape,
  withNameless,
} from './vocabulary.ts';

const AT = '/collection';

/** What a collection and an item both say about themselves. */
interface Description extends Data {
  links: Link[];
  title: string | undefined;
  attributes: Members | undefined;
}

/** Two sources of one record. The second wins, with a warning where they disagree. */
function merged(first: Members, second: Members, options?: ParseOptions): Members {
  for (const key of Object.keys(second)) {
    if (Object.hasOwn(first, key) && first[key] !== second[key])
      warn(options, 'invalid', `Skipped one of the collection's two values for "${key}"`, AT);
  }
  return { ...first, ...second };
}

function describeItem(item: Members, at: string, options?: ParseOptions): Description {
  const { state, fields, nameless } = readData(item.data, placeOf(at, 'data', options), options);
  return {
    state,
    fields,
    nameless,
    links: readLinks(item, at, options),
    title: readString(item, 'title', at, options),
    attributes: readAttributes(item, ITEM_KEYS),
  };
}

function describeCollection(collection: Members, options?: ParseOptions): Description {
  const data = readData(collection.properties, `${AT}/properties`, options);
  const members = ['total', 'error']
    .filter((key) => collection[key] != null)
    .map((key) => [key, collection[key]]);
  return {
    ...data,
    state: merged(data.state, Object.fromEntries(members), options),
    links: readLinks(collection, AT, options),
    title: readString(collection, 'title', AT, options),
    attributes: readAttributes(collection, COLLECTION_KEYS),
  };
}

function joined(outer: Description, inner: Description, options?: ParseOptions): Description {
  if (outer.title !== undefined && (inner.title ?? outer.title) !== outer.title)
    warnSkipped(`${AT}/title`, 'the only item has another', options);
  const hasAttributes = outer.attributes || inner.attributes;
  return {
    // An order's own `total` is not the collection's count of one.
    state: merged(outer.state, inner.state, options),
    fields: [...inner.fields, ...outer.fields],
    nameless: [...inner.nameless, ...outer.nameless],
    links: joinLinks(outer.links, inner.links),
    title: inner.title ?? outer.title,
    attributes: hasAttributes && merged(outer.attributes ?? {}, inner.attributes ?? {}, options),
  };
}

function readItem(item: Members, at: string, implied: Action[], options?: ParseOptions): Resource {
  const { state, fields, nameless, links: listed, title, attributes } = describeItem(item, at, options);
  const { links, address } = addSelf(listed, item, at, options);
  const actions = item['read-only'] !== true && links.some(isSelf) ? implied : [];
  const shape = address ? { [SHAPE_KEY]: { address } satisfies Shape } : undefined;
  return new Resource({
    state,
    fields,
    links,
    actions,
    title,
    attributes: withNameless(attributes, nameless),
    shape,
  });
}

/** A lone resource is a collection of one item, which has the collection's own href. */
function loneItemOf({ href, items, template }: Members): Members | undefined {
  if (typeof href !== 'string' || !Array.isArray(items) || items.length !== 1) return;
  const [item] = items;
  if (!isRecord(item) || item.href !== href) return;
  // A template that may not update the item is there to create others.
  return item['read-only'] === true && template != null ? undefined : item;
}

function readAsLone(collection: Members, href: string | undefined, options?: ParseOptions): ResourceInit {
  const update = readTemplate(collection, { name: 'update', method: 'PUT', href }, options);
  return { actions: [...(update ? [update, impliedDelete()] : []), ...readQueries(collection, options)] };
}

function readAsList(collection: Members, href: string | undefined, options?: ParseOptions): ResourceInit {
  const create = readTemplate(collection, { name: 'create', method: 'POST', href }, options);
  const implied = create ? impliedItemActions(create) : [];
  const items = readList(
    collection.items,
    `${AT}/items`,
    (item, at) => readItem(item, at, implied, options),
    options,
  );
  return {
    actions: [...(create ? [create] : []), ...readQueries(collection, options)],
    // With neither, it is an entry point or an error.
    items: create || collection.items != null ? items : undefined,
  };
}

export function readCollection(collection: Members, options?: ParseOptions): Resource {
  const lone = loneItemOf(collection);
  const outer = describeCollection(collection, options);
  const inner = lone && describeItem(lone, `${AT}/items/0`, options);
  const { nameless, attributes, links: listed, ...parts } = inner ? joined(outer, inner, options) : outer;
  const { links, address } = addSelf(listed, collection, AT, options);
  const { version, total } = collection;
  const shape: Shape = { version, address, hasTotal: total != null && inner?.state.total === undefined };
  if (nameless.length && attributes?.data !== undefined)
    warnSkipped(`${AT}/data`, 'entries with no name take its place', options);
  return new Resource({
    ...parts,
    ...(lone ? readAsLone : readAsList)(collection, address?.href, options),
    links,
    attributes: withNameless(attributes, nameless),
    shape: { [SHAPE_KEY]: shape },
  });
}
