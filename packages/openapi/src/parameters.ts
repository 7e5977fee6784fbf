// What a route takes in its path and its query.
import type { DescribedKind, DescribedRoute, Operator } from '@links/contract/description';
import { listOf, type Schema, schemaOfType, TEXT } from './schemas.ts';

export interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header';
  description?: string;
  required?: boolean;
  explode?: boolean;
  allowEmptyValue?: boolean;
  schema: Schema;
}

const MEANINGS: Record<Operator, string> = {
  eq: 'is this',
  in: 'is one of these',
  lt: 'is below this',
  lte: 'is at most this',
  gt: 'is above this',
  gte: 'is at least this',
  contains: 'contains this text, in any case',
};

/** OpenAPI's templates have no operators: `/orders{/id}` is `/orders/{id}`. */
export function pathOf({ path }: DescribedRoute): string {
  return path.replace(/\{([+/.]?)([^}]*)\}/g, (_, operator: string, list: string) => {
    const lead = operator.replace('+', '');
    return (
      lead +
      list
        .split(',')
        .map((name) => `{${name.replace(/[:*].*/, '')}}`)
        .join(lead || ',')
    );
  });
}

/** A path without its variables' names, which is what a request must match. */
export function patternOf(path: string): string {
  return path.replace(/\{[^}]*\}/g, '{}');
}

/** A variable that the state does not name may be a to-one's key: `{issueId}` in `/issues/{issueId}/comments`. */
export function pathParameters(route: DescribedRoute, routes: readonly DescribedRoute[]): Parameter[] {
  const path = pathOf(route);
  const own = route.kind.items ?? route.kind;
  const parents = [...own.relations.values()].flatMap(({ isMany, target }) => (isMany ? [] : target));
  return route.pathVariables.map((name) => {
    const beginning = patternOf(path.slice(0, path.indexOf(`{${name}}`) + name.length + 2));
    const isOwn = name === own.key || own.state?.members.has(name);
    const parent = routes.find(
      (each) => parents.includes(each.kind) && patternOf(pathOf(each)) === beginning,
    );
    const type =
      parent && !isOwn ? parent.kind.typeOf(parent.pathVariables.at(-1) as string) : own.typeOf(name);
    return { name, in: 'path', required: true, schema: schemaOfType(type) };
  });
}

/** A list goes in one parameter, with commas. */
function inQuery(name: string, description: string, schema: Schema): Parameter {
  return { name, in: 'query', description, ...(schema.type === 'array' && { explode: false }), schema };
}

function someOf(name: string, description: string, offered: readonly string[]): Parameter[] {
  return offered.length ? [inQuery(name, description, listOf({ ...TEXT, enum: offered }))] : [];
}

function condition(name: string, field: string, operator: Operator, kind: DescribedKind): Parameter {
  const [only, other] = kind.state?.members.get(field)?.branches ?? [];
  const typed = schemaOfType(operator === 'contains' ? 'string' : kind.typeOf(field));
  const choices = !other && (operator === 'eq' || operator === 'in') && only?.enum;
  const value = choices ? { ...typed, enum: choices.filter((choice) => choice !== null) } : typed;
  const description = `Only where \`${field}\` ${MEANINGS[operator]}.`;
  if (operator !== 'in') return inQuery(name, description, value);
  // OpenAPI would have an encoded comma be part of a value, but `URLSearchParams` encodes those between values too.
  // An empty entry alone would be an empty list.
  const entry = value.type === 'string' ? { ...value, pattern: '^[^,]+$' } : value;
  return inQuery(name, `${description} Every comma separates, even an encoded one.`, listOf(entry));
}

function pageParameters({ query: { page } }: DescribedRoute): Parameter[] {
  if (!page) return [];
  const count = { type: 'integer', minimum: 1 };
  const size = inQuery('page[size]', 'How many items a page has.', {
    ...count,
    maximum: page.max,
    default: page.size,
  });
  if (page.by === 'cursor')
    return [size, inQuery('page[after]', 'The cursor in the `next` link of the page before.', TEXT)];
  return [
    size,
    inQuery('page[number]', 'Which page to give.', { ...count, default: 1 }),
    inQuery('page', 'Short for `page[number]`.', count),
  ];
}

export function queryParameters(route: DescribedRoute, maySelect: boolean): Parameter[] {
  const { variables, filter, sort, include, fields } = route.query;
  const own = route.kind.items ?? route.kind;
  const needed = route.items ? [] : ((route.action?.href ?? route.kind.href)?.required ?? []);
  const filters = Object.entries(filter).flatMap(([field, operators]) =>
    operators.map((operator) => {
      const name = operator === 'eq' ? `filter[${field}]` : `filter[${field}][${operator}]`;
      return condition(name, field, operator, route.items ?? own);
    }),
  );
  const orders = sort.flatMap((field) => [field, `-${field}`]);
  return [
    ...Object.entries(variables).map(([name, operator]) => ({
      ...condition(name, name, operator, own),
      // The server takes an empty one for a search form's empty box, and so for no condition.
      ...(needed.includes(name) ? { required: true } : { allowEmptyValue: true }),
    })),
    ...filters,
    ...someOf('sort', 'The order. A minus makes it descend.', orders),
    ...pageParameters(route),
    ...someOf('include', 'The related records to send along, in a format that can embed them.', include),
    ...Object.entries(maySelect ? fields : {}).flatMap(([type, names]) =>
      someOf(`fields[${type}]`, 'The only members to send of this type.', names),
    ),
  ];
}
