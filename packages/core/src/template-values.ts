import { invalid, isPlainObject, stringified } from './checks.ts';

/** A variable as RFC 6570 2.3 knows it: a string, or the members of a list or map. Only a map's have keys. */
export type TemplateValue = string | ([text: string] | [key: string, text: string])[];

/** The value of a variable. One that is absent has no members, like an empty list. */
export function templateValue(variables: object, name: string): TemplateValue {
  const textOf = (given: unknown): string => {
    const value = stringified(given);
    const isText =
      typeof value === 'string' ||
      typeof value === 'boolean' ||
      typeof value === 'bigint' ||
      Number.isFinite(value);
    // A lone surrogate has no UTF-8 form.
    if (!isText || /\p{Cs}/u.test(`${value}`))
      invalid(`Variable "${name}"`, 'well-formed text, or a flat list or map');
    return `${value}`;
  };
  const given: unknown =
    variables instanceof Map
      ? variables.get(name)
      : Object.hasOwn(variables, name)
        ? variables[name as keyof object]
        : [];
  const value = stringified(given) ?? [];
  if (!(Array.isArray(value) || value instanceof Map || isPlainObject(value))) return textOf(value);
  return (value instanceof Map ? [...value] : Object.entries(value))
    .filter(([, member]) => member != null)
    .map(([key, member]) => (Array.isArray(value) ? [textOf(member)] : [textOf(key), textOf(member)]));
}
