import type { SerializeOptions } from '@links/core';
import { toJsonData, warn, writeJson } from '@links/plugin-kit';
import { escapeHtml, isScriptUrl } from '../escape.ts';

const BATCH_LENGTH = 2 ** 14;

/** A value as a form sends it: text as it is, and anything else as JSON. */
export function textOf(value: unknown): string {
  if (typeof value === 'string' || value == null) return value ?? '';
  const data = toJsonData(value);
  return typeof data === 'string' ? data : writeJson(data);
}

/** The attributes of a start tag. `true` takes the short form; `false`, `null` and `undefined` are left out. */
export function attributes(values: Record<string, unknown>, options?: SerializeOptions): string {
  let markup = '';
  for (const name of Object.keys(values)) {
    const value = values[name];
    if (value == null || value === false) continue;
    markup += value === true ? ` ${name}` : ` ${name}="${escapeHtml(textOf(value), options)}"`;
  }
  return markup;
}

/** Class names are the page's own, and need no escapes. */
function classOf(name: string | undefined): string {
  return name ? ` class="${name}"` : '';
}

/** HTML has six levels: deeper headings share the last. */
export function heading(level: number, markup: string, className?: string): string {
  const tag = `h${Math.min(level, 6)}`;
  return `<${tag}${classOf(className)}>${markup}</${tag}>`;
}

/** An anchor with no `rel`: only the root's own links may read back as the page's links. */
export function renderAnchor(
  href: string,
  markup: string,
  options?: SerializeOptions,
  className?: string,
): string {
  if (isScriptUrl(href)) {
    warn(options, 'lossy', `Left out the link to ${href}: it runs a script`);
    return markup;
  }
  return `<a${classOf(className)} href="${escapeHtml(href, options)}">${markup}</a>`;
}

/**
 * The markup of each item, in a row. V8 keeps each piece of a concatenation, at several times the memory of short text,
 * so a long run is joined into plain text batch by batch.
 */
export function renderEach<Item>(items: Iterable<Item>, render: (item: Item) => string): string {
  let joined = '';
  let batch = '';
  for (const item of items) {
    const markup = render(item);
    if (batch.length + markup.length < BATCH_LENGTH) {
      batch += markup;
    } else {
      joined += [batch, markup].join('');
      batch = '';
    }
  }
  return joined + batch;
}
