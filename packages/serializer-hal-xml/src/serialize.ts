import type { LinkSource, Resource, SerializeOptions, Serializer } from '@links/core';
import { embeddedOf, resourceOf, warn, warnParts, withCeiling, withCuriesInScope } from '@links/plugin-kit';
import { escapeXml, writeXml } from '@links/plugin-kit/xml';
import { indentAt } from './indent.ts';
import { writeLinks } from './write-links.ts';
import { writeState } from './write-state.ts';

function writeRel(rel: string | undefined, options?: SerializeOptions): string {
  return rel === undefined ? '' : ` rel="${escapeXml(rel, options)}"`;
}

function writeResource(
  resource: Resource<object>,
  rel: string | undefined,
  depth: number,
  lines: string[],
  options?: SerializeOptions,
): void {
  const indent = indentAt(depth, options);
  const { attributes, elements, hasSelf } = writeLinks(resource.getLinks(), options);
  const openTag = `${indent}<resource${writeRel(rel ?? (hasSelf ? 'self' : undefined), options)}${attributes}`;
  const contentStart = lines.push(`${openTag}>`);

  for (const element of elements) lines.push(indentAt(depth + 1, options) + element);
  writeState(resource.state, depth + 1, lines, options);
  for (const [childRel, value] of embeddedOf(resource, depth, options)) {
    const children = Array.isArray(value) ? value : [value];
    if (!children.length)
      lines.push(`${indentAt(depth + 1, options)}<resource${writeRel(childRel, options)}/>`);
    for (const child of children) writeResource(child, childRel, depth + 1, lines, options);
  }
  warnParts(resource, { except: ['state', 'embedded'] }, options);

  if (lines.length > contentStart) {
    lines.push(`${indent}</resource>`);
  } else {
    lines[contentStart - 1] = `${openTag}/>`;
    if (depth && !attributes)
      warn(options, 'lossy', `An empty resource under "${rel}" reads back as an empty list`);
  }
}

/** Writes a resource, or bare links, as HAL in XML. State that XML cannot name or carry is `lossy`. */
export function serializeHalXml(source: Resource<object> | LinkSource, options?: SerializeOptions): string {
  const writing = withCeiling(options);
  const root = withCuriesInScope(resourceOf(source));
  return writeXml((lines) => writeResource(root, undefined, 0, lines, writing));
}

/** Writes `application/hal+xml`. */
export const halXmlSerializer: Serializer = {
  mediaTypes: ['application/hal+xml'],
  serialize: serializeHalXml,
};
