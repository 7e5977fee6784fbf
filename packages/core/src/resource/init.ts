import type { Curies } from '../curies/curies.ts';
import type { LinkSource } from '../link/interfaces.ts';
import type { Rel } from '../link/rel.ts';
import type { Action } from './action.ts';
import type { Field } from './field.ts';
import type { Resource } from './resource.ts';

/** What one relation embeds: a resource, or a list of them. */
export type Embedded = Resource<object> | Iterable<Resource<object>>;

/** A resource's name in the formats that identify by type and id. One that is being created has no `id`. */
export interface Identity {
  readonly type: string;
  readonly id?: string | number | bigint | undefined;
}

/** What a resource remembers beside its parts. Four members have a meaning for every package. */
export interface Shape {
  /** Shows only in the formats that identify by type and id. */
  readonly identity?: Identity | undefined;
  /** The members that the request asked for, where it did not ask for all. */
  readonly fieldset?: readonly string[] | undefined;
  /** The names of what a reader saw and could not hold. Every writer reports them. */
  readonly unread?: readonly string[] | undefined;
  /** By relation, the members that were read of each embedded list that has more. */
  readonly partial?: Readonly<Record<string, readonly Partial<Identity>[]>> | undefined;
  /** A document's own spelling, under the key of the format that read it. No other package reads it. */
  readonly [format: string]: unknown;
}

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
  shape?: Shape | undefined;
  /** Marks an error body that fills the slot of an embedded resource. */
  isError?: boolean | undefined;
  /** Marks an empty slot. */
  isPlaceholder?: boolean | undefined;
  /** The CURIEs of the resources around this one. `getEmbedded` sets it on the views that it gives. */
  inheritedCuries?: Curies | undefined;
}
