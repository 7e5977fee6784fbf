import { type Action, Link, LinksError, type Resource } from '@links/core';
import { isRecord, setOwn } from '@links/plugin-kit';
import { hrefTemplate, literalHref } from '@links/plugin-kit/urls';
import { editsRecord, isPost, type Kind, named, type Operation, relationOf, subjectOf } from '../kinds.ts';
import { type Issue, judge, pathOf } from '../schema.ts';
import { isObject, type Members, memberOf } from '../values.ts';
import type { AnyVisit, CallOptions } from './types.ts';
import {
  expand,
  pathOfHref,
  type Site,
  variablesIn,
  type Whereabouts,
  whereAfter,
  whereIn,
  wholeListUrl,
  withOffer,
  withoutParents,
} from './urls.ts';
import { carried, checkCurrent, checkEncoded, membersAsTheyCame, type Reading } from './write-back.ts';

/** A visit, as a resource of one kind. */
interface Subject extends Whereabouts {
  site: Site;
  name: string;
  kind: Kind;
  visit: AnyVisit;
  came: Members;
  /** For the kind's templates. The variables of its address win over the record's members of the same names. */
  values: Members;
}

function recordOf({ record, resource }: AnyVisit): Members {
  return (record ?? resource.state) as Members;
}

function subjectAt(site: Site, name: string, visit: AnyVisit, known: Whereabouts, came: Members): Subject {
  const kind = named(site.api, name, 'kind');
  const address = visit.address ?? known.address;
  const variables = { ...known.variables, ...variablesIn(pathOfHref(kind.href), address) };
  const values = { ...came, ...withoutParents(kind.href), ...variables };
  const isDescribed = !address && kind.href && hrefTemplate(kind.href).tryExpand(values);
  const described = isDescribed ? expand(site, kind.href as string, values) : undefined;
  return { site, name, kind, visit, came, values, variables, address: address ?? described };
}

/** A request from a visit has that visit's trust, where one by the client would trust any URL that a record names. */
function request(visit: AnyVisit, url: string, options?: CallOptions): Promise<AnyVisit> {
  return visit.follow(new Link(literalHref(url)), { ...options, fresh: true });
}

/** The call's query and its condition were about another resource, or another version. */
function requestWhole({ visit, address }: Subject, options?: CallOptions): Promise<AnyVisit> | undefined {
  const headers = new Headers(options?.headers);
  headers.delete('if-match');
  if (address) return request(visit, address, { signal: options?.signal, headers });
}

/** A deep copy, for a schema or a caller to change. `structuredClone` takes several times as long as a parse. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isRecord(value)) return isObject(value) ? structuredClone(value) : value;
  const copy: Members = {};
  for (const name of Object.keys(value)) setOwn(copy, name, copyOf(value[name]));
  return copy;
}

/** The paths of the members that a parse has filled in. */
function filledIn(shown: unknown, came: unknown): string[][] {
  if (came === undefined) return shown === undefined ? [] : [[]];
  const paths: string[][] = [];
  if (isObject(shown) && isObject(came))
    for (const name of Object.keys(shown))
      for (const path of filledIn(shown[name], memberOf(came, name))) paths.push([name, ...path]);
  return paths;
}

/** Checks a visit's state as that of a kind, and gives it the kind's relations and actions. */
export async function typedVisit(
  site: Site,
  name: string,
  visit: AnyVisit,
  options?: CallOptions,
  known: Whereabouts = {},
  mayBePartial: boolean = visit.isEmbedded,
  came: Members = recordOf(visit),
): Promise<object> {
  // Most items of a list are only read, so their addresses are not worked out.
  const subject = (): Subject => subjectAt(site, name, visit, known, came);
  const kind = named(site.api, name, 'kind');
  const result = kind.state ? await judge(kind.state, copyOf(came)) : { value: came };
  const filled = result.issues ? [] : filledIn(result.value, came);
  // An embedded copy may be a summary, and the reply to a write may be empty. A default would hide what is stored.
  const whole = mayBePartial && (result.issues || filled.length) && (await requestWhole(subject(), options));
  if (whole) return typedVisit(site, name, whole, undefined, subject());

  // Nor may it hide the links or the items that a parser took out of the record.
  const taken = filled.flatMap(([member = '', within]) =>
    within || !memberOf(visit.source, member) ? [] : [[member, memberOf(visit.source, member)]],
  );
  if (taken.length)
    return typedVisit(site, name, visit, options, known, false, { ...came, ...Object.fromEntries(taken) });

  const fieldset = visit.resource.shape?.fieldset;
  const cut = filled.find(([member = '', within]) => !within && fieldset?.includes(member) === false);
  const issues = result.issues ?? (cut && [{ path: cut, message: 'Not in "fields"' }]);
  if (issues) {
    const issue = issues[0] as Issue;
    const at = ['', ...pathOf(issue)].join('/');
    const message = `The ${name} from ${visit.url.split('?')[0]} is wrong at "${at}": ${issue.message}`;
    throw new LinksError('invalid', message, { at, cause: issues });
  }
  return {
    state: result.value,
    visit,
    follow: (rel: string, options?: CallOptions) => follow(subject(), rel, withOffer(options)),
    items: (rel = 'item', options?: CallOptions) => relatedItems(subject(), rel, options),
    submit: (action: string, input?: object, options?: CallOptions) =>
      submit(subject(), action, input, options),
  };
}

export async function* typedItems(
  site: Site,
  name: string,
  list: string | AnyVisit,
  options?: CallOptions,
): AsyncGenerator<object> {
  const href = site.api[name]?.href;
  const known = options?.rel ? undefined : whereIn(href, typeof list === 'string' ? list : list.url);
  // An item with no URL of its own has that of the list which a relation led to.
  for await (const visit of site.client.items(list, options))
    yield typedVisit(site, name, visit, options, known ?? whereIn(href, visit.url));
}

function slotsOf({ resource }: AnyVisit, rel: string): Resource[] | undefined {
  return Object.hasOwn(resource.embedded, rel) ? [resource.embedded[rel] as Resource].flat() : undefined;
}

/** Where a relation leads, if the reply neither links nor embeds it. */
function relatedUrls(
  { site, kind, visit, values, came }: Subject,
  rel: string,
  more?: object,
): string[] | undefined {
  const { to, href, isMany } = relationOf(kind, rel);
  const slots = slotsOf(visit, rel);
  if (visit.resource.getLink(rel) || slots?.every((slot) => !slot.isPlaceholder || !slot.state.id)) return;
  if (href) return [expand(site, href, { ...values, ...more })];
  const target = site.api[to] as Kind;
  const { href: template, type = to } = target;
  if (!template) return;
  const key = hrefTemplate(template).required.at(-1);
  // A kind with one address, such as a list. One page's `next` is not such a link.
  if (!key) return isMany || target === kind ? undefined : [expand(site, template)];
  const other = slots?.map(({ shape }) => shape?.identity?.type).find((own) => own && own !== type);
  if (other)
    throw new LinksError(
      'invalid',
      `"${rel}" names the type "${other}", which is not the type of the kind "${to}"`,
    );
  // Linkage names what is related, and so do the ids of a plain record.
  const related = slots?.map(({ state }) => state) ?? came[rel];
  if (related != null)
    return [related].flat().map((each) => expand(site, template, isRecord(each) ? each : { [key]: each }));
}

/** Whether a relation leads nowhere. Most formats say so by having nothing, but that is no sign after a `fields`. */
function isEmpty({ kind, visit, variables, came }: Subject, rel: string): boolean {
  const { resource } = visit;
  const { href, templated } = relationOf(kind, rel);
  const [slot] = slotsOf(visit, rel) ?? [];
  if (slot) return slot.isPlaceholder && slot.state.id === undefined && !slot.links.size;
  if (resource.getLink(rel) || templated || resource.shape?.fieldset?.includes(rel) === false) return false;
  return (
    came[rel] === null ||
    (href ? !hrefTemplate(href).tryExpand({ ...came, ...variables }) : came[rel] === undefined)
  );
}

async function follow(subject: Subject, rel: string, options: CallOptions): Promise<object | undefined> {
  const { site, kind, visit } = subject;
  const { to, href, nullable } = relationOf(kind, rel);
  if (nullable && isEmpty(subject, rel)) return;
  const [url] = relatedUrls(subject, rel, options.variables) ?? [];
  const reached = await (url ? request(visit, url, options) : visit.follow(rel, options)).catch((error) => {
    // A URL below the record's own is that of the relation, which is not found while it is empty.
    if (!(nullable && error?.status === 404 && href?.startsWith(`${pathOfHref(kind.href)}/`))) throw error;
  });
  if (reached && (!nullable || reached.record || reached.resource.isCollection))
    return typedVisit(site, to, reached, options);
}

async function* relatedItems(subject: Subject, rel: string, given?: CallOptions): AsyncGenerator<object> {
  const { site, kind, visit } = subject;
  const options = withOffer(given);
  if (rel === 'item' && kind.items) return yield* typedItems(site, kind.items, visit, options);
  const { to, href } = relationOf(kind, rel);
  const urls = relatedUrls(subject, rel);
  // Some formats cannot say that a to-many is empty. The client has its warning for a relation that is absent.
  if (!urls && !slotsOf(visit, rel) && isEmpty(subject, rel) && !(await visit.followAll(rel, given)).length)
    return;
  if (!urls) return yield* typedItems(site, to, visit, { ...options, rel });
  for (const url of urls) {
    const reached = await request(visit, url, options);
    if (href) yield* typedItems(site, to, reached, { ...options, query: undefined });
    else yield typedVisit(site, to, reached, options);
  }
}

/** An action by the description. The client takes it by its shape, which spares a frontend the class and its checks. */
function describedAction(
  { site, name, kind, visit, values, address }: Subject,
  action: string,
  operation: Operation,
): Action {
  const { method, href, input } = operation;
  const typeOf = (kind: string): string => site.api[kind]?.type ?? kind;
  const subject = subjectOf(site.api, name, operation);
  const about = site.api[subject] as Kind;
  const fields = Object.keys((input && about.relations) ?? {}).map((rel) => {
    const { to, isMany } = relationOf(about, rel);
    return { name: rel, relation: { type: typeOf(to), isMany } };
  });
  // Only a format that identifies records by type and id reads this, and there the resource has both.
  const { type = typeOf(subject), id } = (isPost(operation) ? {} : visit.resource.state) as Members;
  const own = address && literalHref(kind.items ? wholeListUrl(address, kind.href) : address);
  const target = href ? expand(site, href, values) : own;
  const identity = input && { type, id };
  return {
    name: action,
    method: method.toUpperCase(),
    href: target,
    fields,
    identity,
    attributes: {},
  } as never;
}

/** A PUT from an embedded copy has the whole record's ETag, which is newer than the relations that its caller saw. */
function checkRelations({ name, kind, visit, came }: Subject, whole: AnyVisit, input: Members): void {
  for (const rel in kind.relations) {
    if (input[rel] === undefined || came[rel] !== undefined) continue;
    const { isMany, nullable } = relationOf(kind, rel);
    // Linkage tells a to-one's target where both have it, and otherwise the link does.
    const isLinkage = slotsOf(visit, rel) && slotsOf(whole, rel);
    const [seen, now] = [visit, whole].map(
      (each) => (isLinkage && slotsOf(each, rel)?.[0]?.state.id) ?? each.resource.getLink(rel)?.href,
    );
    if (isMany || (seen !== now && (nullable || seen)))
      throw new LinksError('invalid', `A PUT would erase what "${rel}" is now: get the whole ${name} first`);
  }
}

async function submit(subject: Subject, action: string, input?: object, options: CallOptions = {}) {
  const { site, name, kind, visit, came } = subject;
  const operation = named(kind.actions, action, 'action');
  const { method, href = kind.href, gives } = operation;
  // Where the record lacks its state's `type`, that is the format's own name for the kind.
  const { type = kind.type } = visit.resource.state as Members;
  if (kind.type && type !== kind.type && type !== came.type)
    throw new LinksError(
      'invalid',
      `The record has the type "${type}", which is not the type of the kind "${name}"`,
    );
  // A resource that has actions has all that this caller may take.
  const isOffered = visit.resource.actions.length > 0;
  const isOwn = editsRecord(site.api, name, operation) && isRecord(input);
  const isPut = isOwn && href === kind.href && /^put$/i.test(method);
  const replaces = isPut && !isOffered;
  if (replaces && !visit.isEmbedded && visit.resource.shape?.fieldset)
    throw new LinksError('invalid', `A PUT would erase what "fields" left out: get the whole ${name} first`);
  // An embedded copy has no ETag, and may lack members and actions.
  const needsWhole = visit.isEmbedded && (isPut || (isOffered && !visit.resource.getAction(action)));
  const whole = (needsWhole && (await requestWhole(subject, options))) || visit;

  const stored = whole === visit ? came : recordOf(whole);
  if (isPut && whole !== visit && options.ifMatch !== false) checkRelations(subject, whole, input);

  let body = input as Members | undefined;
  if (isOwn && kind.state && !options.asIs) {
    // The caller may have changed `state` in place, so it is parsed anew.
    const shown = (await judge(kind.state, copyOf(came))).value as Members;
    const reading: Reading = { came: stored, shown };
    body = membersAsTheyCame(input, reading);
    await checkEncoded(kind.state, input, body, reading);
    if (options.ifMatch !== false) checkCurrent(input, came, reading.came);
  }
  if (replaces)
    body = {
      ...(await carried(stored, came, body as Members, kind.state, operation.input)),
      ...body,
    };

  const from = options.ifMatch ? visit : whole;
  // `put` knows what a parser took out, and refuses what was not read. But it sends the record bare, which is wrong
  // where a format wraps it in a state of its own.
  const isPlainPut = replaces && from.address && (from.source || from.record === from.resource.state);
  let reply: AnyVisit;
  if (isOffered) reply = await from.submit(action, body, options);
  else if (isPlainPut) reply = await from.put(body as Members, options);
  else
    reply = await from.submit(describedAction(subject, action, operation), body, {
      ...options,
      defaults: false,
    });
  if (!gives) return;
  const isSameRecord = gives === name && !isPost(operation) && href === kind.href;

  const known = isSameRecord
    ? whereAfter(subject, came, { ...came, ...body, ...reply.record })
    : whereIn(site.api[gives]?.href, subject.address);
  return typedVisit(site, gives, reply, options, known, true);
}
