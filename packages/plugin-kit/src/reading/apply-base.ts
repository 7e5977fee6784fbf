import { Action, Link, LinksError, type ParseOptions, resolveLink } from '@links/core';
import { countBase, countRel } from '../limits.ts';
import { warn } from '../warn.ts';

function lengthOf({ href, attributes: { anchor } }: Link): number {
  return href.length + (typeof anchor === 'string' ? anchor.length : 0);
}

/**
 * Resolves a link that was just read against the `base` option, if there is one. An href that is no URL stays as
 * written, with a warning. So does a `curies` link, silently: its href is part of a name. What the base adds, and
 * what a prefix added to a relation, count against `maxExpansion`. So give it the same `options` throughout a read,
 * and a document's own base as `base`.
 */
export function applyBase(
  link: Link,
  options?: ParseOptions,
  at?: number | string,
  base: string | URL | undefined = options?.base,
): Link {
  if (options) for (const rel of link.rels) countRel(rel, options);
  if (base === undefined || link.rels[0] === 'curies') return link;
  let resolved = link;
  try {
    resolved = resolveLink(link, base);
  } catch (error) {
    // A bad base is the caller's fault, not the document's.
    if (!URL.canParse(base)) throw new LinksError('invalid', (error as Error).message, { at: at ?? '' });
    warn(options, 'invalid', (error as Error).message, at);
  }
  countBase(lengthOf(resolved) - lengthOf(link), options ?? {});
  return resolved;
}

/** `applyBase` for an action that was just read: its target, and the links of its fields' choices. */
export function applyBaseToAction(action: Action, options?: ParseOptions, at?: number | string): Action {
  if (options?.base === undefined) return action;
  if (action.href === undefined && !action.fields.some(({ choices }) => choices?.link)) return action;
  const resolve = (href: string): string => applyBase(new Link(href), options, at).href;
  const fields = action.fields.map((field) => {
    const link = field.choices?.link;
    return link
      ? { ...field, choices: { ...field.choices, link: { ...link, href: resolve(link.href) } } }
      : field;
  });
  return new Action({
    ...action,
    href: action.href === undefined ? undefined : resolve(action.href),
    fields,
  });
}
