import { type Action, type Field, type Link, type SerializeOptions, UriTemplate } from '@links/core';
import { warn, writeJson } from '@links/plugin-kit';
import { escapeHtml, isScriptUrl } from '../escape.ts';

const CONSTRAINTS = [
  'required',
  'readOnly',
  'pattern',
  'min',
  'max',
  'step',
  'minLength',
  'maxLength',
] as const;
/** The field attributes that cannot run code, load anything or redirect the form. */
const HARMLESS = ['placeholder', 'autocomplete', 'inputmode', 'accept', 'multiple'];

function textOf(value: unknown): string {
  if (typeof value === 'string' || value == null) return value ?? '';
  const json = writeJson(value);
  return json[0] === '"' ? JSON.parse(json) : json;
}

function attribute(name: string, value: unknown, options?: SerializeOptions): string {
  if (value == null || value === false) return '';
  return value === true ? ` ${name}` : ` ${name}="${escapeHtml(textOf(value), options)}"`;
}

function renderField(field: Field, options?: SerializeOptions): string {
  const { name, title = name, value } = field;
  const type = `${field.type ?? 'text'}`.toLowerCase();
  let attributes = attribute('name', name, options);
  for (const key of CONSTRAINTS) attributes += attribute(key.toLowerCase(), field[key], options);
  for (const key of HARMLESS) attributes += attribute(key, field.attributes?.[key], options);

  if (type === 'checkbox' || type === 'radio') {
    attributes +=
      attribute('value', typeof value === 'string' ? value : 'true', options) +
      attribute('checked', value === true);
  } else if (type === 'image') {
    attributes += attribute('alt', title, options);
  } else if (type !== 'textarea' && value != null) {
    attributes += attribute('value', textOf(value), options);
  }
  const control =
    type === 'textarea'
      ? // A parser drops one line break after the start tag.
        `<textarea${attributes}>\n${escapeHtml(textOf(value), options)}</textarea>`
      : `<input${attribute('type', type, options)}${attributes}>`;
  return type === 'hidden'
    ? control
    : `<label><span>${escapeHtml(`${title}`, options)}</span>${control}</label>`;
}

interface Target {
  url: string;
  /** The variables of the template's query. */
  variables: readonly string[];
}

/** Where a form can send an href, or `undefined`: without a script, a form can fill in only the query. */
function targetOf(href: string, isTemplated: boolean): Target | undefined {
  if (isScriptUrl(href)) return;
  if (!isTemplated) return { url: href, variables: [] };
  if (/\{[^?&]/.test(href)) return;
  try {
    const template = new UriTemplate(href);
    // In `/a{?b}&c=1`, the query's fixed part comes after the expression that opens it.
    return {
      url: template.expand().replace(/^([^?&]*)&/, href.includes('{?') ? '$1?' : '$&'),
      variables: template.variables,
    };
  } catch {
    return;
  }
}

interface Form {
  label: string;
  method: string;
  target: Target | undefined;
  fields: readonly Field[];
  contentType?: string | undefined;
}

/** A GET form replaces its target's query, so the query's own parameters become hidden fields. */
function queryFields({ url, variables }: Target, fields: readonly Field[]): Field[] {
  const named = new Set(fields.map(({ name }) => name));
  const asked = variables.filter((name) => !named.has(name)).map((name) => ({ name }));
  const fixed = [...new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(url)?.[1])].filter(
    ([name]) => !named.has(name),
  );
  return [...fixed.map(([name, value]) => ({ name, value, type: 'hidden' })), ...asked, ...fields];
}

function renderForm(
  { label, method, target, fields, contentType }: Form,
  options?: SerializeOptions,
): string {
  const isGet = method === 'GET';
  const override = isGet || method === 'POST' ? [] : [{ name: '_method', type: 'hidden', value: method }];
  const controls = isGet && target ? queryFields(target, fields) : [...override, ...fields];
  const isMultipart =
    !isGet && (/^multipart\//i.test(contentType ?? '') || fields.some(({ type }) => type === 'file'));
  const text = escapeHtml(label, options);
  return (
    `<form method="${isGet ? 'get' : 'post'}"${attribute('action', target?.url || undefined, options)}` +
    `${isMultipart ? ' enctype="multipart/form-data"' : ''}><fieldset${target ? '' : ' disabled'} aria-label="${text}">` +
    controls.map((field) => renderField(field, options)).join('') +
    `<button type="submit"${method === 'DELETE' ? ' class="danger"' : ''}>${text}</button></fieldset></form>`
  );
}

/** A GET form for a link whose template has only query variables, else `undefined`. */
export function renderQueryForm(link: Link, options?: SerializeOptions): string | undefined {
  const target = targetOf(link.href, true);
  return target && renderForm({ label: link.title ?? 'Go', method: 'GET', target, fields: [] }, options);
}

/** `self` is the link that an action with no href goes to. A form that could not work is shown disabled. */
export function renderAction(action: Action, self: Link | undefined, options?: SerializeOptions): string {
  const href = action.href ?? self?.href;
  const isTemplated = action.href === undefined ? !!self?.isTemplated() : action.isTemplated();
  const target = href === undefined ? undefined : targetOf(href, isTemplated);
  const form = renderForm({ ...action, label: action.title ?? action.name, target }, options);
  if (target) return form;
  warn(
    options,
    'lossy',
    `The form for action "${action.name}" is disabled: a page cannot send it to ${href ?? 'no target'}`,
  );
  return `${form}<p><small>Needs a client: <code>${escapeHtml(`${action.method} ${href ?? ''}`, options)}</code></small></p>`;
}
