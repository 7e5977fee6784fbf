import type { Members } from '../href.ts';

/** A member of a record. A getter of its class counts; what every object inherits, such as `constructor`, does not. */
export function memberOf(record: object, name: string): unknown {
  const value = (record as Members)[name];
  const mayBeInherited = typeof value === 'function' || name === '__proto__';
  return mayBeInherited && !Object.hasOwn(record, name) ? undefined : value;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
