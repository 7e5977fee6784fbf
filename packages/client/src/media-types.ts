import type { Parser } from '@links/core';

export const JSON_TYPE = 'application/json';
export const FORM_TYPE = 'application/x-www-form-urlencoded';
export const MULTIPART_TYPE = 'multipart/form-data';

/** Browsers preflight a request whose `Accept` is longer. */
const LONGEST_SAFE_ACCEPT = 128;

/** Without parameters, in lower case. A header that was sent twice has a comma. */
export function mediaTypeOf(contentType?: string | null): string {
  return (contentType ?? '').replace(/[ \t;,].*/, '').toLowerCase();
}

function isJsonType(type: string): boolean {
  return type === JSON_TYPE || type.endsWith('+json');
}

export function isFormType(contentType = ''): boolean {
  return /form-(?:data|urlencoded)/i.test(contentType);
}

export function listsType({ mediaTypes }: Parser, type: string): boolean {
  return mediaTypes.map(mediaTypeOf).includes(type);
}

function readsJson({ mediaTypes }: Parser): boolean {
  return mediaTypes.map(mediaTypeOf).some(isJsonType);
}

/** JSON that no parser claims falls to the parser of `application/json`, else to the first that reads JSON. */
export function parserFor(parsers: readonly Parser[], type: string): Parser | undefined {
  const claimant = parsers.find((parser) => listsType(parser, type));
  if (claimant || !isJsonType(type)) return claimant;
  return parsers.find((parser) => listsType(parser, JSON_TYPE)) ?? parsers.find(readsJson);
}

/** An `Accept` value: these types by falling `q`, then any other. */
export function preferring(types: string[]): string {
  const ranked = [...new Set([...types, '*/*'])];
  const steps = ranked.length > 10 ? 1000 : 10;
  return ranked.map((type, rank) => (rank ? `${type};q=${(steps - rank) / steps}` : type)).join(', ');
}

/** Asks for every type of the parsers or, where that is too long, for the first of each. */
export function acceptOf(parsers: readonly Parser[]): string {
  const plainJson = parsers.some(readsJson) ? [JSON_TYPE] : [];
  const all = preferring([...parsers.flatMap(({ mediaTypes }) => mediaTypes), ...plainJson]);
  if (all.length <= LONGEST_SAFE_ACCEPT) return all;
  return preferring([...parsers.flatMap(({ mediaTypes }) => mediaTypes.slice(0, 1)), ...plainJson]);
}
