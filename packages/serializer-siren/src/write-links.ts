import type { Attributes, LinkInterface, Resource, SerializeOptions } from '@links/core';
import { attributeValues, linksOf, warn, warnAttribute } from '@links/plugin-kit';
import { writeAttributes } from '@links/plugin-kit/forms';
import { LINK_KEYS, type Members, type Verbatim } from './vocabulary.ts';
import { mendClass } from './write-class.ts';

function firstText(
  link: LinkInterface,
  name: string,
  value: unknown,
  options?: SerializeOptions,
): string | undefined {
  const [first, ...others] = attributeValues(link, name, value, options);
  if (others.length) warnAttribute(link, name, 'keeps only its first value', options);
  return first === undefined ? undefined : `${first}`;
}

/** `false` is left out (PSR-13 1.2), and `title` and `type` hold one text each. */
function addAttributes(
  written: Members,
  link: LinkInterface,
  names: string[],
  options?: SerializeOptions,
): void {
  const owner = `the link to ${link.getHref()}`;
  writeAttributes(written, link.getAttributes() as Attributes, LINK_KEYS, owner, options);
  for (const name of names) {
    const value = written[name];
    if (value === false) written[name] = undefined;
    else if ((name === 'title' || name === 'type') && typeof value !== 'string')
      written[name] = firstText(link, name, value, options);
  }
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
  const names = Object.keys(link.getAttributes());
  if (names.length) addAttributes(written, link, names, options);
  return written;
}

/** A link that is to be transcluded is one of the `entities`. */
export function writeLinks(
  resource: Resource<object>,
  verbatim: Verbatim,
  options?: SerializeOptions,
): { links: Members[]; entities: Members[] } {
  const links: Members[] = [];
  const entities: Members[] = [];
  for (const link of linksOf(resource, options)) {
    if (link.isTemplated() && !verbatim?.has(link.getHref())) {
      warn(options, 'lossy', `Left out the link to ${link.getHref()}: it is a template`);
      continue;
    }
    const written = writeLink(link, options);
    if (written?.transclude === true) entities.push({ ...written, transclude: undefined });
    else if (written) links.push(written);
  }
  return { links, entities };
}
