import { type Action, Link, LinksError } from '@links/core';
import { isRecord, warn } from '@links/plugin-kit';
import { mergeHeaders, typeAmong } from '../http/headers.ts';
import { JSON_TYPE, mediaTypeOf } from '../media-types.ts';
import { failure, lacking } from '../messages.ts';
import { outgoing, takesBody } from '../requests/body.ts';
import { submission } from '../requests/submission.ts';
import type { SubmitOptions, WriteOptions } from '../types.ts';
import { httpUrl } from '../urls.ts';
import { addressOf, isDestructive, urlFor } from './address.ts';
import { hrefOf, pathGapsOf, warnOfGaps } from './expand.ts';
import { open } from './open.ts';
import type { Place } from './place.ts';

/** The options, with the header that `ifMatch` asks for. */
function withPrecondition({ parent, reply, url }: Place, options: WriteOptions): WriteOptions {
  if (!options.ifMatch) return options;
  const etag = !parent && reply.headers.get('etag');
  const cure = parent || reply.method !== 'GET' ? 'refresh the visit first' : 'the server gave none';
  if (!etag) throw failure('missing', `No ETag for ifMatch at ${url}: ${cure}`);
  return { ...options, headers: mergeHeaders({ 'if-match': etag }, options.headers) };
}

function actionOf({ resource, url }: Place, chosen: string | Action): Action {
  if (typeof chosen !== 'string') {
    if (chosen?.fields) return chosen;
    throw failure('invalid', 'The action must be an Action, or the name of one');
  }
  const action = resource.getAction(chosen);
  if (action) return action;
  const names = resource.actions.map(({ name }) => name);
  throw failure('missing', lacking(`action "${chosen}"`, url, names));
}

/** An action with no href goes to `self`, unless that is an embedded resource's and no address. */
function targetOf(place: Place, { href, method }: Action, variables?: object): URL {
  const self = place.parent && !addressOf(place) ? undefined : place.resource.getLink('self');
  const link = new Link(href ?? self?.href ?? urlFor(place, method));
  const gaps = takesBody(method) ? pathGapsOf(link, variables, isDestructive(method)) : [];
  if (gaps.length)
    throw failure('missing', `No value for ${gaps.join(', ')} in ${link.href}: pass variables`);
  warnOfGaps(place, link, variables);
  return httpUrl(hrefOf(place, link, variables), place.reply.url);
}

export async function submit(
  place: Place,
  chosen: string | Action,
  given?: object,
  options: SubmitOptions = {},
): Promise<Place> {
  const action = actionOf(place, chosen);
  const request = submission(place, action, targetOf(place, action, options.variables), given, options);
  return open(place.session, request, withPrecondition(place, options));
}

/** A parser takes a record's links and items out of its state, so a PUT of that state erases them. */
function warnOfErased({ session, resource: { shape, state }, url }: Place, body: unknown): void {
  const taken = (shape?.notInState ?? []) as string[];
  const erased = taken.filter((key) => isRecord(body) && body[key] === state[key]);
  try {
    if (erased.length)
      warn(session, 'lossy', `A PUT of the state to ${url} erases what it lacks: ${erased.join(', ')}`);
  } catch {
    // It may well be meant, so even strict mode sends it.
  }
}

/**
 * A request to the resource's own URL. Data goes as `application/json`, since most servers of HAL and the like read
 * nothing else. One that refuses it, as JSON:API's must, is asked again in the type that the resource came in.
 */
export async function write(
  place: Place,
  method: string,
  body: string | object | undefined,
  given: WriteOptions = {},
): Promise<Place> {
  const { session, reply } = place;
  const url = httpUrl(urlFor(place, method), reply.url);
  const options = withPrecondition(place, given);
  const request = outgoing(session, url, { ...options, method, body });
  if (method === 'PUT') warnOfErased(place, body);
  try {
    return await open(session, request, options);
  } catch (error) {
    const contentType = mediaTypeOf(reply.headers.get('content-type'));
    const wasOurChoice =
      !options.contentType &&
      typeof request.body === 'string' &&
      typeAmong(request.defaults, options.headers) === JSON_TYPE;
    if (!(LinksError.is(error) && error.status === 415 && wasOurChoice && contentType.endsWith('+json')))
      throw error;
    return open(session, { ...request, contentType }, options);
  }
}
