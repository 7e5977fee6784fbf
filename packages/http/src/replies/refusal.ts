import { Action, type Field, type LinkSource, LinksError, type RequestFault, Resource } from '@links/core';
import { inputTypeOf } from '@links/plugin-kit/forms';
import { refill } from './refill.ts';
import { ERROR_PHRASES } from './semantics.ts';
import type { Refusal } from './types.ts';

/** What is wrong with one field. A `Violation` is one; so is a rule of your own, such as `unique`. */
interface FieldError {
  field: string;
  rule?: string | undefined;
  message: string;
}

/** Why a request is refused. `parameter`, `pointer` or `header` names the place of its fault. */
export interface RefusalInit extends Omit<RequestFault, 'status'> {
  /** Default: 422 with violations, else 400. */
  status?: number | undefined;
  /** The problem's title, and the page's heading. Default: the name of the status. */
  title?: string | undefined;
  /** What went wrong this time. */
  detail?: string | undefined;
  /** A URI that names this kind of problem. */
  type?: string | undefined;
  /** A program gets them as `errors`, and a browser each beside its field. */
  violations?: readonly FieldError[] | undefined;
  /** The form to show a browser again. */
  action?: Action | undefined;
  /** What was submitted, with which that form is filled. Passwords and files never are. */
  values?: object | undefined;
  /** Where a person can go from the page. */
  links?: LinkSource | undefined;
}

function withErrors(field: Field, violations: readonly FieldError[]): Field {
  const messages = violations.filter((each) => each.field === field.name).map(({ message }) => message);
  return messages.length
    ? { ...field, attributes: { ...field.attributes, error: messages.join('. ') } }
    : field;
}

function pageOf({ title, detail, action, values, violations = [], links }: RefusalInit): Resource<object> {
  const fields = refill(action?.fields ?? [], values).map((field) => withErrors(field, violations));
  const visible = new Set(fields.filter((field) => inputTypeOf(field) !== 'hidden').map(({ name }) => name));
  // A message with no field to stand beside is shown above the form.
  const errors = violations.filter(({ field }) => !visible.has(field)).map(({ message }) => message);
  const page = new Resource({
    title,
    state: { ...(detail && { detail }), ...(errors.length > 0 && { errors }) },
    links,
  });
  if (!action) return page;
  // With no target, the form goes where it went before: an empty href is the page's own address.
  const href = action.href ?? page.getLink('self')?.href ?? '';
  return page.with({ actions: [new Action({ ...action, href, fields })] });
}

/**
 * A refusal, which `respond`, `send` and `represent` take in place of a resource. A program gets problem+json
 * (RFC 9457), or its format's own errors. A browser gets a page with the form again: what was typed, and each
 * message beside its field.
 *
 * @example
 * const { values, violations } = parseValues(action, request.body);
 * if (violations.length) return send(request, response, refusal({ action, values, violations }), options);
 */
export function refusal(init: RefusalInit): Refusal {
  const { violations = [], action, type, detail } = init ?? {};
  if (typeof init !== 'object' || !init || !Array.isArray(violations) || (action && !Action.is(action)))
    throw new LinksError('invalid', 'refusal takes { status, title } or { action, values, violations }');
  const { status = violations.length ? 422 : 400, title = ERROR_PHRASES[status] ?? `Error ${status}` } = init;
  if (!Number.isInteger(status) || status < 400 || status > 599)
    throw new LinksError('invalid', `The status of a refusal must be from 400 to 599, not ${String(status)}`);
  const errors = violations.length ? violations : undefined;
  const { parameter, pointer, header } = init;
  const place = Object.entries({ parameter, pointer, header }).filter(([, name]) => name !== undefined);
  const problem = { type, title, status, detail, errors, ...Object.fromEntries(place) };
  return { problem, page: pageOf({ ...init, title }) };
}
