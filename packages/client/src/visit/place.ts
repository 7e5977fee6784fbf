import type { Link, Parser, Resource } from '@links/core';
import type { Reply, Session } from '../session.ts';
import type { Relation } from './relation.ts';

/** From a resource to one that it embeds: the relation, and the index in `getEmbedded`. */
export type Step = [rel: string, index: number];

/**
 * Why the URL of a GET may not be the resource's address. `related`: it is a JSON:API related link. `unsure`: the
 * caller may not have meant that URL, so it may be the list that a record is in. `gap`: its path lacks a variable.
 */
export type Way = 'related' | 'unsure' | 'gap';

/** What a visit knows. Targets resolve against the reply's URL, those of embedded resources too. */
export interface Place {
  session: Session;
  reply: Reply;
  /** The parser that read the body. */
  parser: Parser | undefined;
  /** The hrefs of the reply's `Link` header. */
  headerHrefs: Set<string>;
  resource: Resource;
  url: string;
  /** Says why the body was not read, if there is one and no parser for it. */
  unread?: string | undefined;
  way?: Way | undefined;
  /** For an embedded resource: what embeds it, where, and the link that it stands in for. */
  parent?: Place;
  step?: Step;
  link?: Link | undefined;
  /** For a restored visit: the address that it had, or `null` for none. */
  storedAddress?: string | null | undefined;
  /** The relations that have been followed, so that following each of many targets is linear in all. */
  relations?: Map<string, Relation> | undefined;
}

export function embeddedPlace(
  parent: Place,
  step: Step,
  resource: Resource,
  href?: string,
  link?: Link,
): Place {
  const { session, reply, parser, headerHrefs } = parent;
  return { session, reply, parser, headerHrefs, resource, url: href ?? reply.url, parent, step, link };
}

export function isJsonApi({ parser }: Place): boolean {
  return parser?.mediaTypes[0] === 'application/vnd.api+json';
}

/** A record's id. A feed and a FHIR bundle have one too, but are lists. */
export function idOf({ parser, resource: { state, isCollection } }: Place): unknown {
  const isFeed = isCollection && parser?.mediaTypes[0] === 'application/atom+xml';
  return isFeed || state.resourceType === 'Bundle' ? undefined : (state.id ?? undefined);
}

/** The `next` link that a parser made from a cursor and the reply's URL, as if that were the whole request. */
export function derivedNextOf({ shape }: Resource): Link | undefined {
  return shape?.derivedNext as Link | undefined;
}
