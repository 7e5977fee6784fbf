import { Action, type Parser, type Resource, type Submission } from '@links/core';
import { readJson } from '../reading/read-json.ts';
import { isRecord } from '../records.ts';
import { writeJson } from '../writing/write-json.ts';
import { type Check, check, demand, excerpt, show, unlessRefused } from './check.ts';
import type { Format } from './round-trip.ts';
import { isSame, jsonValues, scalars } from './values.ts';

type Values = Record<string, unknown>;

function actionsOf({ mediaTypes }: Parser): Action[] {
  const fields = [{ name: 'note' }, { name: 'other' }, { name: 'unsent' }];
  const identity = { type: 'notes', id: 'a' };
  return [undefined, mediaTypes[0]].flatMap((contentType) =>
    ['GET', 'POST', 'PUT', 'PATCH'].map(
      (method) => new Action({ name: 'pay', method, href: '/notes/a', contentType, fields, identity }),
    ),
  );
}

/** The texts that a query or a form carries. A format names them as it likes. */
function entriesOf({ query, body }: Submission): unknown[] | undefined {
  if (body instanceof FormData || body instanceof URLSearchParams) return [...body.values()];
  return body == null ? [...new URLSearchParams(query).values()] : undefined;
}

function leavesOf(value: unknown): string[] {
  if (typeof value !== 'object') return [`${value}`];
  return Object.values(value ?? {}).flatMap(leavesOf);
}

function demandSent(entries: unknown[], note: unknown): void {
  // A list or an object may be joined into one text, or go as JSON.
  const holds = (leaf: string, entry: unknown): boolean =>
    typeof note === 'object' ? `${entry}`.includes(leaf) : entry === leaf;
  const isSent = leavesOf(note).every((leaf) => entries.some((entry) => holds(leaf, entry)));
  demand(isSent, `encode sends ${show(entries)} for ${show(note)}: send it, or throw a LinksError`);
}

function membersOf({ state, embedded }: Resource): Values {
  const members = Object.entries(embedded).map(([rel, value]) => [
    rel,
    Array.isArray(value) ? value.map(membersOf) : membersOf(value as Resource),
  ]);
  return { ...Object.fromEntries(members), ...state };
}

/** What a server reads of a body. `undefined` where it finds none of the fields, and so refuses it. */
function valuesOf(
  parser: Parser,
  action: Action,
  body: string | Uint8Array,
  type: string,
): Values | undefined {
  const ifRead = (values: unknown): Values | undefined =>
    isRecord(values) && ('note' in values || 'other' in values) ? values : undefined;
  const flat = (): Values | undefined => {
    const json = unlessRefused('readJson', () => readJson(body));
    // An empty object is a request to change nothing.
    return isRecord(json) && !Object.keys(json).length ? json : ifRead(json);
  };
  const options = { identity: action.identity, url: action.href };
  const decoded = (): Values | undefined => parser.decode?.(body, action, options);
  if (type === 'application/json' || !parser.mediaTypes.includes(type)) return flat() ?? decoded();
  return (parser.decode ? decoded() : ifRead(membersOf(parser.parse(body)))) ?? flat();
}

function demandRead(parser: Parser, action: Action, { body, contentType }: Submission, note: unknown): void {
  const bytes = body instanceof ArrayBuffer ? new Uint8Array(body) : body;
  const sent = typeof bytes === 'string' || bytes instanceof Uint8Array ? bytes : writeJson(bytes);
  const type = (contentType ?? action.contentType ?? 'application/json').replace(/\s*;.*/s, '');
  const read = unlessRefused('reading the body', () => valuesOf(parser, action, sent, type));
  if (!read) return;
  const source = `from the body ${excerpt(`${sent}`)}`;
  demand(
    isSame(read.note, note, !/[/+]json$/.test(type)),
    `a server reads ${show(note)} as ${show(read.note)}, ${source}: keep it, or throw a LinksError`,
  );
  demand(read.unsent === undefined, `a field that was not given is read as ${show(read.unsent)}, ${source}`);
}

function demandArrives(parser: Parser, action: Action, note: unknown): void {
  const values = { note: structuredClone(note), other: 'other' };
  const usual = action.method === 'GET' ? undefined : { body: values };
  const submission = unlessRefused(
    'encode',
    (): Submission | undefined => parser.encode?.(action, values) ?? usual,
  );
  if (!submission) return;
  const { body, method = action.method } = submission;
  demand(method !== 'GET' || body == null, 'encode gives a body for a GET, which cannot have one');

  const entries = entriesOf(submission);
  if (entries) demandSent(entries, note);
  // A Blob can only be read later, and a check does not wait.
  else if (!(body instanceof Blob)) demandRead(parser, action, submission, note);
}

/** The rule for what a client submits. No warning reaches its sender, so a request may lose nothing. */
export function requestChecks({ parser }: Format): Check[] {
  return [
    check('what is submitted arrives unchanged, or is refused', actionsOf(parser), (action) => {
      for (const note of action.method === 'GET' ? scalars() : jsonValues())
        demandArrives(parser, action, note);
    }),
  ];
}
