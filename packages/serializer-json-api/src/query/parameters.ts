import { LinksError } from '@links/core';
import { setOwn } from '@links/plugin-kit';

const MAX_LENGTH = 8192;
const MAX_PATHS = 64;
const MAX_PATH_DEPTH = 8;

/** A query parameter, with its name taken apart (JSON:API 1.1, "Query Parameter Families"). */
export interface Parameter {
  name: string;
  /** The base name: `page` for `page[size]`. */
  family: string;
  /** What each pair of brackets holds. `undefined` when the name is malformed. */
  keys: string[] | undefined;
  value: string;
}

/** The request's fault. Its message names the parameter, and never repeats a value. */
export function refuse({ name }: Pick<Parameter, 'name'>, reason: string, code = 'invalid'): never {
  throw new LinksError(code, `The query parameter ${JSON.stringify(name)} ${reason}`, {
    fault: { status: 400, parameter: name },
  });
}

/** Looser than a member name, since real records have names such as `_id`. */
function isKey(key: string): boolean {
  return !key || (/[a-z\d\u0080-\uffff]/i.test(key) && !/[[\]]/.test(key));
}

function parameterOf([name, value]: [string, string]): Parameter {
  const [family = ''] = name.split('[', 1);
  if (family === name) return { name, family, keys: [], value };
  const keys = name.slice(family.length + 1, -1).split('][');
  return { name, family, keys: name.endsWith(']') && keys.every(isKey) ? keys : undefined, value };
}

/** The parameters in the query of a URL or a path. */
export function parametersOf(url: string | URL): Parameter[] {
  const [address = ''] = `${url}`.split('#', 1);
  const query = address.includes('?') ? address.slice(address.indexOf('?')) : '';
  if (query.length > MAX_LENGTH)
    throw new LinksError('limit', `The query is longer than ${MAX_LENGTH} characters`, {
      fault: { status: 400 },
    });
  return Array.from(new URLSearchParams(query), parameterOf);
}

/** The members of the comma-separated lists that parameters hold, without repeats. */
function membersOf(parameters: Parameter[]): string[] {
  const members = parameters.flatMap((parameter) => {
    const own = parameter.value ? parameter.value.split(',') : [];
    return own.includes('') ? refuse(parameter, 'has an empty name in its list') : own;
  });
  return [...new Set(members)];
}

/** The list that `include` or `sort` gives, or `undefined` when the query does not have it. */
export function readNames(parameters: Parameter[], family: 'include' | 'sort'): string[] | undefined {
  const own = parameters.filter((parameter) => parameter.family === family);
  for (const parameter of own) if (parameter.name !== family) refuse(parameter, 'takes no brackets');
  return own.length ? membersOf(own) : undefined;
}

export function readInclude(parameters: Parameter[]): string[] | undefined {
  const paths = readNames(parameters, 'include');
  const include = { name: 'include' };
  if (paths && paths.length > MAX_PATHS) refuse(include, `has more than ${MAX_PATHS} paths`, 'limit');
  for (const path of paths ?? []) {
    const names = path.split('.');
    if (names.length > MAX_PATH_DEPTH)
      refuse(include, `has a path of more than ${MAX_PATH_DEPTH} relationships`, 'limit');
    if (names.includes('')) refuse(include, 'has an empty name in a path');
  }
  return paths;
}

/** The parameters of one family, by what their brackets hold: `a.b` for `filter[a][b]` and `filter[a][b][]`. */
export function groupFamily(parameters: Parameter[], family: string): Map<string, Parameter[]> {
  const groups = new Map<string, Parameter[]>();
  for (const parameter of parameters) {
    if (parameter.family !== family) continue;
    const key = (parameter.keys ?? refuse(parameter, 'has a malformed name')).filter(Boolean).join('.');
    groups.set(key, [...(groups.get(key) ?? []), parameter]);
  }
  return groups;
}

export function readFields(parameters: Parameter[]): Record<string, string[]> {
  const fields: Record<string, string[]> = {};
  for (const [type, own] of groupFamily(parameters, 'fields')) {
    for (const parameter of own)
      if (!type || parameter.keys?.length !== 1) refuse(parameter, 'must name one type: fields[TYPE]');
    setOwn(fields, type, membersOf(own));
  }
  return fields;
}
