import type { Link } from '@links/core';
import { isRecord } from '../records.ts';

const NEXT = /(?:^|\s)next(?:\s|$)/i;

function namesNext(rel: unknown): boolean {
  return [rel].flat().some((text) => typeof text === 'string' && NEXT.test(text));
}

/**
 * `['next']`, for `shape.unread`, where `given` has a `{ rel, href }` for the next page that did not become one of
 * `links`. A page would otherwise pass for the last. A `null` href is a blank, which does say that it is the last.
 */
export function unreadNext(given: unknown, links: Iterable<Link>): string[] | undefined {
  const isNext = (link: unknown): boolean => isRecord(link) && link.href !== null && namesNext(link.rel);
  if ([given].flat().some(isNext) && ![...links].some(({ rels }) => namesNext(rels))) return ['next'];
}
