import type { Resource, SerializeOptions } from '@links/core';
import { warn, warnParts } from '@links/plugin-kit';
import { writeAttributes } from '@links/plugin-kit/forms';
import { splitNameless } from './nameless.ts';
import { ITEM_KEYS, type Members, shapeOf } from './vocabulary.ts';
import { stateOf, writeData } from './write-data.ts';
import type { ImpliedActions } from './write-implied.ts';
import { linksBeside, selfOf, writeLinks } from './write-links.ts';

export function unlessEmpty<Member>(list: Member[]): Member[] | undefined {
  return list.length ? list : undefined;
}

const CARRIED = { except: ['state', 'actions', 'fields', 'title', 'attributes'] } as const;

export interface ItemContext {
  /** Absent when the collection has no template. */
  implied: ImpliedActions | undefined;
  /** The href that would make an only item read as a lone resource. Such an item keeps a `self` link instead. */
  loneHref: string | undefined;
}

export function writeItem(
  resource: Resource<object>,
  at: string,
  { implied, loneHref }: ItemContext,
  options?: SerializeOptions,
): Members {
  warnParts(resource, CARRIED, options);
  const links = writeLinks(resource, options);
  const self = selfOf(links);
  const address = shapeOf(resource).address?.href ?? self;
  const href = address === loneHref ? undefined : address;

  const inferred = self === undefined ? undefined : implied;
  const leftOut = inferred?.without(resource.actions, self, options) ?? resource.actions;
  for (const { name } of leftOut)
    warn(options, 'lossy', `Left out action "${name}" of the item ${self ?? `at ${at}`}`);

  const [nameless, attributes] = splitNameless(resource.attributes);
  const item: Members = {
    href,
    title: resource.title,
    data: writeData(stateOf(resource, `${at}/data`), resource.fields, options).concat(nameless),
    links: unlessEmpty(linksBeside(href, links)),
    'read-only': inferred && leftOut.length === resource.actions.length ? true : undefined,
  };
  writeAttributes(item, attributes, ITEM_KEYS, 'an item', options);
  return item;
}
