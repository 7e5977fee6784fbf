import type { UriTemplate } from '@links/core';
import { type JsonObject, pathIn, valueAt } from '../layout/paths.ts';

/** Text that would leave a path's segment empty, or climb out of it, and so name the list or something else. */
const NO_SEGMENT = /^[/?#]*$|(?:^|\/)(?:\.|%2e){1,2}(?:[/?#]|$)/i;
const LONE_SURROGATE = /\p{Cs}/u;

/** `isUrl`: the value is the whole URL, or its beginning. */
function isUsable(value: unknown, isUrl: boolean): boolean {
  if (typeof value !== 'string') return typeof value === 'boolean' || Number.isFinite(value);
  return (isUrl ? value !== '' : !NO_SEGMENT.test(value)) && !LONE_SURROGATE.test(value);
}

/** A name may be a path, as `metadata.name`, and has escapes for what RFC 6570 does not allow, as `%40id`. */
function valueNamed(state: JsonObject, name: string): unknown {
  const key = name.includes('%') ? (new URLSearchParams(`name=${name}`).get('name') as string) : name;
  return valueAt(state, pathIn(state, key));
}

/** A record's values for all the variables of a template, or `undefined` if one is absent or cannot be in a URL. */
export function variablesOf(template: UriTemplate, state: JsonObject): Map<string, unknown> | undefined {
  const variables = new Map<string, unknown>();
  for (const name of template.variables) {
    const value = valueNamed(state, name);
    const members = Array.isArray(value) ? value : [value];
    const isUrl = template.text.startsWith(`{+${name}}`);
    if (!members.length || !members.every((member) => isUsable(member, isUrl))) return;
    variables.set(name, value);
  }
  return variables;
}
