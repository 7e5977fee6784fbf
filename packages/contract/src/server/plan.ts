// What a kind needs for each of its records, worked out once.
import { type Field, Link, LinksError, Resource } from '@links/core';
import type {
  DescribedAction,
  DescribedKind,
  DescribedRelation,
  Href,
} from '../description/described-kind.ts';
import { isObject, type Members, memberOf, viewOf } from '../values.ts';
import { fieldOf } from './fields.ts';
import { isFlat, refuseUnnamed } from './pick.ts';
import { stateMakerOf } from './state.ts';

export interface RelationPlan extends DescribedRelation {
  readonly plan: KindPlan;
  /** Has the relation and its attributes. A templated link is whole. */
  readonly link: Link;
}

/** Gives a function that makes one value for each part of a description, which lives as long as that part does. */
export function onceEach<Part extends object, Value>(make: (part: Part) => Value): (part: Part) => Value {
  const made = new WeakMap<Part, Value>();
  return (part) => made.get(part) ?? (made.set(part, make(part)).get(part) as Value);
}

export const planOf: (kind: DescribedKind) => KindPlan = /* @__PURE__ */ onceEach(
  (kind) => new KindPlan(kind),
);

export class KindPlan {
  readonly kind: DescribedKind;
  /** These are the kind's own. Each record needs them, and V8 is slow to read an object that has getters. */
  readonly key: string | undefined;
  readonly type: string;
  readonly href: Href | undefined;
  readonly title: string | undefined;
  readonly items: DescribedKind | undefined;
  readonly actions: readonly DescribedAction[];
  readonly stateOf: (record: object) => Members;
  /** The members that have a title, for display. A list has those of its items. */
  readonly fields: readonly Field[];
  #relations: RelationPlan[] | undefined;

  constructor(kind: DescribedKind) {
    this.kind = kind;
    this.key = kind.key;
    this.type = kind.type;
    this.href = kind.href;
    this.title = kind.title;
    this.items = kind.items;
    this.actions = [...kind.actions.values()];
    this.stateOf = kind.state ? stateMakerOf(kind.state) : () => ({});
    const { members = [], json = {} } = (kind.items ?? kind).state ?? {};
    const fields = Array.from(members.values(), (member) => fieldOf(member, json));
    const shown = fields.filter(({ title, type }) => title !== undefined && type !== 'hidden');
    this.fields = new Resource({ fields: shown }).fields;
  }

  /** These are made on first use, since kinds refer to each other. */
  get relations(): readonly RelationPlan[] {
    this.#relations ??= Array.from(this.kind.relations.values(), (relation) => {
      const { name, target, href, title, attributes } = relation;
      const link = new Link(href?.template ?? '', name, { title, ...attributes });
      return { ...relation, plan: planOf(target), link };
    });
    return this.#relations;
  }

  /** A record as its `toJSON` shows it. The variables of its address stay, as Mongoose leaves `id` out of that. */
  viewOf(record: unknown): Members {
    const view = viewOf(record);
    if (isObject(view) && !Array.isArray(view)) {
      if (view === record) return view;
      const lacked = this.href?.required.filter(
        (name) => !(name in view) && memberOf(record, name) !== undefined,
      );
      return lacked?.length
        ? { ...view, ...Object.fromEntries(lacked.map((name) => [name, memberOf(record, name)])) }
        : view;
    }
    const example = this.kind.items ? ', such as { items: records }' : '';
    throw new LinksError('invalid', `A record of the kind "${this.kind.name}" must be an object${example}`);
  }

  /** The id of a record of this kind, or of each in a list. What is no object is an id already. */
  idOf(related: unknown): unknown {
    if (Array.isArray(related)) return related.map((each) => this.idOf(each));
    if (!isObject(viewOf(related))) return viewOf(related);
    return this.key && viewOf(this.#flatMember(this.viewOf(related), this.key));
  }

  /** A template writes an object's members out, so it gets only those of the state. */
  #flatMember(record: object, name: string): unknown {
    const value = memberOf(record, name);
    if (isFlat(value)) return value instanceof Date ? value : viewOf(value);
    return this.kind.state?.members.has(name)
      ? this.stateOf(record)[name]
      : refuseUnnamed(`${this.kind.name}.state`);
  }

  /** A member as a template sees it. A related record is its id there, so that its other members stay out. */
  readonly variableOf = (record: object, name: string): unknown => {
    const value = memberOf(record, name);
    if (!isObject(value)) return value;
    const target = this.kind.relations.get(name)?.target;
    return target ? planOf(target).idOf(value) : this.#flatMember(record, name);
  };

  expand(href: Href, record: object): string {
    return href.expandFrom(record, this.variableOf);
  }

  /** The title of a link to a record. There is none where the record lacks a member for it. */
  titleOf(record: object): string | undefined {
    let isWhole = true;
    const title = this.title?.replace(/\{([^{}]+)\}/g, (_, name: string) => {
      const value = this.variableOf(record, name);
      if (value == null) isWhole = false;
      return `${value}`;
    });
    return isWhole ? title : undefined;
  }
}

/** Whether a record has each member that an address needs. */
export function canExpand(href: Href, record: object): boolean {
  return href.required.every((name) => memberOf(record, name) != null);
}
