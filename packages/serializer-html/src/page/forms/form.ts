import type { Action, Field, Link, Resource } from '@links/core';
import { warn } from '@links/plugin-kit';
import { groupOptions, inputTypeOf } from '@links/plugin-kit/forms';
import { initialField } from '@links/plugin-kit/internal';
import { withQuery } from '@links/plugin-kit/urls';
import { escapeHtml } from '../../escape.ts';
import { countRepeated, type PageContext } from '../context.ts';
import { attributes, renderEach } from '../markup.ts';
import { renderDetails } from './details.ts';
import { renderField } from './field.ts';
import { pathOf, queryFields, type Target, targetOf } from './target.ts';

/** About how many characters the markup of one control has. */
const CONTROL_SIZE = 128;

interface Form {
  label: string;
  method: string;
  /** Without one, the form is disabled. */
  target: Target | undefined;
  fields: readonly Field[];
  contentType?: string | undefined;
  /** Markup that goes under the controls. */
  footer?: string;
}

/** A form's own fields, and those that stand for its query or its verb. */
function controlsOf({ method, target, fields }: Form, page: PageContext): readonly Field[] {
  if (method === 'GET') return target ? queryFields(target, fields, page.url) : fields;
  return method === 'POST' ? fields : [{ name: '_method', type: 'hidden', value: method }, ...fields];
}

/** A page has no script to ask "Are you sure?", so the button that deletes is one step away. */
function renderButton({ label, method }: Form, page: PageContext): string {
  const text = escapeHtml(label, page);
  if (method !== 'DELETE') return `<button type="submit">${text}</button>`;
  const button = `<button type="submit" class="danger">${text}</button>`;
  return `<details class="confirm"><summary>${text}…</summary><p>Are you sure?</p>${button}</details>`;
}

function renderForm(form: Form, page: PageContext): string {
  const { label, method, target, fields, contentType = '', footer = '' } = form;
  const isMultipart =
    /^multipart\//i.test(contentType) || fields.some((field) => inputTypeOf(field) === 'file');
  const submission = {
    method: method === 'GET' ? 'get' : 'post',
    action: target?.url || undefined,
    enctype: method !== 'GET' && isMultipart && 'multipart/form-data',
  };
  const shown = controlsOf(form, page);
  // Two characters of a template are enough to make a control.
  countRepeated(shown.length * CONTROL_SIZE, "A form's controls", page);
  const controls = renderEach(shown, (field) => renderField(field, page));
  const button = renderButton(form, page);
  const fieldset = `<fieldset${attributes({ disabled: !target, 'aria-label': label })}>${controls}${button}</fieldset>`;
  return `<form${attributes(submission, page)}>${fieldset}${footer}</form>`;
}

/** A GET form for a link whose template has only query variables, else `undefined`. */
export function renderQueryForm(link: Link, page: PageContext): string | undefined {
  const target = targetOf(link.href, true);
  return target && renderForm({ label: link.title ?? 'Go', method: 'GET', target, fields: [] }, page);
}

/** A slider and a colour picker always send a value, so one that has none gets a control that can stay empty. */
function withRoomForNone(field: Field): Field {
  const type = inputTypeOf(field);
  const entries = [field.value].flat();
  const isFilled = entries.length > 0 && entries.every((entry) => entry != null && entry !== '');
  if (isFilled || (type !== 'range' && type !== 'color')) return field;
  return { ...field, type: type === 'range' ? 'number' : 'text' };
}

/** The controls of an action's form, and the hidden one by which a server tells which of them were left untouched. */
function formFields(action: Action, grouped: Field[]): Field[] {
  const fields =
    action.method === 'PUT' || action.method === 'PATCH' ? grouped.map(withRoomForNone) : grouped;
  // A form that was refused comes back with the one that it had.
  const initial = initialField(action);
  return initial && !fields.some(({ name }) => name === initial.name) ? [...fields, initial] : fields;
}

/** A form cannot send `If-Match`, so one that changes the page's own resource has its version in its query. */
function withVersion(target: Target, method: string, self: Link | undefined, page: PageContext): Target {
  const { versionTag, url = '' } = page;
  const href = target.url || `${url}`;
  const [path, own] = [pathOf(href), pathOf(self?.href || url)];
  // `PUT /notes/1/title` edits a part of the note, while `POST /notes/1/comments` makes another resource.
  const editsPart = (method === 'PUT' || method === 'PATCH') && path.startsWith(`${own}/`);
  if (!versionTag || (path !== own && !editsPart)) return target;
  return { ...target, url: withQuery(href, { ifVersion: versionTag }) };
}

/** Why an action's form could change what a person did not see or touch, if it could. */
function dangerOf(
  { method, fields }: Action,
  root: Resource<object> | undefined,
  page: PageContext,
): string | undefined {
  // A form that was refused has been offered already.
  if (method === 'GET' || fields.some(({ name }) => name === '_initial')) return;
  const writable = fields.filter(({ readOnly }) => !readOnly);
  const unknown = writable.find(
    (field) =>
      field.value === undefined && (field.required ? inputTypeOf(field) === 'hidden' : field.alwaysSent),
  );
  if (unknown) return `it must send "${unknown.name}", whose value it lacks`;
  const isEdit =
    (method === 'PUT' || method === 'PATCH') && writable.some(({ value }) => value !== undefined);
  if (!root && page.versionTag && isEdit)
    return 'it could overwrite a later change, as an embedded resource has no version';
}

function clientHint(method: string, href: string | undefined, page: PageContext): string {
  return `<p class="hint">Needs a client: <code>${escapeHtml(`${method} ${href ?? ''}`, page)}</code></p>`;
}

/**
 * `self` is the link that an action with no href goes to, and `root` is given for the actions of the page's own
 * resource. A form that could not work is shown disabled, and one that could do harm is left out.
 */
export function renderAction(
  action: Action,
  self: Link | undefined,
  page: PageContext,
  root?: Resource<object>,
): string {
  const { name, method, contentType, href = self?.href } = action;
  const danger = dangerOf(action, root, page);
  if (danger) {
    warn(page, 'lossy', `Left out the form for action "${name}": ${danger}`);
    return root ? clientHint(method, href, page) : '';
  }
  const isTemplated = action.href === undefined ? !!self?.isTemplated() : action.isTemplated();
  const target = href === undefined ? undefined : targetOf(href, isTemplated);
  const fields = groupOptions(action.fields);

  const spare: [string, unknown][] = Object.entries(action.attributes);
  // Only a GET form fills in a query.
  if (method !== 'GET' && target?.variables.length) spare.push(['href', href]);
  let footer = renderDetails(spare, fields, page);
  if (!target) {
    const reason = `a page cannot send it to ${href ?? 'no target'}`;
    warn(page, 'lossy', `The form for action "${name}" is disabled: ${reason}`);
    footer += clientHint(method, href, page);
  }
  const label = action.title ?? name;
  // A POST to a list adds to it, whatever else it has gained.
  const changesRoot = root && method !== 'GET' && !(root.isCollection && method === 'POST');
  const versioned = target && changesRoot ? withVersion(target, method, self, page) : target;
  return renderForm(
    { label, method, target: versioned, fields: formFields(action, fields), contentType, footer },
    page,
  );
}
