import type { Link, LinkSource, Resource, SerializeOptions, Serializer } from '@links/core';
import {
  attributeValues,
  embeddedOf,
  resourceOf,
  warn,
  warnAttribute,
  warnParts,
  withCuriesInScope,
} from '@links/plugin-kit';
import { declaresCurie } from './namespaces.ts';
import { writeState } from './write-state.ts';
import { escapeXml, isXmlName } from './xml-text.ts';

/** A link's href and attributes, each with a space before it. */
function writeTarget(link: Link, options?: SerializeOptions): string {
  let written = ` href="${escapeXml(link.href, options)}"${link.isTemplated() ? ' templated="true"' : ''}`;
  for (const [name, value] of Object.entries(link.attributes)) {
    // As in HAL's JSON, `false` is kept.
    const [first, ...later] = attributeValues(link, name, value === false ? 'false' : value, options);
    if (first === undefined) continue;
    if (later.length) warnAttribute(link, name, 'keeps only its first value', options);
    if (typeof first === 'object') warnAttribute(link, name, 'loses its language', options);
    if (isXmlName(name) || name === 'xml:lang') written += ` ${name}="${escapeXml(`${first}`, options)}"`;
    else warnAttribute(link, name, 'has no XML name', options);
  }
  return written;
}

/** The draft's form of a CURIE, where that can say all that the link does. */
function namespaceOf(link: Link): [prefix: string, uri: string] | undefined {
  const { name, ...others } = link.attributes;
  const uri = /^([^{}\s]+)\{rel\}$/.exec(link.href)?.[1];
  const isBare = link.rels.join() === 'curies' && !Object.keys(others).length;
  const isPrefix = typeof name === 'string' && isXmlName(name) && !/^xml/i.test(name);
  return uri && isBare && isPrefix && declaresCurie(name, uri) && !uri.startsWith('http://www.w3.org/')
    ? [name, uri]
    : undefined;
}

/** The attributes of `<resource>`, which hold the first self link and the CURIEs, and the `<link>`s for the rest. */
function writeLinks(
  resource: Resource<object>,
  options?: SerializeOptions,
): { head: string; elements: string[]; hasSelf: boolean } {
  let head = '';
  const elements: string[] = [];
  const prefixes = new Set<string | undefined>();
  const self = resource.links.links.findIndex((link) => link.rels.includes('self'));
  for (const [index, link] of resource.links.links.entries()) {
    const isFirstOfPrefix =
      link.rels.includes('curies') && prefixes.size < prefixes.add(link.getText('name')).size;
    const namespace = isFirstOfPrefix && namespaceOf(link);
    if (namespace) {
      head += ` xmlns:${namespace[0]}="${escapeXml(namespace[1], options)}"`;
      continue;
    }
    const target = writeTarget(link, options);
    // A copy, because V8 filters a frozen array several times more slowly.
    const rels = [...link.rels].filter((rel) => index !== self || rel !== 'self');
    if (index === self) head += target;
    if (!link.rels.length) warn(options, 'lossy', `Left out the link to ${link.href}: it has no relation`);
    for (const rel of rels.filter((each) => !/^[^ \t\n\r]+$/.test(each))) {
      warn(options, 'lossy', `Relation "${rel}" of the link to ${link.href} will not read back as it is`);
    }
    if (/[^ \t\n\r]/.test(rels.join('')))
      elements.push(`<link rel="${escapeXml(rels.join(' '), options)}"${target}/>`);
  }
  return { head, elements, hasSelf: self >= 0 };
}

function writeResource(
  resource: Resource<object>,
  rel: string | undefined,
  depth: number,
  lines: string[],
  options?: SerializeOptions,
): void {
  const indent = '  '.repeat(depth);
  const { head, elements, hasSelf } = writeLinks(resource, options);
  const relation = rel ?? (hasSelf ? 'self' : undefined);
  const startTag = `${indent}<resource${relation === undefined ? '' : ` rel="${escapeXml(relation, options)}"`}${head}`;
  const start = lines.push(`${startTag}>`);

  for (const element of elements) lines.push(`${indent}  ${element}`);
  writeState(resource.state, depth + 1, lines, options);
  for (const [childRel, value] of embeddedOf(resource, depth, options)) {
    const children = Array.isArray(value) ? value : [value];
    if (!children.length) lines.push(`${indent}  <resource rel="${escapeXml(childRel, options)}"/>`);
    for (const child of children) writeResource(child, childRel, depth + 1, lines, options);
  }
  warnParts(resource, ['actions', 'fields'], options);

  if (lines.length > start) {
    lines.push(`${indent}</resource>`);
  } else {
    lines[start - 1] = `${startTag}/>`;
    if (depth && !head)
      warn(options, 'lossy', `An empty resource under "${rel}" reads back as an empty list`);
  }
}

/** Writes a resource, or bare links, as HAL in XML. State that XML cannot name or carry is `lossy`. */
export function serializeHalXml(source: Resource<object> | LinkSource, options?: SerializeOptions): string {
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  writeResource(withCuriesInScope(resourceOf(source)), undefined, 0, lines, options);
  return lines.join('\n');
}

/** Writes `application/hal+xml`. */
export const halXmlSerializer: Serializer = {
  mediaTypes: ['application/hal+xml'],
  serialize: serializeHalXml,
};
