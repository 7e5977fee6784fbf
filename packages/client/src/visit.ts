import { expandLink, Link, LinksError, type Resource } from '@links/core';
import { warn } from '@links/plugin-kit';
import { exchange, type Reply } from './exchange.ts';
import { PARALLEL_REQUESTS } from './limits.ts';
import { readReply } from './read-reply.ts';
import { httpUrl, type Outgoing, type Session } from './session.ts';
import { submission } from './submission.ts';
import { type Target, targetsOf } from './targets.ts';
import type { CallOptions, FollowOptions, SubmitOptions, Visit } from './types.ts';

function missing(what: string, url: string, names: string[] = []): never {
  throw new LinksError(
    'missing',
    `No ${what} at ${url}${names.length ? `: there are ${[...new Set(names)].join(', ')}` : ''}`,
  );
}

/**
 * Targets resolve against the reply's URL, those of embedded resources too. `ownUrl` is
 * absent for an embedded resource with no address: an action must not take the one around it for its target.
 */
function visitOf(
  session: Session,
  reply: Reply,
  resource: Resource,
  isEmbedded: boolean,
  ownUrl?: string,
): Visit {
  const { url: base, status, headers } = reply;
  const url = ownUrl ?? base;

  async function reach({ link, embedded }: Target, { fresh, signal }: FollowOptions): Promise<Visit> {
    signal?.throwIfAborted();
    if (link?.attributes.deprecation) {
      warn(session, 'deprecated', `${link.href} is deprecated: ${link.getText('deprecation')}`);
    }
    if (embedded && !fresh) return visitOf(session, reply, embedded, true, link?.href);
    return request(
      session,
      { url: httpUrl(link?.href ?? missing('link to request', url)), method: 'GET' },
      signal,
    );
  }

  async function follow(rel: string, options: FollowOptions = {}): Promise<Visit> {
    const [target] = targetsOf(resource, base, rel, options);
    if (target) return reach(target, options);
    const rels = [...resource.getLinks().flatMap((link) => link.rels), ...Object.keys(resource.embedded)];
    return missing(`relation "${rel}"${options.name ? ` named "${options.name}"` : ''}`, url, rels);
  }

  async function followAll(rel: string, options: FollowOptions = {}): Promise<Visit[]> {
    options.signal?.throwIfAborted();
    const targets = targetsOf(resource, base, rel, options);
    const visits: Visit[] = [];
    while (visits.length < targets.length) {
      const batch = targets.slice(visits.length, visits.length + PARALLEL_REQUESTS);
      visits.push(...(await Promise.all(batch.map((target) => reach(target, options)))));
    }
    return visits;
  }

  async function submit(name: string, values?: object, options: SubmitOptions = {}): Promise<Visit> {
    const names = resource.actions.map((each) => each.name);
    const action = resource.getAction(name) ?? missing(`action "${name}"`, url, names);
    const href = action.href ?? resource.getLink('self')?.href ?? ownUrl ?? missing('link to request', url);
    const target = httpUrl(expandLink(new Link(href), options.variables).href, base);
    return request(session, submission(action, target, values), options.signal);
  }

  return Object.freeze({ url, status, headers, resource, isEmbedded, follow, followAll, submit }) as Visit;
}

export async function request(
  session: Session,
  outgoing: Outgoing,
  signal: CallOptions['signal'],
): Promise<Visit> {
  const reply = await exchange(session, outgoing, signal);
  const [resource, url] = readReply(session, reply);
  return visitOf(session, reply, resource, false, url);
}
