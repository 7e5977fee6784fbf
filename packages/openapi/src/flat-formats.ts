// The shapes of replies in plain JSON and HAL, where a record's members stand beside its links.
import type { DescribedKind, DescribedRoute } from '@links/contract/description';
import { LinksError } from '@links/core';
import { listOf, mapValues, objectOf, type Schema, type Schemas, TEXT } from './schemas.ts';

/** What a page by number says beside its list's own state. */
export function totalsOf({ query }: DescribedRoute): Record<string, Schema> {
  const count = { type: 'integer', minimum: 0 };
  return query.page?.by === 'number' ? { total: count, totalPages: count } : {};
}

/** A kind's state, with a format's own members and no others. A to-many's page has no kind. */
function stateWith(
  schemas: Schemas,
  kind: DescribedKind | undefined,
  properties: Record<string, Schema>,
  required: string[],
): Schema {
  const taken = ['links', '_links'].find((name) => name in properties && kind?.state?.members.has(name));
  if (taken)
    throw new LinksError(
      'invalid',
      `A format has its links under "${taken}": rename that member of ${kind?.state?.at}`,
    );
  const own = { type: 'object', properties, ...(required.length > 0 && { required }) };
  return { ...(kind ? { allOf: [schemas.ofKind(kind), own] } : own), unevaluatedProperties: false };
}

export function plainJsonReply(route: DescribedRoute, schemas: Schemas): Schema {
  const link = schemas.named('link', 'Link', () => ({
    type: 'object',
    description: 'A link or, with a method, an action that the caller may take.',
    properties: { rel: TEXT, href: TEXT, method: TEXT, title: TEXT },
    required: ['rel', 'href'],
  }));
  const links = listOf(link);
  const { gives, items } = route;
  if (!items) return stateWith(schemas, gives, { links }, []);
  const records = listOf(stateWith(schemas, items, { links }, []));
  return stateWith(schemas, gives, { ...totalsOf(route), items: records, links }, ['items']);
}

function halLinks(schemas: Schemas): Schema {
  const link = schemas.named('halLink', 'HalLink', () => ({
    type: 'object',
    properties: { href: TEXT, templated: { type: 'boolean' }, title: TEXT },
    required: ['href'],
  }));
  return schemas.named('halLinks', 'HalLinks', () => ({
    type: 'object',
    description: 'Links by their relation.',
    additionalProperties: { oneOf: [link, listOf(link)] },
  }));
}

/** `include` has the paths that may be embedded from here. */
function halRecord(kind: DescribedKind, include: readonly string[], schemas: Schemas): Schema {
  const embedded = [...kind.relations].filter(([name]) => include.includes(name));
  const _embedded = mapValues(embedded, ({ target, isMany }, name) => {
    const further = include.flatMap((path) =>
      path.startsWith(`${name}.`) ? path.slice(name.length + 1) : [],
    );
    const record = halRecord(target, further, schemas);
    return isMany ? listOf(record) : record;
  });
  const own = { _links: halLinks(schemas), ...(embedded.length > 0 && { _embedded: objectOf(_embedded) }) };
  return stateWith(schemas, kind, own, []);
}

export function halReply(route: DescribedRoute, schemas: Schemas): Schema {
  const { gives, items, query } = route;
  if (!items) return halRecord(gives as DescribedKind, query.include, schemas);
  const _embedded = objectOf({ item: listOf(halRecord(items, query.include, schemas)) }, ['item']);
  return stateWith(schemas, gives, { ...totalsOf(route), _links: halLinks(schemas), _embedded }, [
    '_embedded',
  ]);
}

/** RFC 9457, in which both formats refuse. */
export function problem(schemas: Schemas): Schema {
  const violation = {
    type: 'object',
    properties: { field: TEXT, rule: TEXT, message: TEXT },
    required: ['field', 'message'],
  };
  return schemas.named('problem', 'Problem', () => ({
    type: 'object',
    description:
      'Why a request was refused. `parameter`, `pointer` or `header` names the place of its fault.',
    properties: {
      type: TEXT,
      title: TEXT,
      status: { type: 'integer' },
      detail: TEXT,
      parameter: TEXT,
      pointer: TEXT,
      header: TEXT,
      errors: listOf(violation),
    },
    required: ['title', 'status'],
  }));
}
