import type { Attributes, Resource } from '@links/core';
import type { Links, Members } from './document.ts';
import type { Key } from './identity-map.ts';

/** This format's key in a resource's `shape`. What is kept there is plain data, and holds no link. */
export const SHAPE = 'json-api';

/** The owner of a `links` object. */
export type LinkOwner = 'document' | 'resource' | { relationship: string };

/** Where and how a document wrote a link. It holds for a link with this relation and these attributes. */
export interface Spelling {
  rel: string;
  attributes: Attributes;
  owner: LinkOwner;
  key: string;
  /** The link object, if it was more than an href. */
  object: Members | undefined;
}

/** What the root remembers of the document that it was read from. */
export interface DocumentShape {
  jsonapi: Members | undefined;
  /** The document's `self`, and the href of the resource's own beside which it stood. */
  self: { href: string; spelling: Spelling; beside: string } | undefined;
  /** The names that the document used though they are not plain, such as `_id`. */
  unusualNames: string[];
  /** Whether it wrote a link as `{ href }` where the href would do. */
  hasLinkObjects: boolean;
  hasData: boolean;
  /** The primary data, where it only identified resources in `included`. */
  linkage: unknown;
  /** If there was an `included`: the relation that embeds those of its resources that nothing else embeds. */
  includedRel: string | undefined;
}

/** What a resource remembers. Most have nothing to. */
export interface Remembered {
  document?: DocumentShape;
  /** One for each link, if the writer would place or spell any of them in another way. A usual link has only `rel`. */
  spellings?: (Spelling | { rel: string })[] | undefined;
  /** Each key of state that stands for an attribute with a reserved name, and that name. */
  renamed?: [key: string, name: string][];
  /** By relation, the members that were read of each list that has more. */
  parts?: Record<string, Key[]>;
  /** The `name.next` links that could not be read. */
  unread?: string[];
  hasLid?: boolean;
  lacksId?: boolean;
}

export function rememberedBy(resource: Resource<object>): Remembered | undefined {
  return resource.shape?.[SHAPE] as Remembered | undefined;
}

/** A link as a document had it, but with the href that it has now. */
export function spell(href: string, { object }: Spelling): Links[string] {
  return object ? { ...object, href } : href;
}
