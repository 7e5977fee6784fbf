import type { Resource } from '@links/core';
import { embeddedOf, setOwn, warn, warnParts } from '@links/plugin-kit';
import type { HalSerializeOptions } from '@links/serializer-hal';
import { writeLinks } from '@links/serializer-hal/profile';
import type { CollectionHalDocument } from './document.ts';
import { defaultActions, KEYWORDS } from './vocabulary.ts';
import { writeActions } from './write-actions.ts';

function hasItemDefaults(actions: Record<string, object>): boolean {
  const names = defaultActions('item');
  const isDefault = ([name, wire]: [string, object]): boolean =>
    names.includes(name) && !Object.keys(wire).length;
  const entries = Object.entries(actions);
  return entries.length === names.length && entries.every(isDefault);
}

/** A collection has no `_properties`: its state is at the root, as in plain HAL. */
function addState(document: CollectionHalDocument, resource: Resource, options?: HalSerializeOptions): void {
  if (document._schema !== 'collection') {
    document._properties = resource.state;
    return;
  }
  for (const [key, value] of Object.entries(resource.state)) {
    if (KEYWORDS.includes(key)) warn(options, 'lossy', `Left out the reserved state key "${key}"`);
    else setOwn(document, key, value);
  }
}

function addEmbedded(
  document: CollectionHalDocument,
  embedded: [rel: string, resources: Resource | Resource[]][],
  depth: number,
  options?: HalSerializeOptions,
): void {
  const write = (child: Resource): CollectionHalDocument => writeResource(child, depth + 1, options);
  for (const [rel, children] of embedded) {
    if (rel === '_items') {
      warn(options, 'lossy', 'Left out what is embedded under the reserved "_items": declare items instead');
      continue;
    }
    document._embedded ??= {};
    const key = document._schema === 'collection' && rel === 'item' ? '_items' : rel;
    setOwn(document._embedded, key, Array.isArray(children) ? children.map(write) : write(children));
  }
}

/** `depth` counts the resources around this one. The result still holds the resource's own values. */
export function writeResource(
  resource: Resource,
  depth: number,
  options?: HalSerializeOptions,
): CollectionHalDocument {
  const embedded = embeddedOf(resource, depth, options);
  // One whose list is left out would read back as an empty collection.
  const isCollection = resource.isCollection && embedded.some(([rel]) => rel === 'item');
  const isItem = depth > 0 && !isCollection;
  const document: CollectionHalDocument = {};
  const links = writeLinks(resource, options);
  const { actions, fields } = writeActions(resource, options);
  if (links) document._links = links;
  if (!isItem) document._schema = isCollection ? 'collection' : 'resource';
  if (Object.keys(fields).length) document._fields = fields;
  if (!isItem || !hasItemDefaults(actions)) document._actions = actions;
  addState(document, resource, options);
  warnParts(resource, { except: ['state', 'embedded', 'actions', 'fields'] }, options);
  addEmbedded(document, embedded, depth, options);
  return document;
}
