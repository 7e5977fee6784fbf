import { type AttributeValue, Link } from '@links/core';
import { ownValue, setOwn, warn } from '@links/plugin-kit';
import { unreadNext } from '@links/plugin-kit/paging';
import type { XmlAttribute, XmlElement, XmlName } from '@links/plugin-kit/xml';
import { NAMESPACES } from '../vocabulary.ts';
import { type Context, resolveAt } from './read-base.ts';
import { attributeOf, knownPrefixOf, nameOf } from './read-names.ts';

/** RFC 4287 4.2.7.2: a registered name means the same after this prefix. */
const IANA_PREFIX = /^https?:\/\/www\.iana\.org\/assignments\/relation\/(?=[^/:]+$)/;

/** A known vocabulary has its usual prefix, and no other vocabulary has that. */
function keyOf(name: XmlName): string {
  const known = knownPrefixOf(name);
  if (known) return `${known}:${name.localName}`;
  return NAMESPACES.has(name.prefix) ? `other-${name.name}` : name.name;
}

function isData({ name, prefix }: XmlAttribute): boolean {
  return name !== 'xmlns' && prefix !== 'xmlns' && name !== 'xml:base';
}

/** Attributes as text, and children, such as `opds:price`, as lists of objects with their text under `value`. */
function readMembers(
  attributes: readonly XmlAttribute[],
  children: readonly XmlElement[],
): Record<string, AttributeValue> {
  const members: Record<string, string | AttributeValue[]> = {};
  for (const attribute of attributes)
    if (isData(attribute)) setOwn(members, keyOf(attribute), attribute.value);
  for (const child of children) {
    const member = readMembers(child.attributes, child.children);
    const text = child.text.trim();
    if (text) member.value = text;
    const key = keyOf(child);
    const earlier = ownValue(members, key) as AttributeValue | undefined;
    if (Array.isArray(earlier)) earlier.push(member);
    else setOwn(members, key, earlier === undefined ? [member] : [earlier, member]);
  }
  return members;
}

/** Atom gives the address in `href`, RSS in `url` or as text, and feeds mix them up. */
function readLink(element: XmlElement, usualRel: string, context: Context): Link | undefined {
  context.coverage.add(element);
  const source = attributeOf(element, 'href') === undefined ? 'url' : 'href';
  const href = attributeOf(element, source) ?? (element.text.trim() || undefined);
  if (href === undefined) {
    const { name, start } = element;
    warn(context.options, 'invalid', `Skipped the <${name}> at offset ${start}: it has no address`, start);
    return;
  }
  const rel = attributeOf(element, 'rel')?.trim().replace(IANA_PREFIX, '') || usualRel;
  const others = element.attributes.filter(({ name }) => ![source, 'rel'].includes(name.toLowerCase()));
  return resolveAt(element, new Link(href, rel, readMembers(others, element.children)), context);
}

/** In RSS a `guid` is the item's address, unless it says otherwise. Many that are none do not say so. */
function isPermalink(guid: XmlElement): boolean {
  return attributeOf(guid, 'ispermalink')?.toLowerCase() !== 'false' && /^\s*https?:\/\//i.test(guid.text);
}

/** RFC 5005 4: an archived feed goes on at `prev-archive`, so without it a list of its entries would end short. */
function withArchiveAsNext(links: Link[]): Link[] {
  const linkOf = (rel: string): Link | undefined => links.find(({ rels }) => rels[0]?.toLowerCase() === rel);
  const archive = linkOf('prev-archive');
  if (!archive || linkOf('next')) return links;
  return links.map((link) => (link === archive ? link.withRel('next') : link));
}

/** The links of a feed or an entry, in the document's order. */
export function readLinks(parent: XmlElement, context: Context): Link[] {
  const links: Link[] = [];
  const skipped: { rel: string | undefined }[] = [];
  let permalink: XmlElement | undefined;
  for (const child of parent.children) {
    const name = nameOf(child, context.dialect);
    let link: Link | undefined;
    if (name === 'atom:link' || name === 'rss:link') link = readLink(child, 'alternate', context);
    else if (name === 'rss:enclosure') link = readLink(child, 'enclosure', context);
    else if (name === 'rss:guid' && isPermalink(child)) permalink = child;
    if (link) links.push(link);
    else if (name === 'atom:link')
      skipped.push({
        rel: attributeOf(child, 'rel')?.replace(IANA_PREFIX, '').replace('prev-archive', 'next'),
      });
  }
  if (unreadNext(skipped, links)) context.coverage.miss('next');
  if (permalink && !links.some(({ rels }) => rels[0] === 'alternate'))
    links.push(resolveAt(permalink, new Link(permalink.text.trim(), 'alternate'), context));
  return withArchiveAsNext(links);
}
