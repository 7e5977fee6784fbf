import type { Action, Field, LinkInterface, SerializeOptions } from '@links/core';
import { isRecord, setOwn, warn } from '@links/plugin-kit';
import { hasLanguage } from '@links/plugin-kit/internal';
import type { JsonObject } from './paths.ts';
import { isLinkMethod, relsOf } from './shape.ts';

/** Adds attributes to a link object, but for those that would be read as something else. */
function addAttributes(
  entry: JsonObject,
  attributes: readonly [string, unknown][],
  isReserved: (name: string, value: unknown) => boolean,
  lose: (name: string, loss: string) => void,
): JsonObject {
  for (const [name, value] of attributes) {
    if (value === undefined) continue;
    if (['href', 'rel', 'templated'].includes(name) || isReserved(name, value))
      lose(name, 'has a reserved name');
    else if (value === null) lose(name, 'is null, which means absent');
    else {
      if (hasLanguage(value)) lose(name, 'is written without its language');
      setOwn(entry, name, value);
    }
  }
  return entry;
}

export function writeLink(link: LinkInterface, options?: SerializeOptions): JsonObject {
  const href = link.getHref();
  const rels = link.getRels();
  const entry: JsonObject = rels.length ? { rel: rels.length > 1 ? rels : rels[0], href } : { href };
  if (link.isTemplated()) entry.templated = true;
  const attributes = Object.entries(link.getAttributes());
  if (!attributes.length) return entry;
  return addAttributes(
    entry,
    // PSR-13 1.2: false is left out.
    attributes.filter(([, value]) => value !== false),
    (name, value) => name === 'method' && !isLinkMethod(value),
    (name, loss) => warn(options, 'lossy', `Attribute "${name}" of the link to ${href} ${loss}`),
  );
}

/** A link object has a fixed `body`, and no way to ask for input. */
function writeBody(fields: readonly Field[], lose: (what: string) => void): JsonObject | undefined {
  const body: JsonObject = {};
  for (const { name, type, value, ...description } of fields) {
    if (type !== 'hidden' || value === undefined || Object.hasOwn(body, name)) {
      lose(`field "${name}"`);
      continue;
    }
    setOwn(body, name, value);
    const parts = [...Object.keys(description), ...(hasLanguage(value) ? ['language'] : [])];
    if (parts.length) lose(`the ${parts.join(', ')} of field "${name}"`);
  }
  return Object.keys(body).length ? body : undefined;
}

/** `self` is the target of an action that names none. */
export function writeAction(
  action: Action,
  self: string | undefined,
  options?: SerializeOptions,
): JsonObject | undefined {
  const { name, method, href = self, title, contentType } = action;
  if (href === undefined || isLinkMethod(method)) {
    const reason = href === undefined ? 'it has no href' : `a ${method} would be read as a link`;
    warn(options, 'lossy', `Left out action "${name}": ${reason}`);
    return;
  }
  const body = writeBody(action.fields, (what) =>
    warn(options, 'lossy', `Left out ${what} of action "${name}"`),
  );
  const rels = relsOf(action);
  const rel = rels.length > 1 ? rels : rels[0];
  const templated = action.isTemplated() || undefined;
  const entry: JsonObject = { rel, href, templated, method, title, encType: contentType, body };
  const isRelWritten = [action.attributes.rel].flat()[0] === rels[0];
  return addAttributes(
    entry,
    Object.entries(action.attributes).filter(([key]) => key !== 'rel' || !isRelWritten),
    (key, value) =>
      (Object.hasOwn(entry, key) && entry[key] !== undefined) ||
      (key === 'body' ? isRecord(value) : ['title', 'encType'].includes(key) && typeof value === 'string'),
    (key, loss) => warn(options, 'lossy', `Attribute "${key}" of action "${name}" ${loss}`),
  );
}
