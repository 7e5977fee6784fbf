import { Link, type LinkInterface } from '@links/core';
import { warn } from '@links/plugin-kit';
import { mergeHeaders } from '../http/headers.ts';
import { preferring } from '../media-types.ts';
import { failure, lacking } from '../messages.ts';
import type { FollowOptions } from '../types.ts';
import { httpUrl } from '../urls.ts';
import { pathGapsOf, warnOfGaps } from './expand.ts';
import { listOf, nextOf } from './holding.ts';
import { open } from './open.ts';
import { embeddedPlace, isJsonApi, type Place, type Way } from './place.ts';
import { relationOf, type Target } from './relation.ts';
import { targetsOf } from './targets.ts';

/** How many requests are under way at once: what browsers allow for one host. */
const PARALLEL_REQUESTS = 6;

/** The links of a JSON:API document that are not to a related resource. */
const NOT_RELATED = /(?:^|\.)(?:self|first|prev|next|last)$/;

function wayOf(place: Place, link: Link, variables?: object): Way | undefined {
  if (pathGapsOf(link, variables, false).length) return 'gap';
  if (link.href.includes('#') || pathGapsOf(link, variables, true).length) return 'unsure';
  if (isJsonApi(place) && !NOT_RELATED.test(`${link.rels}`)) return 'related';
}

async function request(place: Place, { link, href }: Target, options: FollowOptions): Promise<Place> {
  const { type, hreflang, variables } = options;
  if (!link) throw failure('missing', `No link to request at ${place.url}`);
  // Links that differ by type or language often share their href.
  const headers = mergeHeaders(
    { accept: type && preferring([type]), 'accept-language': hreflang },
    options.headers,
  );
  const url = httpUrl(`${href}`, place.reply.url);
  return open(place.session, { url, method: 'GET' }, { ...options, headers }, wayOf(place, link, variables));
}

/** A target's place: at once where it is embedded, else by a request. */
export function reach(place: Place, target: Target, options: FollowOptions): Place | Promise<Place> {
  const { link, href, resource, step } = target;
  options.signal?.throwIfAborted();
  if (link) warnOfGaps(place, link, options.variables);
  if (link?.attributes.deprecation)
    warn(place.session, 'deprecated', `${href} is deprecated: ${link.getText('deprecation')}`);
  if (!resource || !step || options.fresh || options.query) return request(place, target, options);
  return embeddedPlace(place, step, resource, href, link);
}

/** Each target's place in turn. Requests run a few ahead of the caller, and each fails only when its turn comes. */
export function* reachEach(
  place: Place,
  targets: Target[],
  options: FollowOptions,
): Generator<Place | Promise<Place>> {
  const ahead: (Place | Promise<Place>)[] = [];
  for (const target of targets) {
    const reached = reach(place, target, options);
    if ('catch' in reached) reached.catch(() => {});
    if (ahead.push(reached) === PARALLEL_REQUESTS) yield ahead.shift() as Place | Promise<Place>;
  }
  yield* ahead;
}

/** Members that are neither embedded nor linked make a list short, with a warning, or else hide all of it. */
export function reportUnreachable(place: Place, rel: string): void {
  const { absent, links, children } = relationOf(place, rel);
  const count = absent.length - links.length;
  if (count < 1 || (links.length && listOf(place, rel))) return;
  const message = `"${rel}" at ${place.url} has ${count} neither embedded nor linked: ask the server to include it`;
  if (!children.length && !links.length) throw failure('missing', message);
  warn(place.session, 'missing', message);
}

/** Says that a resource lacks a relation, and which it has. */
export function noRelation({ resource, unread, url }: Place, rel: unknown): string {
  if (unread) return `No relation "${rel}". ${unread}`;
  const rels = [...resource.getLinks().flatMap(({ rels }) => rels), ...Object.keys(resource.embedded)];
  return lacking(`relation "${rel}"`, url, rels);
}

/** Going by links is not the same as getting a relation's members. This says where the two differ. */
function reportShortfall(place: Place, rel: string, targets: Target[]): void {
  const { session, url } = place;
  const { links, slots } = relationOf(place, rel);
  const isKnown = links.length || slots || place.resource.arrayRels.includes(rel);
  if (!isKnown) warn(session, 'missing', noRelation(place, rel));
  reportUnreachable(place, rel);
  const givesList =
    links.length === 1 &&
    Array.isArray(slots) &&
    targets.length > 1 &&
    !targets[0]?.resource &&
    listOf(place, rel);
  const fault = nextOf(place, rel) ? 'has more pages' : givesList && 'gives a list beside its members';
  if (fault)
    warn(session, 'incomplete', `"${rel}" at ${url} ${fault}: use client.items with { rel: '${rel}' }`);
}

function chosen(rel: string | LinkInterface): string | Link {
  return typeof rel === 'string' ? rel : Link.from(rel);
}

export async function followAll(
  place: Place,
  rel: string | LinkInterface,
  options: FollowOptions = {},
): Promise<Place[]> {
  options.signal?.throwIfAborted();
  const targets = [...targetsOf(place, chosen(rel), options)];
  if (typeof rel === 'string') reportShortfall(place, rel, targets);
  const places: Place[] = [];
  for (const reached of reachEach(place, targets, options)) places.push(await reached);
  return places;
}

export async function follow(
  place: Place,
  rel: string | LinkInterface,
  options: FollowOptions = {},
): Promise<Place> {
  const [target] = targetsOf(place, chosen(rel), options);
  if (target) return reach(place, target, options);
  const choice = [options.name, options.type, options.hreflang].filter((text) => text !== undefined);
  if (typeof rel === 'string' && !choice.length && relationOf(place, rel).slots) {
    reportUnreachable(place, rel);
    throw failure('missing', `The relation "${rel}" at ${place.url} is empty`);
  }
  throw failure('missing', noRelation(place, [rel, ...choice].join('" with "')));
}
