import { Link, type ParseOptions, type Parser, Resource } from '@links/core';
import { applyBase, setOwn, warn } from '@links/plugin-kit';
import type { XmlElement } from '@rgrove/parse-xml';
import { declaresCurie, HAL_NAMESPACE } from './namespaces.ts';
import { addMember, childElements, dataAttributes, readState } from './read-state.ts';
import { readXml } from './read-xml.ts';

function namespaceOf(element: XmlElement): string {
  const colon = element.name.indexOf(':');
  const declaration = colon < 0 ? 'xmlns' : `xmlns:${element.name.slice(0, colon)}`;
  for (let scope: XmlElement | undefined = element; scope?.attributes; scope = scope.parent as XmlElement) {
    const uri = scope.attributes[declaration];
    if (uri !== undefined) return uri;
  }
  return colon < 0 ? '' : declaration;
}

/** `link` or `resource` for one of HAL's elements. Those of a foreign namespace are state. */
function roleOf(element: XmlElement, parent: XmlElement): string | undefined {
  const role = /^(?:[^:]+:)?(link|resource)$/i.exec(element.name)?.[1];
  return role && ['', HAL_NAMESPACE, namespaceOf(parent)].includes(namespaceOf(element))
    ? role.toLowerCase()
    : undefined;
}

/** An element's `rel` and `href`, in any case, and its other attributes. */
function partsOf(element: XmlElement): { rel?: string; href?: string; others: [string, string][] } {
  const parts: ReturnType<typeof partsOf> = { others: [] };
  for (const [name, value] of dataAttributes(element)) {
    const key = name.toLowerCase();
    if (key === 'rel' || key === 'href') parts[key] ??= value;
    else if (key !== 'templated') parts.others.push([name, value]);
  }
  return parts;
}

function skip(element: XmlElement, reason: string, options?: ParseOptions): void {
  warn(
    options,
    'invalid',
    `Skipped the <${element.name}> at offset ${element.start}: ${reason}`,
    element.start,
  );
}

function readResource(element: XmlElement, options?: ParseOptions): Resource {
  const { href, others } = partsOf(element);
  // On a `<resource href>` the other attributes describe its self link. Elsewhere, producers put state there.
  const describesSelf = href !== undefined && /(?:^|:)resource$/i.test(element.name);
  const links: Link[] = [];
  const addLink = (source: XmlElement, ...parts: ConstructorParameters<typeof Link>): void => {
    links.push(applyBase(new Link(...parts), options, source.start));
  };

  for (const [name, value] of Object.entries(element.attributes)) {
    const prefix = name.slice('xmlns:'.length);
    if (name.startsWith('xmlns:') && declaresCurie(prefix, value)) {
      addLink(element, value.includes('{rel}') ? value : `${value}{rel}`, 'curies', { name: prefix });
    } else if (name.toLowerCase() === 'href') {
      addLink(element, value, 'self', describesSelf ? Object.fromEntries(others) : undefined);
    }
  }

  const embedded: Record<string, Resource | Resource[]> = {};
  const stateElements: XmlElement[] = [];
  for (const child of childElements(element)) {
    const role = roleOf(child, element);
    if (!role) {
      stateElements.push(child);
      continue;
    }
    const { rel, href: target, others: attributes } = partsOf(child);
    if (role === 'link') {
      const rels = rel?.match(/[^ \t\n\r]+/g);
      if (rels && target !== undefined) addLink(child, target, rels, Object.fromEntries(attributes));
      else skip(child, 'it needs a rel and an href', options);
    } else if (rel === undefined) {
      skip(child, 'it needs a rel', options);
    } else if (Object.keys(child.attributes).length > 1 || childElements(child).length || child.text.trim()) {
      addMember(embedded, rel, readResource(child, options));
    } else if (!Object.hasOwn(embedded, rel)) {
      setOwn(embedded, rel, []);
    }
  }
  return new Resource({
    state: readState(element, describesSelf ? [] : others, stateElements),
    links,
    embedded,
  });
}

/**
 * Reads a HAL document in XML. Text reads as strings, repeated elements as arrays, and `xsi:nil` as `null`.
 * No DTD is read and no external entity is resolved. `State` is a claim: it is not checked.
 */
export function parseHalXml<State extends object = Record<string, unknown>>(
  input: string | Uint8Array,
  options?: ParseOptions,
): Resource<State> {
  return readResource(readXml(input, options), options) as Resource<State>;
}

/** Reads `application/hal+xml`. */
export const halXmlParser: Parser = { mediaTypes: ['application/hal+xml'], parse: parseHalXml };
