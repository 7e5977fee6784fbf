import type { Resource, SerializeOptions } from '@links/core';
import { countExpansion, embeddedOf, warnParts } from '@links/plugin-kit';
import { writeAttributes } from '@links/plugin-kit/forms';
import { mergeRelations, type SubEntity } from './merge-relations.ts';
import {
  type Members,
  ROOT_KEYS,
  SHAPE_KEY,
  type Shape,
  SUB_ENTITY_KEYS,
  type Verbatim,
} from './vocabulary.ts';
import { writeActions } from './write-actions.ts';
import { mendClass } from './write-class.ts';
import { writeLinks } from './write-links.ts';

const CARRIED = { except: ['state', 'embedded', 'actions', 'title', 'attributes'] } as const;

function verbatimOf(resource: Resource<object>): Verbatim {
  const shape = resource.shape?.[SHAPE_KEY] as Shape | undefined;
  return shape && new Set(shape.verbatim.map((part) => (typeof part === 'string' ? part : part.href)));
}

function subEntitiesOf(resource: Resource<object>, depth: number, options?: SerializeOptions): SubEntity[] {
  const relations = embeddedOf(resource, depth, options).map(([rel, value]): [string, Resource[]] => {
    const children = Array.isArray(value) ? value : [value];
    const uri = resource.curies.expand(rel);
    countExpansion(children.length * (uri.length - rel.length), 'CURIEs', options);
    return [uri, children];
  });
  return relations.length ? mergeRelations(relations) : [];
}

/** `rel` is absent for the root. */
function writeEntity(
  resource: Resource<object>,
  rel: string[] | undefined,
  depth: number,
  options?: SerializeOptions,
): Members {
  const verbatim = verbatimOf(resource);
  const entity: Members = rel ? { rel } : {};
  writeAttributes(entity, resource.attributes, rel ? SUB_ENTITY_KEYS : ROOT_KEYS, 'a resource', options);
  mendClass(entity, 'a resource', options);
  const { links, entities } = writeLinks(resource, verbatim, options);
  const actions = writeActions(resource, !rel, verbatim, options);
  for (const [child, rels] of subEntitiesOf(resource, depth, options))
    entities.push(writeEntity(child, rels, depth + 1, options));
  if (resource.title !== undefined) entity.title = resource.title;
  if (Object.keys(resource.state).length) entity.properties = resource.state;
  if (entities.length) entity.entities = entities;
  if (actions.length) entity.actions = actions;
  if (links.length) entity.links = links;
  warnParts(resource, CARRIED, options);
  return entity;
}

/** A whole document. It still holds the resources' own values, and members that are `undefined`. */
export function writeRoot(resource: Resource<object>, options?: SerializeOptions): Members {
  return writeEntity(resource, undefined, 0, options);
}
