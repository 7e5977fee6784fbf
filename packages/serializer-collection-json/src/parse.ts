import { LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import { isRecord, readJsonObject, warnSkipped } from '@links/plugin-kit';
import { unreadNext } from '@links/plugin-kit/paging';
import { encode } from './encode.ts';
import { readData } from './read-parts.ts';
import { readCollection } from './read-resource.ts';
import {
  COLLECTION_KEYS,
  MEDIA_TYPE,
  type Members,
  SHAPE_KEY,
  type Shape,
  withNameless,
} from './vocabulary.ts';

function readRequest({ data }: Members, options?: ParseOptions): Resource {
  const at = '/template/data';
  if (!Array.isArray(data))
    throw new LinksError('invalid', 'A submitted template must have a "data" array', { at });
  const { state, fields, nameless } = readData(data, at, options);
  const shape: Shape = { isRequest: true };
  return new Resource({
    state,
    fields,
    attributes: withNameless(undefined, nameless),
    shape: { [SHAPE_KEY]: shape },
  });
}

/** A resource has no place for the members of the root that are not `known`, so its writers report them. */
function withUnread(resource: Resource, root: Members, known: readonly string[]): Resource {
  const unread = Object.keys(root).filter((key) => root[key] != null && !known.includes(key));
  unread.push(...(unreadNext((root.collection as Members | undefined)?.links, resource.links) ?? []));
  return unread.length ? resource.with({ shape: { ...resource.shape, unread } }) : resource;
}

/** Reads a whole document: a collection, or a submitted template. */
function readRoot(root: Members, options?: ParseOptions): Resource {
  const { collection, template } = root;
  if (collection == null && isRecord(template))
    return withUnread(readRequest(template, options), { ...root, ...template }, ['template', 'data']);
  if (!isRecord(collection))
    throw new LinksError(
      'invalid',
      'A Collection+JSON document must have a "collection" object, or a "template" object if it is a request',
      { at: '/collection' },
    );
  for (const key of COLLECTION_KEYS)
    if (root[key] != null) warnSkipped(`/${key}`, 'it belongs inside "collection"', options);
  return withUnread(readCollection(collection, options), root, ['collection', ...COLLECTION_KEYS]);
}

/**
 * Reads a Collection+JSON document from text, bytes or an already parsed value. A submitted template gives a
 * resource whose state holds its values. `State` is a claim: it is not checked.
 *
 * @example
 * parseCollectionJson(await response.text()).items.map((item) => item.state);
 */
export function parseCollectionJson<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  return readRoot(readJsonObject(input, 'Collection+JSON', options), options) as Resource<State>;
}

/** Reads `application/vnd.collection+json`, and fills in its templates for a client. */
export const collectionJsonParser: Parser = {
  mediaTypes: [MEDIA_TYPE],
  parse: parseCollectionJson,
  encode,
};
