// What a form offers for a relation: the records of its target's list.
import { toResource } from '@links/contract';
import type { DescribedKind, DescribedRoute } from '@links/contract/description';
import { Action, type Choice, type Field } from '@links/core';
import { ownValue } from '@links/plugin-kit';
import { type AnyStore, checkUnique, idOrderOf, idsOf, type Join, joinNamed, type Model } from './model.ts';
import type { Site } from './read.ts';
import { Reader } from './reader.ts';
import { textOf } from './store.ts';
import { described } from './values.ts';

/** Past this many, a person is better served by the list, which can be searched. */
const MOST_CHOICES = 200;

/** The first list of a kind that needs no variable. */
function listOf({ routes }: Site, kind: DescribedKind | undefined): DescribedRoute | undefined {
  return routes.find((route) => !route.action && kind && route.items === kind && !route.pathVariables.length);
}

/** The description alone cannot tell that a field such as `authorId` is a relation's, so its value is missing. */
function keyValue(field: Field, join: Join, record: object): Field['value'] {
  const id = idsOf(ownValue(record, join.name), join);
  return id == null || field.type === 'number' ? (id as Field['value']) : textOf(id);
}

/** A field that names a relation, by its name or its key, links to its target's list. */
export function withChoices(site: Site, action: Action, kind: DescribedKind, record: object): Action {
  const { subject = kind, edits } = kind.actions.get(action.name) ?? {};
  const model = site.models.get(subject.name) as Model;
  const isRelation = ({ name }: Field) => subject.relations.has(name) || joinNamed(model, name);
  if (!action.fields.some(isRelation)) return action;
  const fields = action.fields.map((given): Field => {
    const join = joinNamed(model, given.name);
    const field =
      edits && join?.key === given.name ? { ...given, value: keyValue(given, join, record) } : given;
    const relation = subject.relations.get(join?.name ?? field.name);
    const list = listOf(site, relation?.target);
    if (!list || field.choices) return field;
    const maxItems = relation?.isMany ? undefined : 1;
    return { ...field, choices: { link: { href: list.path }, valueKey: list.items?.key, maxItems } };
  });
  return new Action({ ...action, fields });
}

async function choicesOf(site: Site, model: Model, context: unknown): Promise<Choice[] | undefined> {
  const { kind, key, store } = model;
  const query = { where: [], sort: idOrderOf(model), limit: MOST_CHOICES + 1 };
  const rows = await (store as AnyStore).find(query, context);
  if (rows.length > MOST_CHOICES) return;
  return (await new Reader(context).records(model, checkUnique(model, rows), [])).map((record) => ({
    value: described(record[key], kind.typeOf(key)) as Choice['value'],
    title: toResource(site.api, kind.name, record, { actions: () => false }).getLink('self')?.title,
  }));
}

/** A page loads nothing, so its form needs the choices themselves, by their titles. */
export async function withChoicesLoaded(
  site: Site,
  action: Action,
  kind: DescribedKind,
  context: unknown,
): Promise<Action> {
  const subject = site.models.get((kind.actions.get(action.name)?.subject ?? kind).name) as Model;
  const fields: Field[] = [];
  for (const field of action.fields) {
    const target = field.choices?.link && joinNamed(subject, field.name)?.target;
    const items = target && (await choicesOf(site, target, context));
    fields.push(items ? { ...field, choices: { items, maxItems: field.choices?.maxItems } } : field);
  }
  return new Action({ ...action, fields });
}
