import { type Action, Link, LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import { applyBase, placeOf, readJsonObject, readList, readObject } from '@links/plugin-kit';
import { readAttributes, readString } from '@links/plugin-kit/forms';
import { unreadNext } from '@links/plugin-kit/paging';
import { normalized, readAction } from './read-actions.ts';
import {
  COLLECTION,
  classesOf,
  isSirenType,
  LINK_KEYS,
  type Members,
  ROOT_KEYS,
  SHAPE_KEY,
  type Shape,
  SUB_ENTITY_KEYS,
} from './vocabulary.ts';

/** Some producers write a lone relation as a bare string, which `Link` takes too. */
function readLink(member: Members, at: string, options?: ParseOptions): Link {
  const attributes = readAttributes(normalized(member), LINK_KEYS);
  const link = new Link(member.href as string, member.rel as string[], attributes);
  if (!link.rels.length) throw new LinksError('invalid', 'It has no rel');
  return applyBase(link, options, at);
}

function shapeOf(links: readonly Link[], actions: readonly Action[]): Record<string, Shape> | undefined {
  const shape: Shape = {};
  if ([...links, ...actions].some((part) => part.isTemplated())) shape.hasTemplates = true;
  if (actions.length > 1 && new Set(actions.map(({ name }) => name)).size < actions.length)
    shape.repeatsActions = true;
  if (actions.some(({ fields }) => fields.some(({ type }) => type !== undefined && !isSirenType(type))))
    shape.hasUnlistedTypes = true;
  return Object.keys(shape).length ? { [SHAPE_KEY]: shape } : undefined;
}

/** Gives the sub-entities by relation. Those that are only links are added to `links`. */
function readSubEntities(
  list: unknown,
  at: string,
  links: Link[],
  options?: ParseOptions,
): Record<string, Resource[]> {
  const embedded: Record<string, Resource[]> = Object.create(null);
  const readSubEntity = (member: Members, place: string): void => {
    if (member.href != null)
      return void links.push(readLink({ ...member, transclude: true }, place, options));
    const { rels } = readLink({ href: '', rel: member.rel }, place);
    let child = readEntity(member, SUB_ENTITY_KEYS, place, options);
    if (classesOf(member).includes(COLLECTION) && child.items.length)
      child = child.with({ items: child.items });
    for (const rel of rels) {
      embedded[rel] ??= [];
      embedded[rel].push(child);
    }
  };
  readList(list, at, readSubEntity, options);
  return embedded;
}

function readEntity(entity: Members, keys: readonly string[], at: string, options?: ParseOptions): Resource {
  const readEach = <Part>(key: string, read: (member: Members, at: string, options?: ParseOptions) => Part) =>
    readList(
      entity[key],
      placeOf(at, key, options),
      (member, place) => read(member, place, options),
      options,
    );
  const title = readString(entity, 'title', at, options);
  const state = readObject(entity.properties, placeOf(at, 'properties', options), options);
  const links = readEach('links', readLink);
  const actions = readEach('actions', readAction);
  const embedded =
    entity.entities === undefined
      ? undefined
      : readSubEntities(entity.entities, placeOf(at, 'entities', options), links, options);
  const attributes = readAttributes(normalized(entity), keys);
  const spelling = shapeOf(links, actions);
  const unread = unreadNext(entity.links, links);
  const shape = unread ? { ...spelling, unread } : spelling;
  return new Resource({ title, attributes, state, links, actions, embedded, shape });
}

/**
 * Reads a Siren entity from text, bytes or an already parsed value. `State` is a claim: it is not checked.
 *
 * @example
 * parseSiren<Order>(await response.text()).getAction('add-item')?.fields;
 */
export function parseSiren<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  return readEntity(readJsonObject(input, 'Siren', options), ROOT_KEYS, '', options) as Resource<State>;
}

/** Reads `application/vnd.siren+json`. */
export const sirenParser: Parser = { mediaTypes: ['application/vnd.siren+json'], parse: parseSiren };
