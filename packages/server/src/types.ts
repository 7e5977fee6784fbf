// What an application gives `implement`, typed from its description.
import type {
  Actions,
  Input,
  KindOf,
  Names,
  Output,
  Part,
  Relations,
  Target,
  ToMany,
  ToOne,
  Values,
} from '@links/contract/description';
import type { LinksError, Parser, RequiredVariable, Serializer } from '@links/core';
import type { Version } from '@links/http';
import type { Store } from './store.ts';

/** Options of `implement`. */
export interface ServerOptions<Context, Extra = unknown> {
  /** The formats on offer, the preferred one first. */
  serializers: readonly Serializer[];
  /** The formats that a body may have, beside plain JSON and forms. */
  parsers?: readonly Parser[] | undefined;
  /** The public URL or path prefix that every href goes under. Requests arrive without it. */
  base?: string | URL | undefined;
  /** The largest body. Default: 1 MiB. */
  maxBytes?: number | undefined;
  /** The other origins whose forms may write. */
  trustedOrigins?: readonly string[] | undefined;
  /** Other names to let pass in a query, such as a middleware's. */
  parameters?: readonly string[] | undefined;
  /** Hears of each error that becomes a 500. Default: `console.error`. */
  onError?: ((error: unknown, request: Request) => void) | undefined;
  /** Hears of each thing that a reply's format cannot carry. */
  onWarning?: ((warning: LinksError, request: Request) => void) | undefined;
  /** Who is asking, and whatever else the stores and actions need. It runs once, and may throw a refusal. */
  context?: ((request: Request, extra: Extra) => Context | Promise<Context>) | undefined;
  /** Runs a write in a transaction, with a context whose stores and actions use it. */
  transaction?:
    | (<Result>(
        context: NoInfer<Context>,
        run: (context: NoInfer<Context>) => Promise<Result>,
      ) => Promise<Result>)
    | undefined;
}

/** What `implement` gives. */
export interface Server<Extra = unknown> {
  /** A Fetch handler. `extra` goes to `context` untouched. */
  readonly fetch: (request: Request, extra?: Extra) => Promise<Response>;
}

/** What a rule is asked about. */
export interface Subject<Row, Context> {
  /** As the store gave it. For a list's action it is the list's parent, if its path names one. */
  record: Row;
  context: Context;
}

/** Who may take an action, and what it does. */
export interface Handler<Row, Context, Input> {
  /** `false` hides the action, and refuses it with 403. */
  can: (subject: Subject<Row, Context>) => boolean;
  /**
   * Take the database from `context`, which holds the transaction: a write through any other is not rolled back.
   * A create gives the new record or its id. `variables` are those of the request's path.
   */
  run: (call: Subject<Row, Context> & { input: Input; variables: Record<string, unknown> }) => unknown;
}

/** The field that has the related id. With `public`, it is sent without asking the target's store. */
type ToOneSource<Field = string> = Field | { key: Field; public?: boolean };

/** The target's field that has this record's id; or that field of a store that joins; or a store of pairs. */
type ToManySource<Context, Field = string> =
  | { by: Field }
  | { store: Store<object, Context>; by: string }
  | { through: Store<object, Context>; from: string; to: string };

type Href<Kind> = Part<Kind, 'href', undefined>;
type IsEmpty<Names> = [Names] extends [never] ? true : false;

/** A member that must be given only if `IsOptional` is false. */
type Member<Key extends string, Value, IsOptional> = IsOptional extends true
  ? { [Name in Key]?: Value }
  : { [Name in Key]: Value };

/** As `hasRecords` says at run time. */
type HasRecords<Kind> = Kind extends { items: string }
  ? false
  : Href<Kind> extends `/${string}`
    ? IsEmpty<RequiredVariable<Href<Kind>>> extends true
      ? false
      : true
    : Href<Kind> extends undefined
      ? true
      : false;

type IsStored<Api, Relation> = Relation extends { templated: true }
  ? false
  : Href<Relation> extends `/${string}` | undefined
    ? HasRecords<KindOf<Api, Target<Relation>>>
    : false;

/** The relations that the application must say how to find. */
type StoredRelations<Api, Kind, All = Relations<Kind>> = Kind extends { items: string }
  ? never
  : { [Name in keyof All]: IsStored<Api, All[Name]> extends true ? Name : never }[keyof All] & string;

/** A kind with one address needs a store only for a state that has required members, and one with no address only as a relation's target. */
type NeedsStore<Kind> = Kind extends { items: string }
  ? false
  : Href<Kind> extends `/${string}`
    ? Record<never, never> extends Input<Part<Kind, 'state'>, object>
      ? HasRecords<Kind>
      : true
    : false;

type RowOf<Rows, Name> = Rows[Name & keyof Rows];
type FieldOf<Row> = unknown extends Row ? string : Names<Row>;

/** The compiler cannot see a relation's key, so it takes the to-one that the variable is named after, or else any. */
type ParentRelation<Item, Variable> =
  ToOne<Item> extends infer Name extends string
    ? Name extends unknown
      ? IsEmpty<Extract<Variable, Name | `${Name}Id` | `${Name}_id`>> extends true
        ? never
        : Name
      : never
    : never;

type ParentOf<Item, Variable, Rows, Named = ParentRelation<Item, Variable>> =
  IsEmpty<Variable> extends true
    ? undefined
    : IsEmpty<Named> extends true
      ? RowOf<Rows, Target<KindOf<Relations<Item>, ToOne<Item>>>> | undefined
      : RowOf<Rows, Target<KindOf<Relations<Item>, Named>>>;

type RecordFor<Api, Kind, Row, Rows> = Kind extends { items: infer Item }
  ? ParentOf<KindOf<Api, Item>, RequiredVariable<Href<Kind>>, Rows>
  : Row;

/** A member that may be hidden must be one that clients can do without. */
type OptionalMembers<State> = {
  [Name in keyof State]-?: undefined extends State[Name] ? Name : never;
}[keyof State];

type Sources<Api, Kind, Row, Rows, Context> = {
  [Name in StoredRelations<Api, Kind>]: Name extends ToMany<Kind>
    ? ToManySource<Context, FieldOf<RowOf<Rows, Target<KindOf<Relations<Kind>, Name>>>>>
    : ToOneSource<FieldOf<Row>>;
};

type Handlers<Kind, Row, Context> = {
  [Name in keyof Actions<Kind>]: Handler<Row, Context, Values<Actions<Kind>[Name]>>;
};

type Rules<Api, Kind, Row, Rows, Context> = {
  /** For each member that not everyone may see, who may. */
  show?: {
    [Name in OptionalMembers<Output<Part<Kind, 'state'>, object>>]?: (
      subject: Subject<Row, Context>,
    ) => boolean;
  };
  /** What changes whenever a record does. Default: what the caller can see of it. */
  version?: (record: Row) => Version;
} & Member<'store', unknown, NeedsStore<Kind> extends true ? false : true> &
  Member<'relations', Sources<Api, Kind, Row, Rows, Context>, IsEmpty<StoredRelations<Api, Kind>>> &
  Member<'actions', Handlers<Kind, RecordFor<Api, Kind, Row, Rows>, Context>, IsEmpty<keyof Actions<Kind>>>;

/** The kinds of which the application must say something. */
type NeededKinds<Api> = {
  [Name in keyof Api]: NeedsStore<Api[Name]> extends true
    ? Name
    : IsEmpty<StoredRelations<Api, Api[Name]> | keyof Actions<Api[Name]>> extends true
      ? never
      : Name;
}[keyof Api];

/** The second argument of `implement`. `Rows` has each kind's row, which the compiler infers from its store. */
export type Implementation<Api, Context, Rows> = {
  [Name in keyof Rows]: Name extends keyof Api
    ? { store?: Store<Rows[Name], Context> } & NoInfer<Rules<Api, Api[Name], Rows[Name], Rows, Context>>
    : { expectedKind: Names<Api> };
} & { [Name in NeededKinds<Api>]: unknown };
