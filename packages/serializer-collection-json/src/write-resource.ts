import { type Action, type Resource, relKey, type SerializeOptions } from '@links/core';
import { embeddedOf, isRecord, warn } from '@links/plugin-kit';
import { writeAttributes } from '@links/plugin-kit/forms';
import { impliedDelete, impliedItemActions } from './implied-actions.ts';
import { splitNameless } from './nameless.ts';
import { COLLECTION_KEYS, type Members, shapeOf } from './vocabulary.ts';
import { findTemplateAction, type Purpose, writeQueries, writeTemplate } from './write-actions.ts';
import { stateOf, writeData } from './write-data.ts';
import { ImpliedActions } from './write-implied.ts';
import { unlessEmpty, writeItem } from './write-item.ts';
import { linksBeside, selfOf, type WrittenLink, writeLinks } from './write-links.ts';

const CREATE: Purpose = { name: 'create', method: 'POST' };
const UPDATE: Purpose = { name: 'update', method: 'PUT' };

/** What is embedded under `item`, or `undefined` for a resource that is no collection. The rest is `lossy`. */
function itemsOf(resource: Resource<object>, options?: SerializeOptions): Resource[] | undefined {
  let items: Resource[] | undefined;
  for (const [rel, children] of embeddedOf(resource, 0, options)) {
    if (relKey(rel) === 'item') items = (items ?? []).concat(children);
    else warn(options, 'lossy', `Left out what is embedded under "${rel}": only items can be`);
  }
  return items;
}

/** The state in two: what the collection has members for, and what becomes entries. */
function splitState(resource: Resource<object>): [members: Members, rest: Members] {
  const state = { ...stateOf(resource) };
  const members: Members = {};
  if (isRecord(state.error)) members.error = state.error;
  if (shapeOf(resource).hasTotal && state.total != null) members.total = state.total;
  for (const key of Object.keys(members)) delete state[key];
  return [members, state];
}

/** What `writeCollection` has settled before the two kinds of document part. */
interface Frame {
  href: string | undefined;
  links: WrittenLink[] | undefined;
  entries: Members[];
  templateAction: Action | undefined;
}

function writeAsList(
  items: Resource[],
  { href, entries, templateAction }: Frame,
  options?: SerializeOptions,
): Members {
  const context = {
    implied: templateAction && new ImpliedActions(impliedItemActions(templateAction)),
    loneHref: items.length === 1 ? href : undefined,
  };
  return {
    properties: unlessEmpty(entries),
    items: items.map((item, index) => writeItem(item, `/collection/items/${index}`, context, options)),
  };
}

/** Some readers look for a lone resource's links on the collection, and some on the item. */
function writeAsLone({ href = '', links, entries, templateAction }: Frame): Members {
  return entries.length || templateAction ? { href, items: [{ href, data: entries, links }] } : {};
}

export function writeCollection(resource: Resource<object>, options?: SerializeOptions): Members {
  const shape = shapeOf(resource);
  const items = itemsOf(resource, options);
  const allLinks = writeLinks(resource, options);
  const self = selfOf(allLinks);
  const [members, state] = splitState(resource);

  const purpose = items ? CREATE : UPDATE;
  const templateAction = findTemplateAction(resource.actions, purpose, self);
  const implied = new ImpliedActions(templateAction && !items ? [impliedDelete()] : []);
  const others = resource.actions.filter((action) => action !== templateAction);
  const { queries, commands } = writeQueries(implied.without(others, self, options), self, options);

  // A template is sent to `href`.
  const href = templateAction ? (templateAction.href ?? self) : (shape.address?.href ?? self);
  if (self === undefined && templateAction?.href !== undefined)
    warn(
      options,
      'lossy',
      `With no self link, the target of action "${templateAction.name}" reads back as one`,
    );
  const links = unlessEmpty(linksBeside(href, allLinks));
  const [nameless, attributes] = splitNameless(resource.attributes);
  const entries = writeData(state, resource.fields, options).concat(nameless);
  const frame = { href, links, entries, templateAction };
  const collection: Members = {
    version: shape.version ?? '1.0',
    href,
    title: resource.title,
    links,
    ...(items ? writeAsList(items, frame, options) : writeAsLone(frame)),
    queries: unlessEmpty(queries),
    commands: unlessEmpty(commands),
    template: templateAction && writeTemplate(templateAction, purpose, options),
    ...members,
  };
  writeAttributes(collection, attributes, COLLECTION_KEYS, 'the resource', options);
  return collection;
}
