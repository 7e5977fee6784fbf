import { Action, LinksError } from '@links/core';
import { type Kind, type Kinds, named, type Operation, type Relation, relationOf } from './description.ts';
import { parseHref } from './href.ts';
import type { Part } from './inference.ts';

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
  let at = '';
  function check(href?: string, to?: string, schema?: Kind['state']): void {
    if (href !== undefined) parseHref(href);
    if (to !== undefined) named(kinds, to, 'kind');
    if (schema && !schema['~standard']) throw new LinksError('invalid', 'It has no Standard Schema');
  }
  try {
    for (const [name, kind] of Object.entries(kinds)) {
      at = name;
      check(kind.href, kind.items, kind.state);
      for (const rel in kind.relations) {
        at = `${name}.relations.${rel}`;
        const { href, to } = relationOf(kind, rel);
        check(href, to);
      }
      for (const [action, { method, href, gives, input }] of Object.entries(kind.actions ?? {})) {
        at = `${name}.actions.${action}`;
        check(new Action({ name: action, method, href }).href, gives, input);
      }
    }
  } catch (cause) {
    throw new LinksError('invalid', `The API is wrong at ${at}. ${(cause as Error).message}`, { at, cause });
  }
  return api;
}
