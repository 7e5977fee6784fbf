import { invalid, isPlainObject, stringified } from './checks.ts';
import { LinksError } from './links-error.ts';

/** A variable as RFC 6570 2.3 knows it: a string, a list, or a map as its pairs. */
export type TemplateValue = string | { list: string[] } | { pairs: [string, string][] };

function textOf(value: unknown, name: string): string {
  const isScalar = ['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value);
  const text = isScalar ? `${value}` : stringified(value);
  if (typeof text !== 'string') invalid(`Variable "${name}"`, 'text, or a flat list or map');
  if (/\p{Cs}/u.test(text)) throw new LinksError('invalid', `Variable "${name}" holds a lone surrogate`);
  return text;
}

/** The value of a variable. An empty list or map counts as undefined (RFC 6570 2.3). */
export function templateValue(variables: object, name: string): TemplateValue | undefined {
  const value: unknown =
    variables instanceof Map
      ? variables.get(name)
      : Object.hasOwn(variables, name)
        ? variables[name as keyof object]
        : undefined;
  if (value == null) return;
  if (Array.isArray(value)) {
    const list = value.filter((member) => member != null).map((member) => textOf(member, name));
    return list.length ? { list } : undefined;
  }
  if (!(value instanceof Map || isPlainObject(value)) || stringified(value) !== value)
    return textOf(value, name);
  const pairs = (value instanceof Map ? [...value] : Object.entries(value))
    .filter(([, member]) => member != null)
    .map(([key, member]): [string, string] => [textOf(key, name), textOf(member, name)]);
  return pairs.length ? { pairs } : undefined;
}
