import type { Link, Resource } from '@links/core';
import type { Identity } from './identity-map.ts';

/** This format's key in a resource's `shape`. */
export const SHAPE = 'json-api';

/** The owner of a `links` object. */
export type LinkOwner = 'document' | 'resource' | { relationship: string };

/** Where and how a document wrote a link. It holds for as long as a resource has that very link. */
export interface Spelling {
  link: Link;
  owner: LinkOwner;
  key: string;
  value: string | Record<string, unknown>;
}

/** What the root remembers of the document that it was read from. */
export interface DocumentShape {
  jsonapi?: unknown;
  /** The links that the writer would place or spell in another way. */
  spellings: Spelling[];
  /** The document's `self`, and the primary resource's own beside which it stood. */
  self?: { spelling: Spelling; beside: Link } | undefined;
  /** The names that the document used though they are not plain, such as `_id`. */
  unusualNames: string[];
  hasData: boolean;
  /** The primary data, where it only identified resources in `included`. */
  linkage?: unknown;
  /** If there was an `included`: the relation that embeds those of its resources that nothing else embeds. */
  includedRel?: string | undefined;
}

/** What a resource remembers. Most have nothing to. */
export interface Shape {
  document?: DocumentShape;
  /** Each key of state that stands for an attribute with a reserved name, and that name. */
  renamed?: [key: string, name: string][];
  /** By relation, the members that were read of each list that has more. */
  parts?: Record<string, Identity[]>;
  hasLid?: boolean;
  lacksId?: boolean;
}

export function shapeOf(resource: Resource<object>): Shape | undefined {
  return resource.shape?.[SHAPE] as Shape | undefined;
}

/** A resource's name in the formats that identify by type and id. No other format shows it. */
export interface GivenIdentity {
  type: string;
  id?: string | number | undefined;
}

export function givenIdentityOf(resource: Resource<object>): GivenIdentity | undefined {
  return resource.shape?.identity as GivenIdentity | undefined;
}
