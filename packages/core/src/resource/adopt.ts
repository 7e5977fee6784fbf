import type { Link } from '../link/link.ts';
import { LinkSet } from '../link/link-set.ts';
import type { Field } from './field.ts';
import type { ResourceInit, Shape } from './init.ts';
import { copyParts, partsOf } from './parts.ts';
import { Resource } from './resource.ts';

/** Parts that their maker has just built, and that nothing else holds. No record of them has an `undefined` member. */
export interface OwnParts {
  state?: object | undefined;
  links: readonly Link[];
  embedded?: Record<string, Resource | Resource[]> | undefined;
  shape?: Shape | undefined;
  isPlaceholder?: boolean | undefined;
  /** These two are frozen already, as many resources share them. */
  arrayRels?: readonly string[] | undefined;
  fields?: readonly Field[] | undefined;
}

/**
 * A resource that takes `own` parts over: they are frozen in place, where the constructor would check and copy each.
 * That is most of the cost of a record. `others` are checked as usual.
 */
export function adoptParts(own: OwnParts, others?: ResourceInit): Resource {
  const { state, links, arrayRels, embedded, fields, shape, isPlaceholder } = own;
  const parts = partsOf();
  if (state) parts.state = Object.freeze(state);
  parts.links = new LinkSet(links);
  if (arrayRels) parts.arrayRels = arrayRels;
  if (embedded) {
    for (const rel in embedded) if (Array.isArray(embedded[rel])) Object.freeze(embedded[rel]);
    parts.embedded = Object.freeze(embedded);
  }
  if (fields) parts.fields = fields;
  if (shape) parts.shape = Object.freeze(shape);
  parts.isPlaceholder = !!isPlaceholder;
  return new Resource(undefined, others ? copyParts(others, parts) : parts);
}
