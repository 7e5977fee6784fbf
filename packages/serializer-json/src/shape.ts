import type { Action, Link, Resource } from '@links/core';
import type { Holder } from './layout/holders.ts';
import type { JsonObject, Path } from './layout/paths.ts';

/** A link or an action, and the URL or the object that it was read from. */
export interface Entry {
  readonly value: Link | Action;
  readonly source: string | JsonObject;
}

/** A holder as it was read. */
export interface FilledHolder extends Holder {
  readonly source: unknown;
  readonly entries: readonly Entry[];
}

/** A document's own spelling, which the reader leaves for the writer. */
export interface JsonShape {
  readonly holders?: readonly FilledHolder[];
  readonly items?: Path | undefined;
  /** The items were one object or `null`, not an array. */
  readonly isLone?: boolean;
  /** The document was no object: it was the array of `items`, or what the state has as `value`. */
  readonly bare?: 'items' | 'value';
  /** The links that were worked out from the state. They are not written. */
  readonly derivedLinks?: readonly Link[];
  /** The items that the state has too, and the member that they are in. */
  readonly derivedItems?: { readonly items: readonly Resource[]; readonly key: string } | undefined;
}

/** What the reader leaves in a resource's `shape`. The keys beside `json` are for a client, which knows no format. */
export type Shape = {
  readonly json: JsonShape;
  /** The document's members that the state lacks, in whole or in part. A PUT of the state would erase them. */
  readonly notInState?: readonly string[];
  /** The `next` link that was made from the request's URL. It is right only after a GET. */
  readonly derivedNext?: Link | undefined;
};

export function shapeOf(resource: Resource<object>): JsonShape | undefined {
  return (resource.shape as Partial<Shape> | undefined)?.json;
}
