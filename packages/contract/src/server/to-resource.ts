import { LinkSet, type LinkSource, LinksError, type Resource } from '@links/core';
import type { Actions, Names, RecordOf } from '../inference.ts';
import { Builder, type MayTake } from './build.ts';
import { graphOf } from './graph.ts';
import { planOf } from './plan.ts';

type ActionNames<Api> = Names<{ [Name in keyof Api as keyof Actions<Api[Name]>]: 0 }>;

/** One action of one record. */
type Offer<Api> = {
  [Name in keyof Api]: { action: Names<Actions<Api[Name]>>; kind: Name; record: RecordOf<Api, Name> };
}[keyof Api];

/** Options of `toResource`. */
export interface ToResourceOptions<Api> {
  /** The actions that this caller may take, on embedded records too: their names, or a test of each. Default: all. */
  actions?: readonly ActionNames<Api>[] | ((offer: Offer<Api>) => boolean) | undefined;
  /** The address of this reply, such as a page's with its query. Default: the kind's `href`. */
  self?: string | undefined;
  /** More links, such as those of `pageLinks`. */
  links?: LinkSource | undefined;
}

/**
 * A record as a resource, for any format. It has only the members that the state's schema names. Under a relation's
 * name, a record is embedded and an id is a reference; a cycle ends in references. A list's record has `items`.
 *
 * @example
 * toResource(api, 'book', { id: '7', title: 'Tides', author: ida, reviews: ['1', '2'] });
 * toResource(api, 'books', { items: books }, { actions: isStaff ? ['create', 'update'] : [] });
 */
export function toResource<
  Api extends object,
  Name extends Names<Api>,
  Given extends RecordOf<Api, Name & keyof Api>,
>(api: Api, kind: Name, record: Given, options: ToResourceOptions<Api> = {}): Resource {
  const { actions = () => true, self, links } = options;
  if (typeof actions !== 'function' && !Array.isArray(actions))
    throw new LinksError('invalid', 'actions must be a list of names, or a function');
  const mayTake: MayTake =
    typeof actions === 'function'
      ? (actions as MayTake)
      : ({ action }) => (actions as readonly string[]).includes(action);
  const root = graphOf(record, planOf(api, kind));
  return new Builder(mayTake).build(root, self, links && new LinkSet(links).links);
}
