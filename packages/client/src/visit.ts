import { Link, LinksError, type Resource } from '@links/core';
import { warn } from '@links/plugin-kit';
import { exchange } from './exchange.ts';
import { readReply } from './read-reply.ts';
import { httpUrl, type Outgoing, type Session } from './session.ts';
import { submission } from './submission.ts';
import { absolute, type Target, targetsOf } from './targets.ts';
import type { CallOptions, FollowOptions, SubmitOptions, Visit } from './types.ts';

/** How many requests `followAll` has under way at once: what browsers allow for one host. */
const PARALLEL_REQUESTS = 6;

type VisitData = Pick<Visit, 'url' | 'status' | 'headers' | 'resource' | 'isEmbedded'>;

function missing(what: string, url: string, names: string[]): never {
  throw new LinksError(
    'missing',
    `No ${what} at ${url}. There are: ${[...new Set(names)].join(', ') || 'none'}`,
  );
}

/** `base` is the URL of the document, against which the targets of its embedded resources resolve too. */
function visitOf(session: Session, base: string, data: VisitData): Visit {
  const { url, resource } = data;

  async function reach({ link, embedded }: Target, { fresh, signal }: FollowOptions): Promise<Visit> {
    signal?.throwIfAborted();
    const notice = link?.attributes.deprecation;
    if (notice)
      warn(
        session,
        'deprecated',
        `The link to ${link.href} is deprecated: ${link.getText('deprecation') ?? ''}`,
      );
    if (link && (fresh || !embedded))
      return request(session, { url: httpUrl(link.href), method: 'GET' }, signal);
    if (fresh) throw new LinksError('missing', `A resource embedded at ${url} has no link to request it by`);
    return visitOf(session, base, {
      ...data,
      url: link?.href ?? url,
      resource: embedded as Resource,
      isEmbedded: true,
    });
  }

  const visit = {
    ...data,
    async follow(rel: string, options: FollowOptions = {}) {
      const [target] = targetsOf(resource, base, rel, options);
      const rels = (): string[] => [
        ...resource.links.links.flatMap((link) => link.rels),
        ...Object.keys(resource.embedded),
      ];
      return reach(
        target ?? missing(`relation "${rel}"${options.name ? ` named "${options.name}"` : ''}`, url, rels()),
        options,
      );
    },
    async followAll(rel: string, options: FollowOptions = {}) {
      options.signal?.throwIfAborted();
      const targets = [...targetsOf(resource, base, rel, options)];
      const visits: Visit[] = [];
      for (let start = 0; start < targets.length; start += PARALLEL_REQUESTS) {
        const batch = targets.slice(start, start + PARALLEL_REQUESTS);
        visits.push(...(await Promise.all(batch.map((target) => reach(target, options)))));
      }
      return visits;
    },
    async submit(name: string, values?: object, options: SubmitOptions = {}) {
      const action =
        resource.getAction(name) ??
        missing(
          `action "${name}"`,
          url,
          resource.actions.map((each) => each.name),
        );
      // An embedded resource with no address must not be taken for the document around it.
      const ownUrl = data.isEmbedded && url === base ? undefined : url;
      const href =
        action.href ??
        resource.getLink('self')?.href ??
        ownUrl ??
        missing(`target for action "${name}"`, url, []);
      const target = httpUrl(absolute(new Link(href), base, options.variables).href);
      return request(session, submission(action, target, values), options.signal);
    },
  };
  return Object.freeze(visit) as Visit;
}

export async function request(
  session: Session,
  outgoing: Outgoing,
  signal: CallOptions['signal'],
): Promise<Visit> {
  const reply = await exchange(session, outgoing, signal);
  const [resource, url] = readReply(session, reply);
  return visitOf(session, reply.url, {
    url,
    status: reply.status,
    headers: reply.headers,
    resource,
    isEmbedded: false,
  });
}
