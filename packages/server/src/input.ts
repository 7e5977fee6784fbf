// What an input's schema cannot know: which members are keys, which records exist, and what can be stored.
import { type DescribedAction, isSame } from '@links/contract/description';
import { Action, type LinkSet } from '@links/core';
import { LONE_SURROGATE } from '@links/core/internal';
import { type RequestBody, refusal } from '@links/http';
import { isRecord, ownValue, type Violation } from '@links/plugin-kit';
import { idsOf, joinNamed, type Model } from './model.ts';
import { typeOf } from './query.ts';
import { type Reader, unlessUnfit } from './reader.ts';
import { holds } from './rounding.ts';
import { type Row, textOf } from './store.ts';
import { typedValue } from './values.ts';

/** A form has no control for a hidden member, so its silence is no unticked box. A value for one is still read. */
export function withHiddenBare(form: Action, model: Model, row: Row | undefined, reader: Reader): Action {
  const fields = form.fields.map((field) =>
    reader.hides(model, row, field.name) ? { name: field.name, type: 'hidden' } : field,
  );
  return new Action({ ...form, fields });
}

/** A hidden blank is no value, lest it erase one. A create has none to erase, so there it is the `null` that its input requires. */
export function withBlanksNull(form: Action, { input }: DescribedAction): Action {
  const fields = form.fields.map(({ type, ...field }) =>
    type === 'hidden' && field.nullable && input?.members.get(field.name)?.isRequired
      ? field
      : { ...field, type },
  );
  return new Action({ ...form, fields });
}

/** A format that sets relations apart tells where a violation is by the form's fields, so the `others` among them get one. */
export function withRelationsIn(form: Action, { kind }: Model, others: [string, unknown][]): Action {
  const fields = others.flatMap(([name]) => {
    const target = kind.state?.members.has(name) ? undefined : kind.relations.get(name)?.target;
    return target ? { name, type: 'hidden', relation: { type: target.type } } : [];
  });
  return new Action({ ...form, fields: [...form.fields, ...fields] });
}

/**
 * A body's values, and the `others` that an edit, or a create under a parent, has beside its fields. Where the form has a
 * to-one's key, a body may give the relation by its name, as replies do. Only an edit has `links`, which are its record's.
 */
export function submittedOf(
  body: RequestBody,
  form: Action,
  { joins }: Model,
  links?: LinkSet,
  isUnderParent?: boolean,
) {
  const fieldOf = (name?: string) => form.fields.find((field) => field.name === name);
  const keyed = joins.filter(({ name, key }) => fieldOf(key) && !fieldOf(name));
  const named = keyed.map(({ name, target }) => ({
    name,
    type: 'hidden',
    relation: { type: target.kind.type },
  }));
  const isOpen = form.isOpen || ((isUnderParent || !!links) && form.fields.length > 0);
  const fixed =
    links && joins.filter(({ name, key }) => !fieldOf(name) && !fieldOf(key)).map(({ name }) => name);
  const values = body.values(new Action({ ...form, isOpen, fields: [...form.fields, ...named] }), {
    links,
    fixed,
  });
  for (const { name, key = '' } of keyed) {
    const [byName, byKey, stored] = [values[name], values[key], fieldOf(key)?.value];
    // An embedded copy may show no id.
    const isThird =
      !isRecord(byName) && [byKey, stored].every((id) => textOf(id ?? '') !== textOf(byName ?? ''));
    if (byName !== undefined && (byKey === undefined || isSame(byKey, stored))) values[key] = byName;
    else if (byName !== undefined && isThird)
      throw refusal({ status: 400, detail: `"${name}" and "${key}" differ: send one of them` });
    delete values[name];
  }
  const others = Object.entries(values).filter(([name]) => !form.isOpen && !fieldOf(name));
  for (const [name] of others) delete values[name];
  return { submitted: values, others };
}

/** A create's body may repeat the parent that its URL names. To name another leaves open which one is meant. */
export function otherParentsIn(subject: Model, others: [string, unknown][], variables: Row): Violation[] {
  return others.flatMap(([field, given]) => {
    const join = joinNamed(subject, field);
    const parent = ownValue(variables, join?.key ?? '');
    if (!join || parent === undefined || given == null || isSame(idsOf(given, join), parent)) return [];
    return { field, rule: 'type', message: 'Must be the one that the URL names' };
  });
}

/** Half of a surrogate pair has no UTF-8, so a driver would store U+FFFD. */
function isMalformed(value: unknown): boolean {
  return typeof value === 'string' && LONE_SURROGATE.test(value);
}

/** A record whose id is `..` or empty would have no URL. */
function leavesAddress({ kind: { href } }: Model, field: string, value: unknown): boolean {
  if (typeof value !== 'string' || !href?.required.includes(field)) return false;
  return !href.tryExpand(
    Object.fromEntries(href.required.map((name) => [name, name === field ? value : 'x'])),
  );
}

/** The violations of the values that no record can have. */
export function unfitIn(subject: Model, input: Row): Violation[] {
  return Object.entries(input).flatMap(([field, value]): Violation[] => {
    if (holds(value, isMalformed)) return [{ field, rule: 'type', message: 'Must be well-formed text' }];
    if (joinNamed(subject, field) && Array.isArray(value) && new Set(value).size < value.length)
      return [{ field, rule: 'type', message: 'Must name each record once' }];
    return leavesAddress(subject, field, value)
      ? [{ field, rule: 'type', message: 'Cannot be part of a URL' }]
      : [];
  });
}

/** The violation of the first of these members that names a record which its relation's store lacks. */
export async function unknownIdIn(reader: Reader, subject: Model, members: [string, unknown][]) {
  for (const [field, given] of members) {
    const join = joinNamed(subject, field);
    if (!join || given == null) continue;
    const { target } = join;
    const texts = [...new Set([given].flat().map(textOf))];
    const ids = texts.map((text) => typedValue(text, typeOf(subject, field)));
    const found = ids.includes(undefined) ? [] : await unlessUnfit(reader.withIds(target, ids));
    if (found?.length !== ids.length) {
      const message = `No ${target.kind.name} has ${ids.length > 1 ? 'one of these ids' : 'this id'}`;
      return { field, rule: 'unknown', message };
    }
  }
}
