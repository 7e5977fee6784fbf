// What a write sends of a state that was read: a value goes back as it came.
import { LinksError } from '@links/core';
import { isRecord, writeJson } from '@links/plugin-kit';
import { groupBy } from '@links/plugin-kit/internal';
import { differences, judge, pathOf, type Schema, valueAt, withChanged } from '../schema.ts';
import { isSame, type Members, memberOf } from '../values.ts';

/** A record as it came, and as its schema's parse shows it. */
export interface Reading {
  came: Members;
  shown: Members;
}

/** What the caller left alone is given as it came, so a default that was filled in is absent again. */
function asItCame(given: unknown, shown: unknown, came: unknown): unknown {
  if (isSame(given, shown, true)) return came;
  if (Array.isArray(given) && Array.isArray(shown) && Array.isArray(came) && shown.length === came.length) {
    const places = groupBy(shown.keys(), (index) => writeJson(shown[index] ?? null));
    return given.map((entry, index) => {
      // An entry that was moved is found by its content. One that was edited stands where it stood.
      const place =
        places.get(writeJson(entry ?? null))?.shift() ?? (given.length === shown.length ? index : -1);
      return asItCame(entry, shown[place], came[place]);
    });
  }
  if (!isRecord(given) || !isRecord(shown) || !isRecord(came) || given.toJSON) return given;
  const unseen = Object.entries(came).filter(([name]) => !Object.hasOwn(shown, name));
  return { ...Object.fromEntries(unseen), ...membersAsTheyCame(given, { came, shown }) };
}

export function membersAsTheyCame(given: object, { came, shown }: Reading): Members {
  const entries = Object.entries(given).map(([name, value]) => [
    name,
    value === undefined ? value : asItCame(value, memberOf(shown, name), memberOf(came, name)),
  ]);
  return Object.fromEntries(entries);
}

/**
 * Throws for a new value that would be read back as another of its type, as 13 would where the schema turns cents into
 * units. Nothing tells which of the two the caller meant. A change that a second parse leaves alone only tidies.
 */
export async function checkEncoded(
  schema: Schema,
  given: object,
  body: Members,
  { came, shown }: Reading,
): Promise<void> {
  const leaves = differences(given, shown).filter((leaf) => valueAt(given, leaf) === valueAt(body, leaf));
  let next: unknown = { ...came, ...body };
  let read = await judge(schema, next);
  // Units such as 12.5 are no cents, and a stored 0 or null is the same in both. A whole number tells them apart.
  if (read.issues) {
    next = withChanged(next, leaves, (value) => (typeof value === 'number' ? Math.round(value) || 1 : value));
    read = await judge(schema, next);
  }
  const reread = read.issues ? undefined : await judge(schema, read.value);
  for (const leaf of leaves) {
    // Where the new record does not fit, the old one shows whether the member is decoded.
    const [from, to] = [reread ? next : came, reread ? read.value : shown].map((each) => valueAt(each, leaf));
    if (typeof to === typeof from && !isSame(from, to) && !isSame(to, valueAt(reread?.value, leaf))) {
      const at = `/${leaf.join('/')}`;
      const cure = 'start from visit.record, give the value as it is sent, and pass { asIs: true }';
      throw new LinksError('invalid', `The state's schema decodes "${at}": ${cure}`, { at });
    }
  }
}

/** Throws as a server's 412 would, where a member that is being sent has changed since it was `seen`. */
export function checkCurrent(given: object, seen: Members, now: Members): void {
  const moved = Object.keys(given).find(
    (name) => Object.hasOwn(seen, name) && !isSame(seen[name], memberOf(now, name)),
  );
  if (moved !== undefined)
    throw new LinksError('http', `"${moved}" has changed since it was read: get the record again`, {
      status: 412,
    });
}

/** Those of these members that a schema names, which shows in its refusal of a value that nothing takes. */
async function namedBy(schema: Schema | undefined, value: Members, names: string[]): Promise<Set<unknown>> {
  const probe = { ...value, ...Object.fromEntries(names.map((name) => [name, Number.NaN])) };
  const result = names.length ? await schema?.['~standard'].validate(probe) : undefined;
  return new Set(result?.issues?.map((issue) => pathOf(issue)[0]));
}

/**
 * The members that a PUT would erase, though the caller could not mean it: those that neither schema names, and those
 * of the state that were not in the summary which the caller `saw`.
 */
export async function carried(
  whole: Members,
  saw: Members,
  body: Members,
  state?: Schema,
  input?: Schema,
): Promise<Members> {
  const names = Object.keys(whole).filter((name) => !Object.hasOwn(body, name));
  const [inState, inInput] = [await namedBy(state, whole, names), await namedBy(input, body, names)];
  const isCarried = (name: string) => (inState.has(name) ? !Object.hasOwn(saw, name) : !inInput.has(name));
  return Object.fromEntries(names.filter(isCarried).map((name) => [name, whole[name]]));
}
