import { type LinkSource, LinksError, Resource, type SerializeOptions } from '@links/core';
import { isRecord } from '../records.ts';
import { excerptOf, warn } from '../warn.ts';

export function checkResource(resource: unknown): void {
  if (!Resource.is(resource))
    throw new LinksError('invalid', 'A serializer takes a Resource: pass new Resource({ state, links })');
}

function isPlainData(source: object): boolean {
  return isRecord(source) && !source.getHref && !source.getLinks && !(Symbol.iterator in source);
}

/** What a writer was given, as a resource: bare links become one with nothing else. */
export function resourceOf(source: Resource<object> | LinkSource): Resource<object> {
  if (Resource.is(source)) return source;
  if (!source || isPlainData(source))
    throw new LinksError(
      'invalid',
      'A writer takes a Resource or links: pass new Resource({ state, links })',
    );
  return new Resource({ links: source });
}

/** What a resource may have beside its links. `unread` is what its reader saw and could not hold: `shape.unread`. */
export type ResourcePart = 'state' | 'embedded' | 'actions' | 'fields' | 'title' | 'attributes' | 'unread';

const PARTS: readonly ResourcePart[] = [
  'state',
  'embedded',
  'actions',
  'fields',
  'title',
  'attributes',
  'unread',
];
const LABELS: Partial<Record<ResourcePart, string>> = {
  embedded: 'embedded resources',
  unread: 'unread parts',
};

/** The names of what a part holds. */
function contentsOf(resource: Resource<object>, part: ResourcePart): string[] {
  if (part === 'title') return resource.title === undefined ? [] : [resource.title];
  if (part === 'unread') return (resource.shape?.unread as string[] | undefined) ?? [];
  if (part === 'actions' || part === 'fields') return [...resource[part]].map(({ name }) => name);
  return Object.keys(resource[part] ?? {});
}

/** Which parts a format leaves out: all but those that it carries, or a list, which includes the last three of `PARTS`. */
type LeftOut = { except: readonly ResourcePart[] } | readonly ResourcePart[];

function isLeftOut(part: ResourcePart, parts: LeftOut): boolean {
  if ('except' in parts) return !parts.except.includes(part);
  return part === 'title' || part === 'attributes' || part === 'unread' || parts.includes(part);
}

/**
 * Reports as `lossy` each part that the resource has and your format leaves out. Name those that it carries, as
 * `except`. A list names those that it leaves out instead; the title, attributes and unread parts are then reported too.
 *
 * @example
 * warnParts(resource, { except: ['state', 'embedded'] }, options);
 */
export function warnParts(resource: Resource<object>, parts: LeftOut, options?: SerializeOptions): void {
  checkResource(resource);
  if (!options?.onWarning) return;
  for (const part of PARTS) {
    const names = isLeftOut(part, parts) ? contentsOf(resource, part) : [];
    if (!names.length) continue;
    const label = LABELS[part] ?? part;
    const owner = excerptOf(resource.getLink('self')?.href ?? 'a resource');
    warn(options, 'lossy', `Left out the ${label} of ${owner}: ${excerptOf(names.join(', '), 1000)}`);
  }
}
