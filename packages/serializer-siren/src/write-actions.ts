import type { Action, Resource, SerializeOptions } from '@links/core';
import { warn } from '@links/plugin-kit';
import { countAction, distinctFields, writeAttributes } from '@links/plugin-kit/forms';
import { ACTION_KEYS, type Members, type Verbatim } from './vocabulary.ts';
import { mendClass } from './write-class.ts';
import { writeInput } from './write-fields.ts';

/** A member of `actions`. `href` is the action's own, or what stands in for it. */
function writeAction(action: Action, href: string, verbatim: Verbatim, options?: SerializeOptions): Members {
  const { name, title, method, fields } = action;
  countAction(action, href, options);
  const owner = `action "${name}"`;
  const written = {
    name,
    title,
    method,
    href,
    // The model's default is JSON, and Siren's is form encoding.
    type: action.contentType || 'application/json',
    fields: fields.length
      ? distinctFields(fields, options).map((field) => writeInput(field, verbatim, options))
      : undefined,
  };
  writeAttributes(written, action.attributes, ACTION_KEYS, owner, options);
  mendClass(written, owner, options);
  return written;
}

/** Siren requires an href. An empty one names the document, which stands in for the `self` of a root alone. */
export function writeActions(
  resource: Resource<object>,
  isRoot: boolean,
  verbatim: Verbatim,
  options?: SerializeOptions,
): Members[] {
  const actions: Members[] = [];
  if (!resource.actions.length) return actions;
  const names = new Set<string>();
  for (const action of resource.actions) {
    const target = action.href === undefined ? resource.getLink('self') : action;
    const href = target?.href ?? (isRoot ? '' : undefined);
    if (href === undefined)
      warn(
        options,
        'lossy',
        `Left out action "${action.name}": it has no href, and its resource no self link`,
      );
    else if (target?.isTemplated() && !verbatim?.has(href))
      warn(options, 'lossy', `Left out action "${action.name}": ${href} is a template`);
    else if (names.has(action.name) && !verbatim?.has(action.name))
      warn(options, 'lossy', `Left out a second action named "${action.name}"`);
    else {
      names.add(action.name);
      actions.push(writeAction(action, href, verbatim, options));
    }
  }
  return actions;
}
