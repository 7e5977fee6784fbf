import { Link, LinkSet, LinksError } from '@links/core';

/** Where a page stands in its collection. */
export interface Paging {
  /** Counted from 1. */
  page: number;
  perPage: number;
  /** How many items the whole collection has. */
  total: number;
  /** The query parameter that holds the page's number. Default: `page`. */
  parameter?: string | undefined;
}

function checkCount(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new LinksError(
      'invalid',
      `${name} must be a whole number of at least ${least}, not ${String(value)}`,
    );
  }
}

/**
 * The `first`, `prev`, `next` and `last` links of a page. `url` may be relative; all of it but the page's number
 * is kept byte for byte.
 *
 * @example
 * pageLinks('/orders?status=open&page=2', { page: 2, perPage: 20, total: 95 });
 */
export function pageLinks(url: string | URL, paging: Paging): LinkSet {
  const { page, perPage, total, parameter = 'page' } = paging ?? {};
  checkCount('page', page, 1);
  checkCount('perPage', perPage, 1);
  checkCount('total', total, 0);
  const given = new Link(url);
  // A request's URL is no template, even when someone searched for "{a}".
  const href = given.isTemplated() ? given.href.replace(/[{}]/g, encodeURIComponent) : given.href;
  const [, path, query, fragment] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(href) as RegExpExecArray;
  const pairs = query ? query.split('&') : [];
  const isPage = (pair: string): boolean => new URLSearchParams(`&${pair}`).has(parameter);
  const position = pairs.findIndex(isPage);
  const name = pairs[position]?.split('=', 1)[0] ?? encodeURIComponent(parameter);
  const others = pairs.filter((pair) => !isPage(pair));

  const linkTo = (rel: string, number: number): Link => {
    const numbered = [...others];
    numbered.splice(position < 0 ? others.length : position, 0, `${name}=${number}`);
    return new Link(`${path}?${numbered.join('&')}${fragment}`, rel);
  };
  const last = Math.max(1, Math.ceil(total / perPage));
  return new LinkSet([
    linkTo('first', 1),
    ...(page > 1 ? [linkTo('prev', Math.min(page - 1, last))] : []),
    ...(page < last ? [linkTo('next', page + 1)] : []),
    linkTo('last', last),
  ]);
}
