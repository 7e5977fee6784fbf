// An edit changes only what its sender changed. What the sender could not see, or not send back, stays as it is stored.
import { type DescribedAction, isSame } from '@links/contract/description';
import { LinksError } from '@links/core';
import { type RequestBody, refusal } from '@links/http';
import { isRecord, ownValue, type Violation } from '@links/plugin-kit';
import { idsOf, type Join, joinNamed, type Model } from './model.ts';
import type { Reader } from './reader.ts';
import { hasFinerDigits, isRenamed, isRounded } from './rounding.ts';
import { type Row, textOf } from './store.ts';
import { described } from './values.ts';

/** The record that an edit is about. */
export interface Edited {
  model: Model;
  row: Row;
  /** What the caller sees of it. */
  record: Row;
  /** What the caller was sent of that. */
  state: Row;
  reader: Reader;
  body: RequestBody;
}

/** `given` is `undefined` where the body does not name the relation. */
async function keptRelation({ model, row, record, reader }: Edited, join: Join, given: unknown) {
  const seen = record[join.name];
  const typed = (id: unknown) => described(id, model.kind.typeOf(join.name));
  if (join.key)
    return given === undefined || (given === null && seen === null) ? typed(row[join.key]) : given;
  const ids = given === undefined ? seen : given;
  if (!join.through || !Array.isArray(ids)) return ids;
  const visible = new Set((seen as unknown[]).map(textOf));
  const [kept, named, met] = [[...ids], new Set(ids.map(textOf)), new Set<string>()];
  // A pair that was not shown keeps its place: a hidden record's, or the repeat of one that stays.
  for (const [index, id] of (await reader.pairedIds(join, row[model.key])).entries()) {
    const text = textOf(id);
    if (!visible.has(text) || (met.has(text) && named.has(text))) kept.splice(index, 0, typed(id));
    met.add(text);
  }
  return kept;
}

/** Whoever may not see a member may not replace it either. A blank only fills a place, where the body `needs` one. */
function keptHidden(name: string, stored: unknown, given: unknown, needs: boolean): unknown {
  if (given === undefined || (needs && (given === null || given === ''))) return stored;
  throw refusal({ status: 403, detail: `You may not change "${name}"` });
}

/** A time was sent to the millisecond. If it comes back so, it gets the digits that the database has beyond that. */
function keptTime({ model }: Edited, name: string, stored: Date, given: string): string {
  const exact = model.store?.exactOf?.(stored);
  // PostgreSQL stores the text of a `timestamp` without its zone.
  if (exact && !exact.endsWith('Z')) {
    const cure = 'make it a timestamptz, or run with TZ=UTC';
    throw new LinksError('invalid', `"${name}" has no zone, so each write would move it: ${cure}`);
  }
  return exact && hasFinerDigits(exact) && Date.parse(given) === +stored && !hasFinerDigits(given)
    ? exact
    : given;
}

/** Within a JSON column, what the state's schema does not name was not `shown`. */
function withUnseen(stored: unknown, shown: unknown, given: unknown): unknown {
  if (Array.isArray(given) && Array.isArray(stored) && Array.isArray(shown)) {
    if (isSame(given, shown))
      return given.map((entry, index) => withUnseen(stored[index], shown[index], entry));
    if (!given.length || isSame(withUnseen(stored, shown, shown), shown)) return given;
    // Nothing tells which entry of the new list is which of the old.
    const cure = "name all of its entries' members in the state";
    throw new LinksError('invalid', `An edit of a list would erase members that were not sent: ${cure}`);
  }
  if (!isRecord(stored) || !isRecord(shown) || !isRecord(given) || stored.toJSON || given.toJSON)
    return given;
  const unseen = Object.entries(stored).filter(([name]) => !Object.hasOwn(shown, name));
  const seen = Object.entries(given).map(([name, value]) => [
    name,
    withUnseen(ownValue(stored, name), ownValue(shown, name), value),
  ]);
  return Object.fromEntries([...unseen, ...seen]);
}

/** Whether a value differs from what its sender can see under that name. What is hidden must not decide it. */
async function isChange({ model, row, record, state, reader, body }: Edited, name: string, given: unknown) {
  const join = joinNamed(model, name);
  if (!join || Object.hasOwn(state, name))
    return !!model.kind.state?.members.has(name) && !isSame(given, ownValue(state, name));
  const ids = [idsOf(given, join) ?? []].flat();
  const [loaded] = join.key || join.isInput ? [record] : await reader.records(model, [row], [join.name]);
  const seen = [idsOf(loaded?.[join.name], join) ?? []].flat();
  // An embedded copy may show no id. It is then known by its `self`, which `strayCopyIn` checks.
  if (ids.some(isRecord)) return ids.length !== seen.length || body.selvesOf(name).length !== seen.length;
  return !isSame(ids.map(textOf).sort(), seen.map(textOf).sort());
}

/** An edit may repeat a member that its action does not take. A new value for one must not be dropped in silence. */
export async function unchangeableIn(edited: Edited, others: [string, unknown][]): Promise<Violation[]> {
  const violations: Violation[] = [];
  for (const [field, given] of others)
    if (await isChange(edited, field, given))
      violations.push({ field, rule: 'type', message: 'This action cannot change it: leave it out' });
  return violations;
}

/** The ids of each required relation that an edit's body does not name, as text, for its schema to find. */
export function unnamedRelations(
  { model, row, record }: Edited,
  action: DescribedAction,
  submitted: Row,
): Row {
  const entries = [...(action.input?.members.values() ?? [])].flatMap(({ name, isRequired }): unknown[][] => {
    const join = joinNamed(model, name);
    if (!join || !isRequired || submitted[name] !== undefined || action.method === 'PATCH') return [];
    if (!join.key) return [[name, (record[join.name] as unknown[]).map(textOf)]];
    return [[name, row[join.key] == null ? null : textOf(row[join.key])]];
  });
  return Object.fromEntries(entries);
}

/** Completes an edit's `input`. `submitted` is its body, before the schema filled in any default. */
export async function keepStored(
  edited: Edited,
  action: DescribedAction,
  submitted: Row,
  input: Row,
): Promise<void> {
  const { model, row, state, reader } = edited;
  for (const { name, isRequired } of action.input?.members.values() ?? []) {
    const isNamed = submitted[name] !== undefined;
    // A PATCH leaves out what it does not change, and a schema may rename what it was given.
    if (!Object.hasOwn(input, name) && (isNamed || action.method === 'PATCH')) continue;
    const given = isNamed ? input[name] : undefined;
    const [join, stored] = [joinNamed(model, name), row[name]];
    if (join) input[name] = await keptRelation(edited, join, given);
    else if (reader.hides(model, row, name))
      input[name] = keptHidden(name, stored, given, isRequired || action.method !== 'PATCH');
    else if (stored instanceof Date && typeof given === 'string')
      input[name] = keptTime(edited, name, stored, given);
    else if (isNamed) input[name] = withUnseen(stored, state[name], given);

    const exact = stored && typeof stored === 'object' ? model.store?.exactOf?.(stored) : stored;
    if (join || typeof exact !== 'string') continue;
    const renames = typeof stored === 'object' && input[name] != null && isRenamed(stored, exact);
    if (!renames && !isRounded(stored, exact, input[name])) continue;
    const isUntouched = typeof given !== 'object' || isSame(given, stored) || isSame(given, state[name]);
    if (action.method !== 'PATCH' || isRequired || !isUntouched) refuseChange(name, renames);
    delete input[name];
  }
}

function refuseChange(name: string, renames: boolean): never {
  const cure = renames
    ? 'its keys are renamed when read, so give CamelCasePlugin maintainNestedObjectKeys'
    : 'take it as text, such as z.iso.datetime(), or make the column coarser, such as timestamptz(3)';
  throw new LinksError(
    'invalid',
    `"${name}" would change, as its input's type cannot hold what is stored: ${cure}`,
  );
}
