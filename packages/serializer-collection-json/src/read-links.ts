import { Link, type ParseOptions, relKey } from '@links/core';
import { applyBase, placeOf, readList, warnSkipped } from '@links/plugin-kit';
import { readAttributes, readString } from '@links/plugin-kit/forms';
import { LINK_KEYS, type Members } from './vocabulary.ts';

/** `rel` may list several, with spaces between them. */
function relsOf(rel: unknown): unknown[] {
  return typeof rel === 'string' ? (rel.match(/[^ \t\r\n]+/g) ?? []) : [rel ?? []].flat();
}

function readLink(member: Members, at: string, options?: ParseOptions): Link | undefined {
  const rels = relsOf(member.rel);
  if (!rels.length) return void warnSkipped(at, 'it has no rel', options);
  const prompt = readString(member, 'prompt', at, options);
  let attributes = readAttributes(member, LINK_KEYS);
  if (attributes?.title === null) attributes.title = undefined;
  if (prompt !== undefined) {
    if ((member.title ?? prompt) !== prompt) warnSkipped(`${at}/title`, 'the prompt is the title', options);
    attributes ??= {};
    attributes.title = prompt;
  }
  return applyBase(new Link(member.href as string, rels as string[], attributes), options, at);
}

export function readLinks(owner: Members, at: string, options?: ParseOptions): Link[] {
  return readList(
    owner.links,
    placeOf(at, 'links', options),
    (member, place) => readLink(member, place, options),
    options,
  );
}

/** The links of a lone resource: the collection's, and those of its item that do not repeat them. */
export function joinLinks(outer: Link[], inner: Link[]): Link[] {
  const known = new Set(outer.map((link) => JSON.stringify(link)));
  return [...outer, ...inner.filter((link) => !known.has(JSON.stringify(link)))];
}

export function isSelf({ rels }: Link): boolean {
  return rels.some((rel) => relKey(rel) === 'self');
}

export interface Addressed {
  links: Link[];
  /** The owner's `href`, when a `self` link names another address. */
  address?: Link | undefined;
}

/** Adds the `href` of a collection or an item to its links as `self`, unless they have one. An empty one says nothing. */
export function addSelf(links: Link[], owner: Members, at: string, options?: ParseOptions): Addressed {
  const href = readString(owner, 'href', at, options);
  if (!href) return { links };
  const own = applyBase(new Link(href, 'self'), options, placeOf(at, 'href', options));
  const self = links.find(isSelf);
  if (!self) return { links: [own, ...links] };
  return { links, address: self.href === own.href ? undefined : own };
}
