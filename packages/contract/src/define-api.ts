import { LinksError } from '@links/core';
import { type Kind, type Kinds, named, type Operation, type Relation, relationOf } from './description.ts';
import { parseHref } from './href.ts';
import type { Part } from './inference.ts';
import type { Schema } from './schema.ts';

/** Refuses the members that `Model` does not have, by a message that lists those that it has. */
type Only<Given, Model> = Given extends string | readonly unknown[]
  ? unknown
  : { readonly [Key in Exclude<keyof Given, keyof Model>]: { expected: `${keyof Model & string}` } };

type EachOnly<Parts, Model> = { readonly [Name in keyof Parts]: Only<Parts[Name], Model> };

type Description<Api> = {
  readonly [Name in keyof Api]: Kind<`${keyof Api & string}`> &
    Only<Api[Name], Kind> & {
      readonly relations?: EachOnly<Part<Api[Name], 'relations'>, Relation>;
      readonly actions?: EachOnly<Part<Api[Name], 'actions'>, Operation>;
    };
};

/**
 * Describes an API: its kinds of resource, which refer to each other by name. Every type is inferred from it.
 * Throws `invalid`, with the place, for a description that is wrong.
 *
 * @example
 * const api = defineApi({
 *   books: { href: '/books{?page}', items: 'book' },
 *   book: { href: '/books/{id}', state: Book, relations: { sequel: 'book' } },
 * });
 */
export function defineApi<const Api extends Description<Api>>(api: Api): Api {
  const kinds = api as Kinds;
  function check(at: string, href?: string, to?: string, schema?: Schema): void {
    try {
      if (href) parseHref(href);
      if (to !== undefined) named(kinds, to, 'kind');
      if (schema && !schema['~standard']) throw new LinksError('invalid', 'No Standard Schema');
    } catch (error) {
      throw new LinksError('invalid', `The API is wrong at "${at}": ${(error as Error).message}`, { at });
    }
  }
  for (const [name, kind] of Object.entries(kinds)) {
    check(name, kind.href, kind.items, kind.state);
    for (const rel of Object.keys(kind.relations ?? {})) {
      const { to, href } = relationOf(kind, rel);
      check(`${name}.relations.${rel}`, href, to);
    }
    for (const [action, { href, gives, input }] of Object.entries(kind.actions ?? {}))
      check(`${name}.actions.${action}`, href, gives, input);
  }
  return api;
}
