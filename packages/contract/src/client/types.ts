import type { Action, Link, Resource, TemplateVariables } from '@links/core';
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
} from '../inference.ts';

/** The options that the typed client reads or sets. It passes all on. */
export interface CallOptions {
  signal?: AbortSignal | undefined;
  headers?: ConstructorParameters<typeof Headers>[0];
  variables?: object | undefined;
  query?: object | undefined;
  filter?: object;
  sort?: readonly string[];
  include?: readonly string[];
  asIs?: boolean;
  rel?: string;
  fresh?: boolean;
  ifMatch?: boolean;
  defaults?: boolean;
}

/** As much of the client's `Visit` as is used here. */
export interface AnyVisit {
  readonly url: string;
  readonly address: string | undefined;
  readonly resource: Resource<object>;
  readonly record: object | undefined;
  readonly source: object | undefined;
  readonly isEmbedded: boolean;
  put(body: object, options?: CallOptions): Promise<AnyVisit>;
  follow(rel: string | Link, options?: CallOptions): Promise<AnyVisit>;
  followAll(rel: string, options?: CallOptions): Promise<AnyVisit[]>;
  submit(action: string | Action, values?: object, options?: CallOptions): Promise<AnyVisit>;
}

/** As much of `@links/client` as is used here. */
export interface AnyClient {
  get(url: string | URL, options?: CallOptions): Promise<AnyVisit>;
  items(start: string | object, options?: CallOptions): AsyncIterable<AnyVisit>;
}

type Listed<Kind, Key extends string> =
  Part<Kind, Key, []> extends readonly (infer Each extends string)[] ? Each : never;
type WithBeginnings<Path> =
  | Path
  | (Path extends `${infer First}.${infer Rest}`
      ? First | `${First}.${WithBeginnings<Rest> & string}`
      : never);

/** A filter's value has the type of its member. An id may be text or a number. */
type ValueOf<Item, Member, State = Output<Part<Item, 'state'>, unknown>> = Member extends keyof State
  ? NonNullable<State[Member]>
  : string | number | bigint;

type Condition<Value, Operator> =
  | ('eq' extends Operator ? Value : never)
  | {
      [Each in Operator & string]?:
        | (Each extends 'in' ? readonly Value[] : Each extends 'contains' ? string : Value)
        | undefined;
    };

/** What a kind lets a request ask for. */
type Offer<Api, Kind, Filter = Part<Kind, 'filter'>> = {
  include?: readonly WithBeginnings<Listed<Kind, 'include'>>[] | undefined;
  sort?: readonly (Listed<Kind, 'sort'> | `-${Listed<Kind, 'sort'>}`)[] | undefined;
  filter?:
    | ([keyof Filter] extends [never]
        ? never
        : {
            [Member in keyof Filter]?:
              | Condition<ValueOf<KindOf<Api, Part<Kind, 'items'>>, Member>, Listed<Filter, Member & string>>
              | undefined;
          })
    | undefined;
};

/** A to-many offers what the lists of its kind do. */
type ListOffer<Api, Item> = {
  [Name in keyof Api]: Api[Name] extends { readonly items: Item } ? Offer<Api, Api[Name]> : never;
}[keyof Api];

type VisitOf<Client extends AnyClient> = Awaited<ReturnType<Client['get']>>;
type GetOptions<Client extends AnyClient> = NonNullable<Parameters<Client['get']>[1]>;
type ItemsOptions<Client extends AnyClient> = Omit<NonNullable<Parameters<Client['items']>[1]>, 'rel'>;
type FollowOptions<Client extends AnyClient, Relation> = Omit<
  NonNullable<Parameters<VisitOf<Client>['follow']>[1]>,
  'variables'
> & { variables?: TemplateVariables<Part<Relation, 'href', string>> };

/** The first may be left out when it has no required member. */
type Arguments<First, Options> =
  Record<never, never> extends First ? [first?: First, options?: Options] : [first: First, options?: Options];

type Having<Api, Key extends string> = Names<{
  [Name in keyof Api as Key extends keyof Api[Name] ? Name : never]: 0;
}>;

/** Each to-many relation and its kind. A list's items are its relation `item`. */
type Lists<Kind> = { [Rel in ToMany<Kind>]: Target<Relations<Kind>[Rel]> } & (Kind extends {
  readonly items: infer Item;
}
  ? { item: Item }
  : unknown);

type RelationOptions<
  Api,
  Name extends keyof Api,
  Rel,
  Client extends AnyClient,
  Offered = ListOffer<Api, KindOf<Lists<Api[Name]>, Rel>>,
> = ItemsOptions<Client> & ([Offered] extends [never] ? unknown : Offered);

type OrEmpty<Relation> = Relation extends { readonly nullable: true } ? undefined : never;

type Next<Api, Name, Client extends AnyClient> = TypedVisit<Api, Name & keyof Api, Client>;

/** A resource of one kind, whose state has been checked. */
export interface TypedVisit<Api, Name extends keyof Api, Client extends AnyClient = AnyClient> {
  /** What the kind's schema gave. */
  readonly state: Output<Part<Api[Name], 'state'>, Readonly<Record<string, unknown>>>;
  /** The client's own visit, with the reply's headers, links and actions. */
  readonly visit: VisitOf<Client>;
  /** The resource of a to-one relation. Where there is none: `undefined` if it is `nullable`, else `missing`. */
  follow<Rel extends ToOne<Api[Name]>>(
    rel: Rel,
    options?: FollowOptions<Client, KindOf<Relations<Api[Name]>, Rel>>,
  ): Promise<
    Next<Api, Target<KindOf<Relations<Api[Name]>, Rel>>, Client> | OrEmpty<KindOf<Relations<Api[Name]>, Rel>>
  >;
  /** The members of a to-many relation, through every page. With no relation, a list's own items. */
  items<Rel extends Names<Lists<Api[Name]>> = Names<Lists<Api[Name]>> & 'item'>(
    ...given: 'items' extends keyof Api[Name]
      ? [rel?: Rel, options?: RelationOptions<Api, Name, Rel, Client>]
      : [rel: Rel, options?: RelationOptions<Api, Name, Rel, Client>]
  ): AsyncGenerator<Next<Api, KindOf<Lists<Api[Name]>, Rel>, Client>, void>;
  /** Takes an action. It gives the reply if the description says what the action `gives`. */
  submit<Do extends Names<Actions<Api[Name]>>>(
    action: Do,
    ...given: Arguments<
      Input<Part<KindOf<Actions<Api[Name]>, Do>, 'input'>, Readonly<Record<string, never>>>,
      NonNullable<Parameters<VisitOf<Client>['submit']>[2]> & { asIs?: boolean | undefined }
    >
  ): Promise<
    KindOf<Actions<Api[Name]>, Do> extends { readonly gives: infer Given }
      ? Next<Api, Given, Client>
      : undefined
  >;
}

/** A client that knows an API's kinds. */
export interface TypedClient<Api, Client extends AnyClient = AnyClient> {
  /** The resource at a kind's `href`. */
  get<Name extends Having<Api, 'href'>>(
    kind: Name,
    ...given: Arguments<
      TemplateVariables<Part<KindOf<Api, Name>, 'href'>>,
      GetOptions<Client> & Offer<Api, KindOf<Api, Name>>
    >
  ): Promise<Next<Api, Name, Client>>;
  /** The resource at a URL, or that of a visit which you have, as one of this kind. */
  at<Name extends Names<Api>>(
    kind: Name,
    url: string | URL | AnyVisit,
    options?: GetOptions<Client> & Offer<Api, KindOf<Api, Name>>,
  ): Promise<Next<Api, Name, Client>>;
  /** The items of the list at a kind's `href`, through every page. */
  items<Name extends Having<Api, 'items'> & Having<Api, 'href'>>(
    kind: Name,
    ...given: Arguments<
      TemplateVariables<Part<KindOf<Api, Name>, 'href'>>,
      ItemsOptions<Client> & Offer<Api, KindOf<Api, Name>>
    >
  ): AsyncGenerator<Next<Api, Part<KindOf<Api, Name>, 'items'>, Client>, void>;
}
