// What a request's path and query ask for, judged by what its route offers.
import type { DescribedRoute, Operator, RouteQuery, ValueType } from '@links/contract/description';
import { ownValue } from '@links/plugin-kit';
import { type QueryParameter, type RequestQuery, readQuery, refuseParameter } from '@links/plugin-kit/query';
import { joinNamed, type Model } from './model.ts';
import type { Condition } from './store.ts';
import { hasFormat, isDay, isTime, typedValue } from './values.ts';

/** A request's query, with its values in their types. A condition may still name a relation. */
export interface Asked extends Pick<RequestQuery, 'fields' | 'sort'> {
  include: string[];
  /** The filters, which are on a list's items. */
  where: Condition[];
  /** The query variables of the route's href, which are on the rows of its kind. */
  variables: Condition[];
  /** The parameters `size`, `after` and `number`. */
  page: Record<string, QueryParameter | undefined>;
}

/** The type of a field, or of the id that a relation or its key holds. */
export function typeOf(model: Model, name: string): ValueType {
  return model.kind.typeOf(joinNamed(model, name)?.name ?? name);
}

function conditionOf({ name, value }: QueryParameter, field: string, op: Operator, model: Model): Condition {
  const type = op === 'contains' ? 'string' : isTime(model.kind, field) ? 'date' : typeOf(model, field);
  // A database would read `01/02/2026` by its own settings, or compare it as text.
  const takesDay = op !== 'contains' && hasFormat(model.kind.state?.members.get(field), 'date');
  // A day stands for its first moment, so any other operator would put the rest of that day on the wrong side.
  const takesTime = type === 'date' && op !== 'gte' && op !== 'lt';
  const time = `ISO 8601 time with a zone, such as Z or %2B09:00${takesTime ? ' (only gte and lt take a day)' : ''}`;
  const noun = takesDay ? 'ISO 8601 day' : type === 'date' ? time : type;
  const typed = (text: string): unknown =>
    ((takesDay && !isDay(text)) || (takesTime && isDay(text)) ? undefined : typedValue(text, type)) ??
    refuseParameter(name, `has a value that is no ${noun}`);
  if (op !== 'in') return { field, op, value: typed(value) };
  return { field, op, value: value ? value.split(',').map(typed) : [] };
}

function refuseUnlisted(name: string, what: string, offered: readonly string[]): never {
  return refuseParameter(
    name,
    offered.length ? `takes only these ${what}: ${offered.join(', ')}` : 'is not supported',
  );
}

function filterOf(parameter: QueryParameter, { filter }: RouteQuery, model: Model): Condition {
  const [field = '', op = 'eq', extra] = parameter.keys;
  const operators = ownValue(filter, field) as readonly string[] | undefined;
  if (!operators) refuseUnlisted(parameter.name, 'fields', Object.keys(filter));
  if (extra || !operators.includes(op)) refuseUnlisted(parameter.name, 'operators', operators);
  return conditionOf(parameter, field, op as Operator, model);
}

function pageOf(parameters: QueryParameter[], { page }: RouteQuery): Asked['page'] {
  const offered = page ? ['size', page.by === 'number' ? 'number' : 'after'] : [];
  const given: Asked['page'] = {};
  for (const parameter of parameters) {
    const [key = 'number', extra] = parameter.keys;
    if (extra || !offered.includes(key)) refuseUnlisted(parameter.name, 'in its brackets', offered);
    if (given[key]) refuseParameter(parameter.name, 'is given twice');
    given[key] = parameter;
  }
  return given;
}

function checkFields(fields: Asked['fields'], offer: RouteQuery): void {
  for (const [type, names] of Object.entries(fields)) {
    const offered = ownValue(offer.fields, type) as readonly string[] | undefined;
    if (!offered) refuseUnlisted(`fields[${type}]`, 'types', Object.keys(offer.fields));
    if (!names.every((name) => offered.includes(name))) refuseUnlisted(`fields[${type}]`, 'names', offered);
  }
}

/** Reads a query, and throws the 400 for whatever the route does not offer. `passing` are the application's names. */
export function askedOf(
  href: string,
  { query: offer, method, action }: DescribedRoute,
  { own, item }: { own: Model; item: Model },
  passing: readonly string[],
): Asked {
  const { include = [], fields, sort, filter, page, others } = readQuery(href, offer);
  // Forms send the input of a method that has no body in the query.
  const input = method === 'GET' || method === 'DELETE' ? action?.input?.members : undefined;
  const ours = others.filter(
    ({ name, family }) => !passing.includes(name) && !passing.includes(family) && !input?.has(family),
  );
  const names = new Set<string>();
  for (const { name } of [...filter, ...ours]) {
    if (names.has(name))
      refuseParameter(name, 'is given twice: only the operator `in` takes several values, with commas');
    names.add(name);
  }
  const variables = ours.flatMap((parameter) => {
    const op =
      ownValue(offer.variables, parameter.name) ?? refuseParameter(parameter.name, 'is not supported');
    // A search form sends its empty boxes too.
    return parameter.value ? conditionOf(parameter, parameter.name, op as Operator, own) : [];
  });
  checkFields(fields, offer);
  const where = filter.map((parameter) => filterOf(parameter, offer, item));
  return { include, fields, sort, where, variables, page: pageOf(page, offer) };
}
