// An action, from its target to its reply.
import { parseInput, toAction } from '@links/contract';
import {
  type DescribedAction,
  type DescribedKind,
  type DescribedRoute,
  hasRecords,
} from '@links/contract/description';
import { Link, LinksError } from '@links/core';
import { precondition, type RequestBody, refusal } from '@links/http';
import { isScalar } from '@links/plugin-kit/internal';
import { hrefTemplate } from '@links/plugin-kit/urls';
import { withChoices, withChoicesLoaded } from './choices.ts';
import { explainCopy, strayCopyIn } from './copies.ts';
import { CONFLICT, isConflict, isUnstorable, UNSTORABLE } from './database-errors.ts';
import {
  otherParentsIn,
  submittedOf,
  unfitIn,
  unknownIdIn,
  withBlanksNull,
  withHiddenBare,
  withRelationsIn,
} from './input.ts';
import { keepStored, unchangeableIn, unnamedRelations } from './keep.ts';
import type { Model } from './model.ts';
import {
  type Call,
  modelOf,
  pathConditions,
  type Reply,
  read,
  readRecord,
  type Site,
  targetOf,
  typedVariables,
  withId,
} from './read.ts';
import { Reader } from './reader.ts';
import type { Condition, Row } from './store.ts';

export interface Outcome extends Partial<Reply> {
  status: number;
  /** Where a browser goes next, and a create's `Location`. */
  location: string | undefined;
}

/** Runs the tasks of each key one after another. */
export function createTurns(): <Result>(key: string, task: () => Promise<Result>) => Promise<Result> {
  const lastOf = new Map<string, Promise<unknown>>();
  return async (key, task) => {
    const turn = (lastOf.get(key) ?? Promise.resolve()).then(task, task);
    lastOf.set(key, turn);
    try {
      return await turn;
    } finally {
      if (lastOf.get(key) === turn) lastOf.delete(key);
    }
  };
}

/** The first list of a kind that a row has the variables for. */
export function listLink({ routes }: Site, kind: DescribedKind, row: Row): Link | undefined {
  const list = routes.find(
    (route) =>
      route.kind.items === kind && !route.action && route.pathVariables.every((name) => row[name] != null),
  );
  const href = list?.kind.href?.tryExpand(
    Object.fromEntries(list.pathVariables.map((name) => [name, row[name]])),
  );
  return href ? new Link(href, 'collection', { title: list?.kind.title }) : undefined;
}

function createdId(result: unknown, { key }: Model, at: string): unknown {
  const id = isScalar(result) ? result : (result as Row | undefined)?.[key];
  if (id != null) return id;
  throw new LinksError('missing', `${at}.run must give the new record, or its ${key}`, { at });
}

/** The rest of a record's address, as far as it is known. The number in `/repos/{repo}/issues/{number}` is unique only there. */
function scopeOf(model: Model, known: Row): Condition[] {
  const names = model.kind.href?.required.filter((name) => name !== model.key && known[name] != null) ?? [];
  return pathConditions(model, Object.fromEntries(names.map((name) => [name, known[name]])));
}

/** Reads the reply through the store again, so that it holds no more than a GET would. */
async function outcomeOf(
  call: Call,
  context: unknown,
  { row, input, result }: { row: Row | undefined; input: Row; result: unknown },
  at: string,
): Promise<Outcome> {
  const { site, route, variables, asked } = call;
  const { kind, gives, status } = route;
  const reader = new Reader(context);
  const known = { ...row, ...variables };
  const other = site.routes.find((each) => each.kind === gives && !each.action && !each.relation);
  if (status === 200 && other && (gives !== kind || kind.items)) {
    const own = typedVariables(modelOf(site, other.kind), other.pathVariables, known);
    const href = hrefTemplate(other.path).expand(own) + call.href.replace(/^[^?]*/, '');
    return {
      status,
      location: href,
      ...(await read({ ...call, route: other, variables: own, href }, reader)),
    };
  }
  if (kind.items && status === 204) {
    // A read fails if `run` has caught an error that aborted the transaction. Older Kyselys let its commit pass.
    const { store } = modelOf(site, kind);
    if (store?.needsTransaction) await store.find({ where: [], sort: [], limit: 0 }, context);
    return { status, location: kind.href?.expand(variables) };
  }

  const model = modelOf(site, gives ?? kind);
  const where =
    status === 201
      ? withId(model, createdId(result, model, at))
      : hasRecords(kind)
        ? withId(model, row?.[model.key])
        : [];
  const scope = scopeOf(model, status === 201 ? { ...variables, ...Object(result) } : variables);
  const mayHaveMoved = scope.length > 0 && route.method !== 'DELETE';
  const newId = route.action?.edits && route.method !== 'DELETE' ? input[model.key] : undefined;
  const now =
    (await reader.written(model, [...where, ...scope])) ??
    (mayHaveMoved ? await reader.written(model, where) : undefined) ??
    (newId === undefined ? undefined : await reader.written(model, [...withId(model, newId), ...scope]));
  if (model.store && !now) return { status: 204, location: listLink(site, model.kind, known)?.href };
  const { resource, version } = await readRecord(site, reader, model, now, asked.include);
  const location = resource.getLink('self')?.href;
  return gives ? { status, location, resource, version } : { status, location };
}

/** Takes an action. Its caller keeps other writers from the record meanwhile. */
export async function write(
  call: Call,
  request: Request,
  body: RequestBody,
  context: unknown,
): Promise<Outcome> {
  const { site, route, variables } = call;
  const { kind, action } = route as DescribedRoute & { action: DescribedAction };
  const model = site.models.get(kind.name) as Model;
  const handler = model.actions?.[action.name];
  const at = `${kind.name}.actions.${action.name}`;
  const reader = new Reader(context);

  const row = (await targetOf(call, reader, true))?.row;
  if (!reader.allows(handler?.can, row, `${at}.can`)) throw refusal({ status: 403 });

  const current = kind.items ? undefined : await readRecord(site, reader, model, row, []);
  const blank = toAction(site.api, kind.name, action.name as never, current?.record ?? variables);
  const linked = withChoices(site, blank, kind, current?.record ?? variables);
  const form = call.isForPage ? await withChoicesLoaded(site, linked, kind, context) : linked;
  const links = action.edits ? current?.resource.links : undefined;
  const subject = modelOf(site, action.subject);
  const fresh = route.status === 201 ? withBlanksNull(form, action) : form;
  const { submitted, others } = submittedOf(
    body,
    action.edits ? withHiddenBare(form, model, row, reader) : fresh,
    subject,
    links,
    route.status === 201 && route.pathVariables.length > 0,
  );
  const stale = precondition(request, { version: current?.version ?? 'of no reply' });
  if (stale) throw refusal({ ...stale.problem, title: `The ${kind.name} has changed` });

  const edited = row &&
    current &&
    action.edits && { model, row, record: current.record, state: current.resource.state, reader, body };
  const judged = { ...submitted, ...(edited && unnamedRelations(edited, action, submitted)) };
  const { values, violations } = await parseInput(site.api, kind.name, action.name as never, judged);
  const input = values as Row;
  const invalid = { title: `The ${action.subject.name} is not valid`, action: form, values: submitted };
  const faults = violations.length
    ? violations.map((each) => explainCopy(subject, submitted, each))
    : unfitIn(subject, input);
  if (edited) faults.push(...(await unchangeableIn(edited, others)));
  else faults.push(...otherParentsIn(subject, others, variables));
  if (faults.length) {
    const blamed = body.parser ? withRelationsIn(form, subject, others) : form;
    throw refusal({ ...invalid, action: blamed, violations: faults });
  }
  // What an edit does not name stays as it is, also where its sender cannot see it.
  const isKept = (name: string) => edited && action.input?.members.has(name) && submitted[name] === undefined;
  const unknown = await unknownIdIn(
    reader,
    subject,
    Object.entries(input).filter(([name]) => !isKept(name)),
  );
  if (unknown) throw refusal({ ...invalid, status: body.parser?.unknownIdStatus, violations: [unknown] });
  const stray = await strayCopyIn(site, context, subject, body, input, edited ? row : undefined, links);
  if (stray) throw refusal({ ...invalid, violations: [stray] });
  if (edited) await keepStored(edited, action, submitted, input);

  // SQL has no update of nothing.
  const isIdle = action.method === 'PATCH' && action.input && !Object.keys(input).length;
  let result: unknown;
  try {
    if (!isIdle) result = await handler?.run({ input, record: row, context, variables });
  } catch (error) {
    if (isConflict(error)) throw refusal({ ...invalid, ...CONFLICT });
    throw isUnstorable(error, input) ? refusal({ ...invalid, ...UNSTORABLE }) : error;
  }
  return outcomeOf(call, context, { row, input, result }, at);
}
