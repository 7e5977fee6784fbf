import { Link, type ParseOptions, type Parser, Resource } from '@links/core';
import { applyBase, setOwn, warn } from '@links/plugin-kit';
import { unreadNext } from '@links/plugin-kit/paging';
import { readXml, type XmlAttribute, type XmlElement } from '@links/plugin-kit/xml';
import { parseXml } from '@rgrove/parse-xml';
import { declaresCurie, HAL_NAMESPACE } from './namespaces.ts';
import { addMember, dataAttributes, keyOf, type Member, readState } from './read-state.ts';

/** An element's `rel` and `href`, in any case, and its other attributes. */
interface Target {
  rel?: string;
  href?: string;
  others: Member[];
}

function targetOf(element: XmlElement): Target {
  const target: Target = { others: [] };
  for (const [name, value] of dataAttributes(element)) {
    const key = name.toLowerCase();
    if (key === 'rel' || key === 'href') target[key] ??= value;
    else if (key !== 'templated') target.others.push([name, value]);
  }
  return target;
}

function warnSkipped({ name, start }: XmlElement, reason: string, options?: ParseOptions): void {
  warn(options, 'invalid', `Skipped the <${name}> at offset ${start}: ${reason}`, start);
}

function isCurie({ prefix, localName, value }: XmlAttribute): boolean {
  return prefix === 'xmlns' && declaresCurie(localName, value);
}

/** The links in a resource's start tag, in its order: the CURIEs that are namespaces, and `self`. */
function readTagLinks(element: XmlElement, selfAttributes: Member[], options?: ParseOptions): Link[] {
  const links: Link[] = [];
  for (const attribute of element.attributes) {
    const { localName, value } = attribute;
    if (isCurie(attribute)) {
      links.push(new Link(value.includes('{rel}') ? value : `${value}{rel}`, 'curies', { name: localName }));
    } else if (keyOf(attribute).toLowerCase() === 'href') {
      links.push(
        applyBase(new Link(value, 'self', Object.fromEntries(selfAttributes)), options, element.start),
      );
    }
  }
  return links;
}

function readLink(element: XmlElement, options?: ParseOptions): Link | undefined {
  const { rel, href, others } = targetOf(element);
  const rels = rel?.match(/[^ \t\n\r]+/g);
  if (!rels || href === undefined) {
    warnSkipped(element, 'it needs a rel and an href', options);
    return;
  }
  const { start } = element;
  const link = new Link(href, rels, Object.fromEntries(others));
  if (rels.some((each) => each.toLowerCase() === 'curies') && !link.getText('name'))
    warn(options, 'invalid', `The CURIE at offset ${start} has no name, so it declares no prefix`, start);
  return applyBase(link, options, start);
}

type Embedded = Record<string, Resource | Resource[]>;

/** HAL's elements are in its namespace, in none, or in that of the resource around them. */
function isHalElement({ namespace, prefix }: XmlElement, parent: XmlElement): boolean {
  if (namespace === undefined) return prefix === parent.prefix;
  return namespace === '' || namespace === HAL_NAMESPACE || namespace === parent.namespace;
}

/** A `<resource>` with nothing but its `rel` stands for an empty list. */
function isEmptyList(element: XmlElement): boolean {
  if (element.children.length || element.text.trim()) return false;
  const saysMore = (attribute: XmlAttribute): boolean => isCurie(attribute) || attribute.localName === 'nil';
  return dataAttributes(element).length === 1 && !element.attributes.some(saysMore);
}

function addEmbedded(embedded: Embedded, element: XmlElement, options?: ParseOptions): void {
  const { rel } = targetOf(element);
  if (rel === undefined) warnSkipped(element, 'it needs a rel', options);
  else if (!isEmptyList(element)) addMember(embedded, rel, readResource(element, options));
  else if (!Object.hasOwn(embedded, rel)) setOwn(embedded, rel, []);
}

function readResource(element: XmlElement, options?: ParseOptions): Resource {
  const { href, others } = targetOf(element);
  // On a `<resource href>` the other attributes describe its self link. Elsewhere, producers put state there.
  const describesSelf = href !== undefined && element.localName.toLowerCase() === 'resource';
  const links = readTagLinks(element, describesSelf ? others : [], options);

  const embedded: Embedded = {};
  const stateElements: XmlElement[] = [];
  const skipped: Target[] = [];
  for (const child of element.children) {
    const role = isHalElement(child, element) ? child.localName.toLowerCase() : undefined;
    if (role === 'link') {
      const link = readLink(child, options);
      if (link) links.push(link);
      else skipped.push(targetOf(child));
    } else if (role === 'resource') {
      addEmbedded(embedded, child, options);
    } else {
      stateElements.push(child);
    }
  }
  const state = readState(element, describesSelf ? [] : others, stateElements);
  const unread = unreadNext(skipped, links);
  return new Resource({ state, links, embedded, shape: unread && { unread } });
}

/**
 * Reads a HAL document in XML. Text reads as strings, repeated elements as arrays, and `xsi:nil` as `null`.
 * No DTD is read and no external entity is resolved. `State` is a claim: it is not checked.
 */
export function parseHalXml<State extends object = Record<string, unknown>>(
  input: string | Uint8Array,
  options?: ParseOptions,
): Resource<State> {
  const root = readXml(input, { name: 'HAL+XML', parse: parseXml }, options);
  return readResource(root, options) as Resource<State>;
}

/** Reads `application/hal+xml`. */
export const halXmlParser: Parser = { mediaTypes: ['application/hal+xml'], parse: parseHalXml };
