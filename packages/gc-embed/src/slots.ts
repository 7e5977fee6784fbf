import { type Link, LinksError, type Rel, Resource, relKey } from '@links/core';
import { isRecord } from '@links/plugin-kit';
import { groupBy } from '@links/plugin-kit/internal';

/** What the server puts in a slot, or in a reply, when a request fails. */
export interface GcError {
  code: string;
  message: string;
  /** Usually `{ status }`. */
  data: unknown;
  [key: string]: unknown;
}

export function isErrorBody(value: unknown): value is GcError {
  if (!isRecord(value)) return false;
  return (
    typeof value.code === 'string' &&
    typeof value.message === 'string' &&
    value.data !== undefined &&
    !value._links
  );
}

const ERROR_KEYS = ['code', 'message', 'data', 'additional_data', 'additional_errors'];

/** A slot has no status of its own. WordPress writes only these keys, so a body with others is a record, unless it names one. */
export function isErrorSlot(value: unknown): value is GcError {
  if (!isErrorBody(value)) return false;
  return Object(value.data).status >= 400 || Object.keys(value).every((key) => ERROR_KEYS.includes(key));
}

/** Says nothing of the cause, which may be private. */
export function failureBody(status = 500): GcError {
  return {
    code: 'rest_embed_failed',
    message: 'The linked resource could not be embedded.',
    data: { status },
  };
}

/** A link, and what the server embedded for it. A placeholder has neither a resource nor an error. */
export interface EmbeddedSlot<State extends object = Record<string, unknown>> {
  link: Link;
  /** A resource, or a collection. */
  resource?: Resource<State>;
  /** The error body of a sub-request that failed. */
  error?: GcError;
}

/**
 * Lines resources up with their relation's links. They go by `self` where that places them all, or where there
 * are too few to go by index. Those with no link come after the links' slots.
 */
export function alignSlots(
  links: readonly Link[],
  resources: readonly Resource[],
): readonly (Resource | undefined)[] {
  // Errors and placeholders have no `self`: a list that holds one is in order already.
  const isInOrder =
    links.length < 2 || resources.some(({ isError, isPlaceholder }) => isError || isPlaceholder);
  if (isInOrder) return resources;

  // Each href's indexes, last first, so that `pop` takes them in order.
  const free = groupBy([...links.keys()].reverse(), (index): string | undefined => links[index]?.href);
  const slots = links.map((): Resource | undefined => undefined);
  for (const resource of resources)
    slots[free.get(resource.getLink('self')?.href)?.pop() ?? slots.length] = resource;
  return resources.length < links.length || slots.length === links.length ? slots : resources;
}

/**
 * Each link of a relation, in either spelling, with what is embedded for it.
 *
 * @example
 * const [image] = embeddedSlots<Media>(post, 'wp:featuredmedia');
 * image?.resource?.state.source_url ?? image?.error?.code;
 */
export function embeddedSlots<State extends object = Record<string, unknown>>(
  resource: Resource<object>,
  rel: Rel,
): EmbeddedSlot<State>[] {
  if (!Resource.is(resource)) throw new LinksError('invalid', 'embeddedSlots takes a Resource');
  const links = resource.getLinksByRel(rel);
  const { curies } = resource;
  const given = Object.entries(resource.embedded).flatMap(([own, value]) =>
    relKey(own, curies) === relKey(rel, curies) ? value : [],
  );
  // `getEmbedded` has the same resources in the same order, as views that know their CURIEs.
  const views = resource.getEmbedded(rel).values();
  const slots = alignSlots(
    links,
    given.map((slot) => (slot.isError || slot.isPlaceholder ? slot : (views.next().value as Resource))),
  );
  return links.map((link, index) => {
    const slot = slots[index];
    if (!slot || slot.isPlaceholder) return { link };
    return slot.isError
      ? { link, error: slot.state as GcError }
      : { link, resource: slot as Resource<State> };
  });
}
