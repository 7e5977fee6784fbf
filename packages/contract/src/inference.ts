// Reads a description in the type system. Kinds refer to each other by name, so a cycle needs no annotation.
import type { Schema } from './schema.ts';

type Nothing = Record<never, never>;

export type Part<Holder, Key extends string, Else = Nothing> =
  Holder extends Readonly<Record<Key, infer Found>> ? Found : Else;

/** Spelt out, so that the compiler's messages list the names. */
export type Names<Holder> = `${keyof Holder & string}`;

export type KindOf<Api, Name> = Api[Name & keyof Api];
export type Relations<Kind> = Part<Kind, 'relations'>;
export type Actions<Kind> = Part<Kind, 'actions'>;
export type ActionOf<Api, Name, Action> = KindOf<Actions<KindOf<Api, Name>>, Action>;

type To<Relation> = Part<Relation, 'to', Relation>;
export type Target<Relation> = To<Relation> extends readonly [infer Name] ? Name : To<Relation>;
export type ToMany<Kind, All = Relations<Kind>> = {
  [Rel in keyof All]: To<All[Rel]> extends readonly unknown[] ? Rel : never;
}[keyof All];

type Typed<Given, Side extends 'input' | 'output', Else> = Given extends Schema
  ? NonNullable<Given['~standard']['types']>[Side]
  : Else;
export type Input<Given, Else> = Typed<Given, 'input', Else>;
export type Output<Given, Else> = Typed<Given, 'output', Else>;

type Scalar = string | number | bigint | boolean | Date | URL;
type Value = Scalar | readonly Scalar[] | Readonly<Record<string, Scalar | null | undefined>>;
type InQuery = '?' | '&' | '#';

type Between<Template> = Template extends `${string}{${infer Inside}}${infer Rest}`
  ? Inside | Between<Rest>
  : never;
type VariablesIn<List> = List extends `${InQuery | '+' | '/' | '.' | ';'}${infer Rest}`
  ? VariablesIn<Rest>
  : List extends `${infer First},${infer Rest}`
    ? VariablesIn<First> | VariablesIn<Rest>
    : List extends `${infer Name}${':' | '*'}${string}`
      ? Name
      : List & string;
type Needed<Template> = VariablesIn<Exclude<Between<Template>, `${InQuery}${string}`>>;

/** The variables of an RFC 6570 template. Those of its query are optional. */
export type Variables<Template> = string extends Template
  ? Readonly<Record<string, Value | null | undefined>>
  : [Between<Template>] extends [never]
    ? Readonly<Record<string, never>>
    : { readonly [Name in Needed<Template>]: Value } & {
        readonly [Name in VariablesIn<Between<Template>>]?: Value | null | undefined;
      };

type Related<Api, Relation> = RecordOf<Api, Target<Relation> & keyof Api> | string | number | bigint;

/**
 * What `toResource` takes for a kind: its state, the variables of its `href`, a list's `items`, and under a
 * relation's name, records or ids.
 */
export type RecordOf<Api, Name extends keyof Api, Kind = Api[Name]> = object &
  Output<Part<Kind, 'state'>, unknown> & {
    readonly [Variable in Needed<Part<Kind, 'href', ''>>]: unknown;
  } & (Kind extends {
    readonly items: infer Item extends keyof Api;
  }
    ? { readonly items: readonly RecordOf<Api, Item>[] }
    : unknown) & {
    readonly [Rel in keyof Relations<Kind>]?:
      | (Rel extends ToMany<Kind>
          ? readonly Related<Api, Relations<Kind>[Rel]>[]
          : Related<Api, Relations<Kind>[Rel]> | null)
      | undefined;
  };
