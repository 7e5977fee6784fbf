import { expandLink, Link } from '@links/core';
import { applyBase, warn } from '@links/plugin-kit';
import { failure } from '../messages.ts';
import type { Place } from './place.ts';

const WITH_OPERATOR = /\{[+#./;?&][^{}]*\}/g;
/** The expressions that leave a gap when they have no value. */
const NEEDED = /\{[+\w%-][^{}]*\}/g;
const IN_PATH = /\{[+/\w%-][^{}]*\}/g;

function expand(template: string, variables?: object): string {
  return expandLink(new Link(template), variables).href;
}

/** The dots of the segments `.` and `..`, which URLs resolve even when they are percent-encoded. */
function dotsOf(href: string): number {
  const segments = href
    .replace(/[?#].*/, '')
    .replace(/%2e/gi, '.')
    .split('/');
  return segments.filter((segment) => segment === '.' || segment === '..').join('').length;
}

/** Fills in a template. No variable may lead out of its segment: up the path, or from `/{a}` to a host. */
function fill(template: string, variables?: object): string {
  const href = expand(template, variables);
  const becameHost = href.startsWith('//') && /^(?:\/\{|\{\/)/.test(template);
  if (becameHost || dotsOf(href) > dotsOf(expand(template)))
    throw failure('invalid', `A variable of ${template} must not climb out of its segment`);
  return href;
}

/** A `Link` header has no templates, but APIs put both there: `{?page}`, and text such as `comments{message}`. */
function isText({ headerHrefs }: Place, link: Link, variables?: object): boolean {
  return !variables && headerHrefs.has(link.href);
}

/** Expand first, then resolve. An href that is no URL stays, and is refused if it comes to a request. */
export function hrefOf(place: Place, link: Link, variables?: object): string {
  const options = { base: place.reply.url };
  if (!link.isTemplated()) return applyBase(link, options).href;
  if (isText(place, link, variables)) return link.href.replace(WITH_OPERATOR, '');
  return applyBase(new Link(fill(link.href, variables)), options).href;
}

/**
 * The variables without which a template's path leads to another resource, such as the list. A `{/x}` may be left
 * out to read or to create, but not to change or delete.
 */
export function pathGapsOf(link: Link, variables: object | undefined, countsOptional: boolean): string[] {
  if (!link.isTemplated()) return [];
  const expressions = link.href.replace(/[?#].*/s, '').match(countsOptional ? IN_PATH : NEEDED) ?? [];
  const names = expressions.flatMap((expression) => expression.replace(/[{+/}]/g, '').split(','));
  return names.map((name) => `{${name}}`).filter((expression) => !expand(expression, variables));
}

/** Reports the variables that a link's target lacks. */
export function warnOfGaps(place: Place, link: Link, variables?: object): void {
  if (!link.isTemplated() || isText(place, link, variables)) return;
  const gaps = link.href.match(NEEDED)?.filter((expression) => !expand(expression, variables)) ?? [];
  if (gaps.length) warn(place.session, 'missing', `No value for ${gaps.join(', ')} in ${link.href}`);
}
