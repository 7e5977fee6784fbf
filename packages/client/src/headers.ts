import type { Parser } from '@links/core';
import { mediaTypeOf } from '@links/plugin-kit/internal';
import { failure } from './errors.ts';

export const JSON_TYPE = 'application/json';
/** Browsers preflight a request whose `Accept` is longer. */
const LONGEST_SAFE_ACCEPT = 128;

/** Headers by their lower-case names. */
export type HeaderMap = Record<string, string>;

/** The headers of all the sources: records, lists of pairs or `Headers`. A later one replaces an earlier one. */
export function mergeHeaders(...sources: (object | undefined)[]): HeaderMap {
  const merged: HeaderMap = {};
  try {
    for (const source of sources) {
      const given = !source
        ? []
        : Symbol.iterator in source
          ? [...(source as Headers)]
          : Object.entries(source);
      // `Headers` would send "undefined".
      const pairs = given.filter(([, value]) => value != null);
      if (pairs.length) for (const [name, value] of new Headers(pairs)) merged[name] = value;
    }
  } catch {
    // The platform's error quotes the value, so it is not even the cause.
    throw failure('invalid', 'A header is malformed, as by a line break in its value');
  }
  return merged;
}

/** The headers whose names match, and the others. */
export function splitHeaders(headers: HeaderMap, names: RegExp): [matching: HeaderMap, others: HeaderMap] {
  const parts: [HeaderMap, HeaderMap] = [{}, {}];
  for (const [name, value] of Object.entries(headers)) parts[names.test(name) ? 0 : 1][name] = value;
  return parts;
}

/** The bytes of a string that has a character for each. `Uint8Array.from` would first make a list of them. */
export function bytesOfBinary(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/** A header's text. Servers send raw UTF-8, and `Headers` gives a character for each of its bytes. */
export function headerText(headers: Headers, name: string): string | null {
  const decode = (bytes: string): string => {
    const text = new TextDecoder().decode(bytesOfBinary(bytes));
    return text.includes('\ufffd') ? bytes : text;
  };
  return headers.get(name)?.replace(/[\x80-\xff]+/g, decode) ?? null;
}

export function isJsonType(type?: string | null): boolean {
  return /[/+]json$/.test(mediaTypeOf(type));
}

export function parserListing(parsers: readonly Parser[], type?: string | null): Parser | undefined {
  const wanted = mediaTypeOf(type);
  return parsers.find(({ mediaTypes }) => mediaTypes.some((own) => mediaTypeOf(own) === wanted));
}

function firstReadingJson(parsers: readonly Parser[]): Parser | undefined {
  return parsers.find(({ mediaTypes }) => mediaTypes.some(isJsonType));
}

/** JSON that no parser lists falls to the parser of `application/json`, else to the first that reads JSON. */
export function parserFor(parsers: readonly Parser[], headers: Headers): Parser | undefined {
  const type = headers.get('content-type');
  const listing = parserListing(parsers, type);
  if (listing || !isJsonType(type)) return listing;
  return parserListing(parsers, JSON_TYPE) ?? firstReadingJson(parsers);
}

/** An `Accept` value: these types by falling `q`, then any other. */
export function preferring(types: string[]): string {
  const ranked = [...new Set([...types, '*/*'])];
  const steps = ranked.length > 10 ? 1000 : 10;
  return ranked.map((type, rank) => (rank ? `${type};q=${(steps - rank) / steps}` : type)).join(', ');
}

/** Asks for every type of the parsers or, where that is too long, for the first of each. */
export function acceptOf(parsers: readonly Parser[]): string {
  const plainJson = firstReadingJson(parsers) ? [JSON_TYPE] : [];
  const upTo = (count?: number): string =>
    preferring([...parsers.flatMap(({ mediaTypes }) => mediaTypes.slice(0, count)), ...plainJson]);
  return upTo().length > LONGEST_SAFE_ACCEPT ? upTo(1) : upTo();
}
