import {
  Action,
  type ActionInit,
  type Choices,
  type Field,
  Link,
  Resource,
  type ResourceInit,
} from '@links/core';
import { ownValue } from '../../records.ts';
import type { Format } from '../round-trip.ts';

/** A key of `carries`. */
type Kind = keyof NonNullable<Format['carries']>;

export type ResourceParts = Omit<ResourceInit<object>, 'links'> & { links?: Link[] };

/** One part of the model. Text that ends in `-marker` must be in the output of a format that shows the part. */
export interface Part<Parts, Owner> {
  name: string;
  given: Parts;
  /** What the owner has both with the part and without it. */
  beside?: Parts;
  /** The key of `carries` that the part falls under, if its place does not say. */
  kind?: Kind;
  /** Whether a page conveys the part without writing it, as a form does its default encoding. */
  isImplicitInPage?: boolean;
  /** For a part that could displace what is `beside` it: whether that arrived. */
  hasNeighbour?(owner: Owner): boolean;
  /** What must be the same before and after a round trip. */
  read(owner: Owner): unknown;
}

/** Where in a document the owner of a part stands: a resource, a link, an action, a field or its choices. */
export interface Place<Parts, Owner> {
  name: string;
  /** What a format must carry for the owner to arrive. */
  kinds: Kind[];
  /** A whole document, in which the owner has these parts and as little else as it can. */
  build(parts: Parts): ResourceInit<object>;
  find(document: Resource): Owner | undefined;
}

type ResourcePlace = Place<ResourceParts, Resource>;

function withSelf(href: string, { links = [], ...parts }: ResourceParts): ResourceParts {
  const hasSelf = links.some(({ rels }) => rels.includes('self'));
  return { ...parts, links: hasSelf ? links : [new Link(href, 'self'), ...links] };
}

export function resourceAt(href: string, parts: ResourceParts = {}): Resource<object> {
  return new Resource(withSelf(href, parts));
}

function root(): ResourcePlace {
  return { name: 'the root', kinds: [], build: (parts) => withSelf('/root', parts), find: (found) => found };
}

function collection(): ResourcePlace {
  const items = [resourceAt('/first')];
  return { ...root(), name: 'a collection', build: (parts) => withSelf('/all', { items, ...parts }) };
}

function embeddedIn(outer: ResourcePlace, rel: string): ResourcePlace {
  return {
    name: `a resource embedded in ${outer.name}`,
    kinds: ['embedded'],
    build: (parts) => outer.build({ embedded: { [rel]: resourceAt(`/${rel}`, parts) } }),
    find: (document) => outer.find(document)?.getEmbedded(rel)[0],
  };
}

function item(): ResourcePlace {
  return {
    name: 'an item',
    kinds: ['embedded'],
    build: (parts) => withSelf('/all', { items: [resourceAt('/first', parts)] }),
    find: (document) => document.items[0],
  };
}

export function resourcePlaces(): ResourcePlace[] {
  const child = embeddedIn(root(), 'owner');
  return [root(), collection(), item(), child, embeddedIn(child, 'employer'), embeddedIn(item(), 'maker')];
}

export function listOf(rel: string, members: Resource<object>[]): ResourceParts {
  return rel === 'item' ? { items: members } : { embedded: { [rel]: members } };
}

/** The last of three, which a format might treat otherwise than a first or an only one. */
function memberOf(outer: ResourcePlace, rel: string): ResourcePlace {
  return {
    name: `the last "${rel}" of ${outer.name}`,
    kinds: ['embedded'],
    build(parts) {
      const members = [resourceAt(`/${rel}/1`), resourceAt(`/${rel}/2`), resourceAt(`/${rel}/3`, parts)];
      return outer.build(listOf(rel, members));
    },
    find: (document) => outer.find(document)?.getEmbedded(rel)[2],
  };
}

function itemWithoutLinks(): ResourcePlace {
  return {
    ...item(),
    name: 'an item with no links',
    build: (parts) => withSelf('/all', { items: [new Resource(parts)] }),
  };
}

/** As the server sends a record: a format may write one that has an identity in another way. */
function identified(outer: ResourcePlace): ResourcePlace {
  const build: ResourcePlace['build'] = (parts) => {
    const id = `${ownValue(parts.state, 'id') ?? 7}`;
    return outer.build({ ...parts, shape: { identity: { type: 'notes', id } } });
  };
  return { ...outer, name: `${outer.name} with an identity`, build };
}

/** The places of `resourcePlaces`, and the rarer ones in which a reader or a writer may take another path. */
export function recordPlaces(): ResourcePlace[] {
  const lastItem = memberOf(root(), 'item');
  const deep = ['a', 'b', 'c', 'd'].reduce(embeddedIn, root());
  return [
    ...resourcePlaces(),
    lastItem,
    memberOf(root(), 'comments'),
    memberOf(lastItem, 'comments'),
    itemWithoutLinks(),
    identified(root()),
    identified(item()),
    deep,
  ];
}

function linkOf(outer: ResourcePlace, rel: string): Place<object, Link> {
  return {
    name: `the "${rel}" link of ${outer.name}`,
    kinds: outer.kinds,
    build: (attributes) => outer.build({ links: [new Link('/target', rel, attributes)] }),
    find: (document) => outer.find(document)?.getLink(rel),
  };
}

/** Formats often write `self` and the paging links apart from the others. */
export function linkPlaces(): Place<object, Link>[] {
  const everywhere = resourcePlaces().flatMap((outer) => [linkOf(outer, 'help'), linkOf(outer, 'self')]);
  return [...everywhere, linkOf(collection(), 'next')];
}

/** A resource's actions of one name, each with its target spelled out. */
export function actionsNamed(resource: Resource | undefined, name: string): Action[] {
  const self = resource?.getLink('self')?.href;
  return (resource?.actions ?? [])
    .filter((action) => action.name === name)
    .map((action) => new Action({ ...action, href: action.href ?? self }));
}

function actionOf(outer: ResourcePlace, name: string, method: string): Place<Partial<ActionInit>, Action> {
  return {
    name: `the action "${name}" of ${outer.name}`,
    kinds: [...outer.kinds, 'actions'],
    build: (parts) =>
      outer.build({ actions: [new Action({ name, method, fields: [{ name: 'amount' }], ...parts })] }),
    find: (document) => actionsNamed(outer.find(document), name)[0],
  };
}

/** The actions that send a body. Some formats have room only for creating and updating. */
export function bodyPlaces(): Place<Partial<ActionInit>, Action>[] {
  return [
    ...resourcePlaces().map((outer) => actionOf(outer, 'pay', 'POST')),
    actionOf(collection(), 'create', 'POST'),
    actionOf(root(), 'update', 'PUT'),
    actionOf(item(), 'update', 'PUT'),
  ];
}

export function actionPlaces(): Place<Partial<ActionInit>, Action>[] {
  return [...bodyPlaces(), actionOf(collection(), 'search', 'GET')];
}

function fieldNamed(fields: readonly Field[] | undefined, name: string): Field | undefined {
  return fields?.find((field) => field.name === name);
}

export function inputPlaces(): Place<Partial<Field>, Field>[] {
  return actionPlaces().map((outer) => ({
    name: `a field of ${outer.name}`,
    kinds: outer.kinds,
    build: (parts) => outer.build({ fields: [{ name: 'amount', ...parts }] }),
    find: (document) => fieldNamed(outer.find(document)?.fields, 'amount'),
  }));
}

export function displayFieldPlaces(): Place<Partial<Field>, Field>[] {
  return resourcePlaces().map((outer) => ({
    name: `a display field of ${outer.name}`,
    kinds: [...outer.kinds, 'state'],
    build: (parts) =>
      outer.build({ state: { note: 'a' }, fields: [{ name: 'note', title: 'Note', ...parts }] }),
    find: (document) => fieldNamed(outer.find(document)?.fields, 'note'),
  }));
}

/** The choices of each input, starting from `least`: a list, or a link to one. */
export function choicesPlaces(least: Choices): Place<Choices, Choices>[] {
  return inputPlaces().map((outer) => ({
    name: `the choices of ${outer.name}`,
    kinds: outer.kinds,
    build: (parts) => outer.build({ choices: { ...least, ...parts } }),
    find: (document) => outer.find(document)?.choices,
  }));
}
