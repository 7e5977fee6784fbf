import { Action, type AttributeValue, type Field, LinksError } from '@links/core';
import { type DescribedAction, describeKind, once } from '../description/described-kind.ts';
import type { DescribedSchema, Member } from '../description/described-schema.ts';
import { branchesOf } from '../description/json-schema.ts';
import { mayTransform } from '../description/libraries.ts';
import type { Actions, KindOf, Names } from '../inference.ts';
import { named } from '../kinds.ts';
import { judging, type Result } from '../schema.ts';
import { isObject, isSame, type Members, memberOf, viewOf } from '../values.ts';
import { fieldOf } from './fields.ts';
import { pickerOf } from './pick.ts';
import { canExpand, type KindPlan, onceEach, planOf } from './plan.ts';
import { parserOf } from './state.ts';

export function describeAction(api: object, kind: string, name: string): DescribedAction {
  const { actions } = describeKind(api, kind);
  return actions.get(name) ?? named(Object.fromEntries(actions), name, 'action');
}

/** An action with its fields, but with no target and no record's values. */
export const blankOf: (described: DescribedAction) => Action = /* @__PURE__ */ onceEach((described) => {
  const { name, method, title, input, subject, edits } = described;
  const { members = [], json = {} } = input ?? {};
  const fields = Array.from(members.values(), (member): Field => {
    const field = fieldOf(member, json);
    const related = subject.relations.get(member.name);
    const relation = related && { type: related.target.type, isMany: related.isMany || undefined };
    if (!edits || method === 'POST') return { ...field, relation };
    // An edit must not start with a default, nor fall back on one: it would overwrite what is stored.
    const isDefaulted = method !== 'PATCH' && 'default' in member.schema;
    const alwaysSent = (!field.required && (member.isRequired || isDefaulted)) || undefined;
    return { ...field, relation, alwaysSent, value: undefined };
  });
  const isOpen = branchesOf(json, json).some(
    (branch) => 'additionalProperties' in branch || branch.patternProperties,
  );
  return new Action({ name, method, title, fields, isOpen });
});

/** A value as it is sent, so that a form can carry it. */
function dataOf(value: unknown): unknown {
  const view = viewOf(value);
  if (Array.isArray(view)) return view.map((entry) => dataOf(entry) ?? null);
  if (isObject(view))
    return Object.fromEntries(Object.entries(view).map(([name, each]) => [name, dataOf(each)]));
  return typeof view === 'number' && !Number.isFinite(view) ? undefined : view;
}

/** A form shows no more of a record than its resource does: the state, and the ids of what is related. */
function currentValue(field: Field, member: Member, record: object, state: object, plan: KindPlan): unknown {
  if (field.type === 'password' || field.type === 'file') return;
  const value = dataOf(field.relation ? plan.variableOf(record, field.name) : memberOf(state, field.name));
  // An id may be a number in the store, and text in an input.
  const isText = !field.type && !field.choices && (member.type === 'string' || field.relation);
  const asText = (each: unknown) => (isText && /number|bigint/.test(typeof each) ? `${each}` : each);
  return Array.isArray(value) ? value.map(asText) : asText(value);
}

export const inputPickerOf: (input: DescribedSchema) => (values: object) => Members =
  /* @__PURE__ */ onceEach((input) => pickerOf(input, 'input'));

/** What `parseInput` would find. There is no result where the schema is asynchronous. */
function judgeAtOnce(parse: (value: unknown) => Result | undefined, values: object): Result | undefined {
  const steps = judging(values);
  let step = steps.next();
  while (!step.done) {
    const result = parse(step.value);
    if (!result) return;
    step = steps.next(result);
  }
  return step.value;
}

/** Gives a function that names those of an edit's values which the input's parse would not give back as they are stored. */
const changeFinderOf = /* @__PURE__ */ onceEach((described: DescribedAction) => {
  const { input, method, subject } = described;
  const { fields } = blankOf(described);
  // A PATCH's form sends an untouched value only where it must.
  const sent = fields.filter((field) => method !== 'PATCH' || field.required || field.alwaysSent);
  const transforms = once(() => !!input && mayTransform(input.schema, input.at));
  const parse = input && parserOf(input);
  return (values: Members, record: object): string[] => {
    const checked = sent.filter(
      ({ name, type }) =>
        Object.hasOwn(values, name) && !subject.relations.has(name) && (transforms() || type === 'hidden'),
    );
    if (!input || !parse || !checked.length) return [];
    const result = judgeAtOnce(parse, inputPickerOf(input)(values));
    // Where there are issues, the untouched form is refused, which changes nothing.
    if (result?.issues) return [];
    const saved = result ? result.value : !transforms() && values;
    return checked
      .map(({ name }) => name)
      .filter((name) => !isSame(memberOf(record, name), memberOf(saved, name)));
  };
});

function fieldsFor(
  described: DescribedAction,
  record: object,
  state: object,
  plan: KindPlan,
): readonly Field[] {
  const { fields } = blankOf(described);
  if (!described.edits || !fields.length) return fields;
  const entries = fields.map((field) => {
    const member = described.input?.members.get(field.name) as Member;
    return [field.name, currentValue(field, member, record, state, plan)];
  });
  const values: Members = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  const changed = changeFinderOf(described)(values, record);
  return fields.map((field) => {
    // Such a field needs a value and has none, so a page asks for one, or does not offer the form.
    if (changed.includes(field.name)) return { ...field, alwaysSent: !field.required || undefined };
    // A client sends every hidden value, so in a PATCH one that may be left out would undo a later change.
    if (described.method === 'PATCH' && field.type === 'hidden' && !field.required && !field.alwaysSent)
      return field;
    return Object.hasOwn(values, field.name)
      ? { ...field, value: values[field.name] as AttributeValue }
      : field;
  });
}

/** A caller may pass only a record's address, or want to edit one that cannot be sent. The form then starts empty. */
function stateIfAny(record: object, plan: KindPlan): object {
  try {
    return plan.stateOf(record);
  } catch (error) {
    if (LinksError.is(error)) return {};
    throw error;
  }
}

/** A list takes its actions at its own address, whichever page or filter is shown. */
function targetOf({ href }: DescribedAction, record: object, plan: KindPlan): string | undefined {
  if (href) return plan.expand(href, record);
  const own = plan.kind.href;
  if (!own || !canExpand(own, record)) return;
  return own.expand(new Map(own.required.map((name) => [name, plan.variableOf(record, name)])));
}

/** An action as a record's resource has it. One with no href goes to `self`. */
export function actionFor(described: DescribedAction, record: object, state: object, plan: KindPlan): Action {
  const blank = blankOf(described);
  const href = described.href || plan.kind.items ? targetOf(described, record, plan) : undefined;
  const fields = fieldsFor(described, record, state, plan);
  return href === undefined && fields === blank.fields ? blank : new Action({ ...blank, href, fields });
}

/**
 * One action of a kind, for `readValues` and `refusal`. Its fields come from the input's schema. With a record, it
 * has that record's address and, if it changes the record, its values.
 *
 * @example
 * const action = toAction(api, 'book', 'update', book);
 * const { values, violations } = await parseInput(api, 'book', 'update', await readValues(request, action));
 */
export function toAction<Api extends object, Name extends Names<Api>>(
  api: Api,
  kind: Name,
  action: Names<Actions<KindOf<Api, Name>>>,
  record?: object,
): Action {
  const plan = planOf(describeKind(api, kind));
  const described = describeAction(api, kind, action);
  const { href, input, edits, subject, method } = described;
  const blank = blankOf(described);
  const view = record === undefined ? {} : plan.viewOf(record);
  const id = method === 'POST' ? undefined : plan.idOf(view);
  const isAboutOne = id != null || (method === 'POST' && subject !== plan.kind);
  return new Action({
    ...blank,
    href: record || !href || canExpand(href, view) ? targetOf(described, view, plan) : undefined,
    fields: record && edits ? fieldsFor(described, view, stateIfAny(view, plan), plan) : blank.fields,
    identity: input && isAboutOne ? { type: subject.type, id: id == null ? undefined : `${id}` } : undefined,
  });
}
