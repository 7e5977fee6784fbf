import type { Action, SerializeOptions } from '@links/core';
import { warn, writeJson } from '@links/plugin-kit';
import { writeAttributes } from '@links/plugin-kit/forms';
import { MEDIA_TYPE, type Members, QUERY_KEYS, TEMPLATE_KEYS } from './vocabulary.ts';
import { writeInputs } from './write-parts.ts';

/** What a document's one template is for: to create an item, or to update a lone resource. */
export type Purpose = { name: 'create'; method: 'POST' } | { name: 'update'; method: 'PUT' };

function targetsSelf({ href }: Action, self: string | undefined): boolean {
  return href === undefined || href === self;
}

function wasCommand({ attributes, contentType }: Action): boolean {
  return attributes.rel !== undefined && contentType === 'application/json';
}

/** The action of that name, else one that does the same. */
export function findTemplateAction(
  actions: readonly Action[],
  { name, method }: Purpose,
  self: string | undefined,
): Action | undefined {
  const fitting = actions.filter((action) => action.method === method && !action.isTemplated());
  const deleted = new Set(actions.filter((action) => action.method === 'DELETE').map(({ href }) => href));
  // With no `self`, an update's target would read back as one, and so as the target of the implied `delete`.
  const addsDelete = ({ href }: Action): boolean =>
    method === 'PUT' && self === undefined && href !== undefined && !deleted.has(href);
  const candidates = fitting.filter((action) => !wasCommand(action) && !addsDelete(action));
  return (
    candidates.find((action) => action.name === name) ??
    candidates.find((action) => targetsSelf(action, self))
  );
}

function warnContentType({ name, contentType }: Action, sentAs: string, options?: SerializeOptions): void {
  if (contentType !== undefined && contentType !== sentAs)
    warn(options, 'lossy', `Action "${name}" will be sent as ${sentAs}, not as ${contentType}`);
}

function writeForm(action: Action, reserved: readonly string[], options?: SerializeOptions): Members {
  const form: Members = { prompt: action.title, data: writeInputs(action.fields, options) };
  writeAttributes(form, action.attributes, reserved, `action "${action.name}"`, options);
  return form;
}

export function writeTemplate(action: Action, { name }: Purpose, options?: SerializeOptions): Members {
  if (action.name !== name)
    warn(options, 'lossy', `Left out the name of action "${action.name}": as the template, it is "${name}"`);
  warnContentType(action, MEDIA_TYPE, options);
  return writeForm(action, TEMPLATE_KEYS, options);
}

function writeQuery(action: Action, self: string | undefined, options?: SerializeOptions): Members {
  const { rel = action.name } = action.attributes;
  const name = rel === action.name ? undefined : action.name;
  const href = action.href ?? self ?? '';
  return { rel, name, href, ...writeForm(action, QUERY_KEYS, options) };
}

/** Each GET as a query, and each POST as a command. */
export function writeQueries(
  actions: readonly Action[],
  self: string | undefined,
  options?: SerializeOptions,
): { queries: Members[]; commands: Members[] } {
  const queries: Members[] = [];
  const commands: Members[] = [];
  for (const action of actions) {
    const { name, method } = action;
    if (action.isTemplated()) {
      warn(options, 'lossy', `Left out action "${name}": its href is a template`);
    } else if (method === 'GET') {
      queries.push(writeQuery(action, self, options));
    } else if (method === 'POST') {
      warnContentType(action, 'application/json', options);
      commands.push(writeQuery(action, self, options));
    } else {
      warn(options, 'lossy', `Left out action "${name}": Collection+JSON has no place for this ${method}`);
    }
  }
  return { queries, commands };
}

const DETAILS = ['title', 'contentType', 'fields', 'attributes'] as const;

/** The actions that a reader will infer from the template, which are therefore never written. */
export class ImpliedActions {
  /** Each with its `DETAILS` as JSON, once they are needed. */
  readonly #implied: Map<Action, string[] | undefined>;
  /** Items that were read share their actions, and each is compared once. */
  readonly #compared = new Set<Action>();

  constructor(implied: readonly Action[]) {
    this.#implied = new Map(implied.map((action) => [action, undefined]));
  }

  /** The actions that will not be inferred. What the others say beyond the inferred ones is `lossy`. */
  without(actions: readonly Action[], self: string | undefined, options?: SerializeOptions): Action[] {
    const unmatched = new Set(this.#implied.keys());
    const others = actions.filter((action) => {
      const match = [...unmatched].find(
        ({ name, method }) => name === action.name && method === action.method,
      );
      if (!match || !targetsSelf(action, self)) return true;
      unmatched.delete(match);
      this.#warnDetails(action, match, options);
      return false;
    });
    // An item with neither `update` nor `delete` is marked `read-only`. A lone resource's `update` is the template.
    const isReadOnly = unmatched.size === 2;
    for (const { name } of isReadOnly ? [] : unmatched)
      warn(options, 'lossy', `Left out that ${self ?? 'a resource'} has no "${name}": a template implies it`);
    return others;
  }

  #warnDetails(action: Action, match: Action, options?: SerializeOptions): void {
    if (!options?.onWarning || this.#compared.has(action)) return;
    this.#compared.add(action);
    const details = this.#implied.get(match) ?? DETAILS.map((key) => writeJson(match[key] ?? null));
    this.#implied.set(match, details);
    for (const [index, key] of DETAILS.entries()) {
      if (action[key] !== undefined && writeJson(action[key]) !== details[index])
        warn(options, 'lossy', `Left out the ${key} of action "${action.name}": it is only implied`);
    }
  }
}
