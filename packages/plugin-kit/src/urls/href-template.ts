import { LinksError, UriTemplate } from '@links/core';
import { ownValue } from '../records.ts';
import { pathOf, withoutOptional } from './path.ts';

/** A URI template that gives the URL that it describes, and never that of another resource. */
export interface HrefTemplate {
  readonly variables: readonly string[];
  /** Those that must have a value: all but the variables of `{?…}`, `{&…}` and `{#…}`. */
  readonly required: readonly string[];
  /** Throws `missing` without a required variable, and `invalid` for a value that leaves its place, such as `..`. */
  expand(values?: object): string;
  /** `undefined` where `expand` would refuse the values for one of those two reasons. */
  tryExpand(values?: object): string | undefined;
}

const SEGMENT = /\{[/.;][^}]*\}/g;
/** URLs resolve `.` and `..` even when they are percent-encoded. */
const DOT_SEGMENT = /(?:^|\/)(?:\.|%2e){1,2}(?=\/|$)/gi;

function namesIn(template: string): readonly string[] {
  return [...new UriTemplate(template).variables];
}

function dotSegmentsIn(href: string): number {
  return pathOf(href).match(DOT_SEGMENT)?.length ?? 0;
}

/** The members of a variable, as expansion sees them: only an own property counts (RFC 6570 2.3). */
function membersOf(values: object, name: string): unknown[] {
  const value: unknown = values instanceof Map ? values.get(name) : ownValue(values, name);
  if (typeof value !== 'object') return value === undefined ? [] : [value];
  if (value instanceof Map) return [...value.values()];
  return value instanceof Date || value instanceof URL ? [value] : Object.values(value ?? {});
}

/**
 * Prepares a template whose variables must each stay in their place. With `optionalSegments`, those of `{/…}`,
 * `{.…}` and `{;…}` may be absent too.
 *
 * @example
 * hrefTemplate('/orders/{id}').expand({ id: '..' }); // throws, where plain expansion would lead to `/`
 */
export function hrefTemplate(text: string, options?: { optionalSegments?: boolean }): HrefTemplate {
  const template = new UriTemplate(text);
  const path = pathOf(text);
  const required = namesIn(withoutOptional(options?.optionalSegments ? text.replace(SEGMENT, '') : text));
  const inPath = namesIn(path);
  // `{+url}` stands for a whole URL, and `{+base}/…` for its beginning.
  const isWholeUrl = /^\{\+[^},]*\}$/.test(path);
  const mayBeHost = /^(?:\/\/|\{\+)/.test(path);
  const unescaped = isWholeUrl ? [] : namesIn(path.match(/\{\+[^}]*\}/g)?.join('') ?? '');
  const ownDots = dotSegmentsIn(template.expand(new Map(inPath.map((name) => [name, 'x']))));

  function isMissing(values: object, name: string): boolean {
    const members = membersOf(values, name);
    // A blank segment would name the list that the resource is in.
    return members.every((member) => member == null) || (members.includes('') && inPath.includes(name));
  }

  function strays(values: object, href: string): boolean {
    if (isWholeUrl) return false;
    const endsPath = (member: unknown): boolean => /^\/+$|[?#]/.test(`${member}`);
    return (
      (href.startsWith('//') && !mayBeHost) ||
      dotSegmentsIn(href) > ownDots ||
      unescaped.some((name) => membersOf(values, name).some(endsPath))
    );
  }

  function tryExpand(values: object = {}): string | undefined {
    const href = template.expand(values);
    return required.some((name) => isMissing(values, name)) || strays(values, href) ? undefined : href;
  }

  function refuse(values: object = {}): never {
    const name = required.find((name) => isMissing(values, name));
    throw name === undefined
      ? new LinksError('invalid', `A variable of ${path} would lead out of its place in the path`)
      : new LinksError('missing', `No value for "${name}" in ${path}`);
  }

  const expand = (values?: object): string => tryExpand(values) ?? refuse(values);
  return { variables: template.variables, required, tryExpand, expand };
}
