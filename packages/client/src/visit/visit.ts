import { readText } from '@links/plugin-kit';
import type { Visit } from '../types.ts';
import { submit, write } from './change.ts';
import { follow, followAll } from './follow.ts';
import type { Place } from './place.ts';
import { refresh } from './refresh.ts';
import { snapshotOf } from './snapshot.ts';

/** The key of a function, so that logging a visit shows no credentials. */
const PLACE = /* @__PURE__ */ Symbol();

type Backed = { [PLACE]?(): Place };

/** The place behind a visit. `undefined` for anything else. */
export function placeBehind(visit: unknown): Place | undefined {
  return (visit as Backed | undefined)?.[PLACE]?.();
}

/** The public face of a place. Its methods are closures, so that they work when destructured. */
export function visitOf(place: Place): Visit {
  const { url, resource, session } = place;
  const { status, headers, bytes } = place.reply;
  const visit = {
    url,
    status,
    headers,
    resource,
    isEmbedded: !!place.parent,
    follow: (rel, options) => follow(place, rel, options).then(visitOf),
    followAll: async (rel, options) => (await followAll(place, rel, options)).map(visitOf),
    submit: (action, values, options) => submit(place, action, values, options).then(visitOf),
    put: (body, options) => write(place, 'PUT', body, options).then(visitOf),
    patch: (body, options) => write(place, 'PATCH', body, options).then(visitOf),
    post: (body, options) => write(place, 'POST', body, options).then(visitOf),
    delete: (options) => write(place, 'DELETE', options?.body, options).then(visitOf),
    refresh: (options) => refresh(place, options).then(visitOf),
    bytes: () => bytes.slice(),
    text: () => readText(bytes, { ...session, headers }, { fallback: 'windows-1252' }),
    snapshot: () => snapshotOf(place),
  } as Visit & Backed;
  visit[PLACE] = () => place;
  return Object.freeze(visit);
}
