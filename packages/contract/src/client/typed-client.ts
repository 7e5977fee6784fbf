import { LinksError } from '@links/core';
import { type Kinds, named } from '../kinds.ts';
import type { Members } from '../values.ts';
import { typedItems, typedVisit } from './typed-visit.ts';
import type { AnyClient, AnyVisit, CallOptions, TypedClient } from './types.ts';
import { expand, resolve, withOffer } from './urls.ts';

/**
 * A client that knows an API: names are checked by the compiler, and each state by its schema. Requests, paging
 * and credentials stay with `client`. `base` goes before each href of the description that starts with a slash.
 *
 * @example
 * const shop = typedClient(api, createClient({ parsers: [halParser] }), { base: 'https://example.com/v1' });
 * const author = await (await shop.get('book', { id: 7 })).follow('author');
 */
export function typedClient<Api extends object, Client extends AnyClient>(
  api: Api,
  client: Client,
  options?: { base?: string | URL | undefined },
): TypedClient<Api, Client> {
  const site = { api: api as Kinds, client, base: `${options?.base ?? ''}`, templates: new Map() };

  function urlOf(name: string, variables?: Members): string {
    const { href } = named(site.api, name, 'kind');
    if (!href) throw new LinksError('missing', `No href for "${name}"`);
    return expand(site, href, variables);
  }

  return {
    async get(name: string, variables?: Members, options?: CallOptions) {
      const visit = await client.get(urlOf(name, variables), withOffer(options));
      return typedVisit(site, name, visit, options, { variables });
    },
    async at(name: string, where: string & AnyVisit, options?: CallOptions) {
      const visit = where.resource ? where : await client.get(resolve(site, where), withOffer(options));
      return typedVisit(site, name, visit, options);
    },
    async *items(name: string, variables?: Members, options?: CallOptions) {
      yield* typedItems(site, site.api[name]?.items as string, urlOf(name, variables), withOffer(options));
    },
  } as unknown as TypedClient<Api, Client>;
}
