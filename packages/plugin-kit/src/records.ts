import { LocalizedText } from '@links/core';
import { NO_ENTRIES } from '@links/core/internal';

/** True for what JSON calls an object: not an array, `null`, a `Date` or a `Map`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** `record[key] = value`, for any key: plain assignment to `__proto__` would set the prototype. */
export function setOwn<Value>(record: Record<string, Value>, key: string, value: NoInfer<Value>): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A prototype with no keys. V8 keeps its heirs fast, unlike an object with no prototype. */
const NO_KEYS: object = /* @__PURE__ */ Object.create(null);

/** An empty record that needs no `setOwn`: `__proto__` and `constructor` are plain names in it. Give it to core to copy. */
export function bareRecord<Value>(): Record<string, Value> {
  return Object.create(NO_KEYS);
}

/** The JSON pointer (RFC 6901) of a member of the value at `parent`. The root's pointer is `''`. */
export function pointerTo(parent: string, key: string | number): string {
  const needsEscapes = typeof key === 'string' && (key.includes('~') || key.includes('/'));
  return `${parent}/${needsEscapes ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key}`;
}

/** `record[key]`, unless that is inherited, as `constructor` is. `undefined` for what is no object. */
export function ownValue(record: unknown, key: string): unknown {
  return typeof record === 'object' && record && Object.hasOwn(record, key)
    ? record[key as keyof object]
    : undefined;
}

/** True for text, a boolean, a finite number and a bigint. */
export function isScalar(value: unknown): value is string | number | boolean | bigint {
  return (
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    typeof value === 'bigint' ||
    Number.isFinite(value)
  );
}

/** True for a value that holds a `LocalizedText` with a language, which JSON would have as its text alone. */
export function hasLanguage(value: unknown): boolean {
  if (LocalizedText.is(value)) return value.language !== '';
  return typeof value === 'object' && !!value && Object.values(value).some(hasLanguage);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Member, Key>(
  members: Iterable<Member>,
  keyOf: (member: Member) => Key,
): Map<Key, [Member, ...Member[]]> {
  const groups = new Map<Key, [Member, ...Member[]]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return groups;
}

/** Whether a record has any member. Most links and resources share one empty record, which needs no look. */
export function hasKeys(record: object): boolean {
  if (record === NO_ENTRIES) return false;
  for (const _ in record) return true;
  return false;
}
