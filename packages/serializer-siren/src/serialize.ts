import type {
  Attributes,
  LinkInterface,
  LinkSource,
  Resource,
  SerializeOptions,
  Serializer,
} from '@links/core';
import {
  attributeText,
  concreteLinksOf,
  embeddedOf,
  linksOf,
  resourceOf,
  setOwn,
  toJsonData,
  warn,
  warnParts,
  writeJson,
} from '@links/plugin-kit';
import { writeAttributes } from '@links/plugin-kit/forms';
import type { SirenDocument } from './document.ts';
import { mergeRelations, type SubEntity } from './merge-relations.ts';
import {
  COLLECTION,
  classesOf,
  LINK_KEYS,
  type Members,
  ROOT_KEYS,
  SHAPE_KEY,
  type Shape,
  SUB_ENTITY_KEYS,
} from './vocabulary.ts';
import { mendClass, writeActions } from './write-actions.ts';

/** `false` is left out (PSR-13 1.2), and `title` and `type` hold one text each. */
function addAttributes(written: Members, link: LinkInterface, options?: SerializeOptions): void {
  const owner = `the link to ${link.getHref()}`;
  const given = link.getAttributes();
  const attributes: Members = {};
  for (const name of Object.keys(given)) {
    const value = given[name];
    const needsText = (name === 'title' || name === 'type') && typeof value !== 'string';
    const kept = needsText ? attributeText(link, name, value, options)?.toString() : value;
    if (kept !== false) setOwn(attributes, name, kept);
  }
  writeAttributes(written, attributes as Attributes, LINK_KEYS, owner, options);
  mendClass(written, owner, options);
}

/** A member of `links` or of `entities`. A link with no relation is `lossy`. */
function writeLink(link: LinkInterface, options?: SerializeOptions): Members | undefined {
  // A copy, because V8 writes a frozen array more slowly.
  const written = { rel: [...link.getRels()], href: link.getHref() };
  if (!written.rel.length) {
    warn(options, 'lossy', `Left out the link to ${written.href}: it has no relation`);
    return;
  }
  if (Object.keys(link.getAttributes()).length) addAttributes(written, link, options);
  return written;
}

/** A link that is to be transcluded is one of the `entities`. */
function writeLinks(
  resource: Resource<object>,
  shape: Shape,
  options?: SerializeOptions,
): { links: Members[]; entities: Members[] } {
  const links: Members[] = [];
  const entities: Members[] = [];
  for (const link of (shape.hasTemplates ? linksOf : concreteLinksOf)(resource, options)) {
    const written = writeLink(link, options);
    if (written?.transclude === true) entities.push({ ...written, transclude: undefined });
    else if (written) links.push(written);
  }
  return { links, entities };
}

const CARRIED = { except: ['state', 'embedded', 'actions', 'title', 'attributes'] } as const;

function subEntitiesOf(resource: Resource<object>, depth: number, options?: SerializeOptions): SubEntity[] {
  const relations = embeddedOf(resource, depth, options).map(([rel, value]): [string, Resource[]] => {
    const children = Array.isArray(value) ? value : [value];
    if (!children.length)
      warn(options, 'lossy', `Left out "${rel}": Siren has no empty list of sub-entities`);
    return [resource.curies.expand(rel), children];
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
  const subEntities = subEntitiesOf(resource, depth, options);
  const shape: Shape = resource.shape?.[SHAPE_KEY] ?? {};
  const entity: Members = rel ? { rel } : {};
  writeAttributes(entity, resource.attributes, rel ? SUB_ENTITY_KEYS : ROOT_KEYS, 'a resource', options);
  mendClass(entity, 'a resource', options);
  if (rel && resource.isCollection && !classesOf(entity).includes(COLLECTION))
    entity.class = [...classesOf(entity), COLLECTION];
  const { links, entities } = writeLinks(resource, shape, options);
  const actions = writeActions(resource, !rel, shape, options);
  for (const [child, rels] of subEntities) entities.push(writeEntity(child, rels, depth + 1, options));
  if (resource.title !== undefined) entity.title = resource.title;
  if (Object.keys(resource.state).length) entity.properties = resource.state;
  if (entities.length) entity.entities = entities;
  if (actions.length) entity.actions = actions;
  if (links.length) entity.links = links;
  warnParts(resource, CARRIED, options);
  return entity;
}

/** A whole document. It still holds the resources' own values, and members that are `undefined`. */
function writeRoot(source: Resource<object> | LinkSource, options?: SerializeOptions): Members {
  return writeEntity(resourceOf(source), undefined, 0, options);
}

/** Writes a resource, or bare links, as a Siren entity. Templates and display fields are `lossy`. */
export function serializeSiren(source: Resource<object> | LinkSource, options?: SerializeOptions): string {
  return writeJson(writeRoot(source, options));
}

/** The document that `serializeSiren` writes, as an object of your own to change or to hand to a framework. */
export function toSiren(source: Resource<object> | LinkSource, options?: SerializeOptions): SirenDocument {
  return toJsonData(writeRoot(source, options)) as SirenDocument;
}

/** Writes `application/vnd.siren+json`. */
export const sirenSerializer: Serializer = {
  mediaTypes: ['application/vnd.siren+json'],
  serialize: serializeSiren,
};
