import { Link, LocalizedText, type Resource, type SerializeOptions } from '@links/core';
import { concreteLinksOf, isRecord, warnAttribute, wordRels } from '@links/plugin-kit';
import { escapeXml, isXmlName, writeXmlAttribute } from '@links/plugin-kit/xml';
import { NAMESPACES } from '../vocabulary.ts';
import { asText } from './write-values.ts';

/** What is written of one link, as it grows. */
interface Writing {
  link: Link;
  /** The prefixes that it uses, and so must declare. */
  prefixes: Set<string>;
  options: SerializeOptions | undefined;
}

/** The prefix of a name in a known vocabulary. Another's namespace is not known, so it cannot be declared. */
function knownPrefixIn(name: string): string | undefined {
  const [, prefix = '', localName = ''] = /^(\w+):(.*)$/.exec(name) ?? [];
  return NAMESPACES.has(prefix) && isXmlName(localName) ? prefix : undefined;
}

function isChild(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !LocalizedText.is(value);
}

/** Objects under a known vocabulary's name, such as `opds:price`, are elements. All else is an attribute. */
function writeMembers(members: object, writing: Writing): { attributes: string; content: string } {
  const { link, prefixes, options } = writing;
  let attributes = '';
  let content = '';
  for (const [name, value] of Object.entries(members)) {
    const prefix = knownPrefixIn(name);
    const values: unknown[] = Array.isArray(value) ? value : [value];
    if (prefix) prefixes.add(prefix);
    if (prefix && values.every(isChild))
      content += values.map((each) => writeChild(name, each, writing)).join('');
    else if (prefix || isXmlName(name) || name === 'xml:lang')
      attributes += writeXmlAttribute(link, name, value, options);
    else warnAttribute(link, name, 'has no XML name, or a prefix that is not known', options);
  }
  return { attributes, content };
}

function closed(openTag: string, name: string, content: string): string {
  return content ? `${openTag}>${content}</${name}>` : `${openTag}/>`;
}

function writeChild(name: string, members: Record<string, unknown>, writing: Writing): string {
  const { value, ...others } = members;
  const text = asText(value);
  const { attributes, content } = writeMembers(text === undefined ? members : others, writing);
  return closed(`<${name}${attributes}`, name, escapeXml(text ?? '', writing.options) + content);
}

/** One element for each relation: `rel` holds a single name or IRI (RFC 4287 4.2.7.2). */
function writeLink(link: Link, options?: SerializeOptions): string[] {
  const prefixes = new Set<string>();
  const { attributes, content } = writeMembers(link.attributes, { link, prefixes, options });
  let target = ` href="${escapeXml(link.href, options)}"${attributes}`;
  for (const prefix of prefixes) target += ` xmlns:${prefix}="${NAMESPACES.get(prefix)}"`;

  // The reader adds this `next`, which would say that an archived feed is a paged one (RFC 5005 3).
  const written = /^prev-archive,next$/i.test(`${link.rels}`) ? link.withoutRel('next') : link;
  return wordRels(written, options).map((rel) =>
    closed(`<link rel="${escapeXml(rel, options)}"${target}`, 'link', content),
  );
}

/** The links that Atom can hold, and their elements. */
export function writeLinks(
  resource: Resource<object>,
  options?: SerializeOptions,
): { links: Link[]; elements: string[] } {
  const links = concreteLinksOf(resource, options).map(Link.from);
  return { links, elements: links.flatMap((link) => writeLink(link, options)) };
}
