import type { Action, Field, Link } from '@links/core';
import { countExpansion, warn } from '@links/plugin-kit';
import { countAction, groupOptions, inputTypeOf } from '@links/plugin-kit/forms';
import { escapeHtml } from '../../escape.ts';
import type { PageContext } from '../context.ts';
import { attributes, renderEach } from '../markup.ts';
import { renderDetails } from './details.ts';
import { renderField } from './field.ts';
import { CONTROL_SIZE } from './input.ts';
import { queryFields, type Target, targetOf } from './target.ts';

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
function controlsOf({ method, target, fields }: Form): readonly Field[] {
  if (method === 'GET') return target ? queryFields(target, fields) : fields;
  return method === 'POST' ? fields : [{ name: '_method', type: 'hidden', value: method }, ...fields];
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
  countExpansion((fields.length + 1) * CONTROL_SIZE, 'Forms', page);
  const controls = renderEach(controlsOf(form), (field) => renderField(field, page));
  const button = `<button type="submit"${method === 'DELETE' ? ' class="danger"' : ''}>${escapeHtml(label, page)}</button>`;
  const fieldset = `<fieldset${attributes({ disabled: !target, 'aria-label': label })}>${controls}${button}</fieldset>`;
  return `<form${attributes(submission, page)}>${fieldset}${footer}</form>`;
}

/** A GET form for a link whose template has only query variables, else `undefined`. */
export function renderQueryForm(link: Link, page: PageContext): string | undefined {
  const target = targetOf(link.href, true, page);
  return target && renderForm({ label: link.title ?? 'Go', method: 'GET', target, fields: [] }, page);
}

/** `self` is the link that an action with no href goes to. A form that could not work is shown disabled. */
export function renderAction(action: Action, self: Link | undefined, page: PageContext): string {
  const { name, method, contentType, href = self?.href } = action;
  const isTemplated = action.href === undefined ? !!self?.isTemplated() : action.isTemplated();
  countAction(action, href, page);
  const target = href === undefined ? undefined : targetOf(href, isTemplated, page);
  const fields = groupOptions(action.fields);

  const spare: [string, unknown][] = Object.entries(action.attributes);
  // Only a GET form fills in a query.
  if (method !== 'GET' && target?.variables.length) spare.push(['href', href]);
  let footer = renderDetails(spare, fields, page);
  if (!target) {
    const reason = `a page cannot send it to ${href ?? 'no target'}`;
    warn(page, 'lossy', `The form for action "${name}" is disabled: ${reason}`);
    footer += `<p class="hint">Needs a client: <code>${escapeHtml(`${method} ${href ?? ''}`, page)}</code></p>`;
  }
  return renderForm({ label: action.title ?? name, method, target, fields, contentType, footer }, page);
}
