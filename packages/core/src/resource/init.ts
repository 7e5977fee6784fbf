import type { Curies } from '../curies/curies.ts';
import type { LinkSource } from '../link/interfaces.ts';
import type { Rel } from '../link/rel.ts';
import type { Action } from './action.ts';
import type { Field } from './field.ts';
import type { Resource } from './resource.ts';

/** What one relation embeds: a resource, or a list of them. */
export type Embedded = Resource<object> | Iterable<Resource<object>>;

/** The parts of a `Resource`. */
export interface ResourceInit<State extends object = Record<string, unknown>> {
  /** A plain object, or one whose `toJSON()` gives one. */
  state?: State | { toJSON(): State } | undefined;
  links?: LinkSource | undefined;
  /** The link relations that stay arrays, even with one link or none. */
  arrayRels?: Iterable<Rel> | undefined;
  embedded?: Readonly<Record<string, Embedded | undefined>> | undefined;
  /** Makes the resource a collection, and embeds these under `item`. */
  items?: Iterable<Resource<object>> | undefined;
  actions?: Iterable<Action> | undefined;
  /** Describe the state, for display. */
  fields?: Iterable<Field> | undefined;
  /** Names the resource for people. */
  title?: string | undefined;
  /** Anything else that a format says about the resource, such as Siren's `class`. */
  attributes?: object | undefined;
  /**
   * A document's own spelling, keyed by the format that read it. `identity`, `{ type, id? }`, names the resource in
   * formats that identify by those, and shows in no other.
   */
  shape?: Readonly<Record<string, unknown>> | undefined;
  /** Marks an error body that fills the slot of an embedded resource. */
  isError?: boolean | undefined;
  /** Marks an empty slot. */
  isPlaceholder?: boolean | undefined;
  /** The CURIEs of the resources around this one. `getEmbedded` sets it on the views that it gives. */
  inheritedCuries?: Curies | undefined;
}
