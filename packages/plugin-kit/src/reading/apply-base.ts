import { Action, Link, LinksError, type ParseOptions, resolveLink } from '@links/core';
import { countExpansion } from '../ceiling.ts';
import { warn } from '../warn.ts';

function lengthOf({ href, attributes: { anchor } }: Link): number {
  return href.length + (typeof anchor === 'string' ? anchor.length : 0);
}

/**
 * Resolves a link that was just read against the `base` option, if there is one. An href that is no URL stays as
 * written, with a warning. So does a `curies` link, silently: its href is part of a name. What the base adds
 * counts against `maxExpansion`.
 */
export function applyBase(link: Link, options?: ParseOptions, at?: number | string): Link {
  if (options?.base === undefined || link.rels[0] === 'curies') return link;
  let resolved = link;
  try {
    resolved = resolveLink(link, options.base);
  } catch (error) {
    // A bad base is the caller's fault, not the document's.
    if (!URL.canParse(options.base))
      throw new LinksError('invalid', (error as Error).message, { at: at ?? '' });
    warn(options, 'invalid', (error as Error).message, at);
  }
  countExpansion(lengthOf(resolved) - lengthOf(link), 'Resolved hrefs', options, at);
  return resolved;
}

/** `applyBase` for an action that was just read: its target, and the links of its fields' choices. */
export function applyBaseToAction(action: Action, options?: ParseOptions, at?: number | string): Action {
  if (options?.base === undefined) return action;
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
