import { readFileSync } from 'node:fs';
import { LinksError } from '@links/core';
import { expect } from 'vitest';

export function readCases(name) {
  return JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), 'utf8'));
}

function plainValue(value) {
  if (Array.isArray(value)) return value.map(plainValue);
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plainValue(member)]));
}

/** A provider's links as plain data, in the shape of the cases. */
export function plainLinks(provider) {
  return plainValue([...provider.getLinks()]);
}

export function hrefsOf(links) {
  return [...links].map((link) => link.getHref());
}

/** Options that keep the warnings: `codes` and `messages` list them. */
export function listen(options = {}) {
  const warnings = [];
  const codes = [];
  const messages = [];
  const onWarning = (warning) => {
    warnings.push(warning);
    codes.push(warning.code);
    messages.push(warning.message);
  };
  return { ...options, onWarning, warnings, codes, messages };
}

export const strict = {
  onWarning(warning) {
    throw warning;
  },
};

function checked(error, code) {
  expect(LinksError.is(error), `expected a LinksError, got ${error}`).toBe(true);
  expect(error.code, error.message).toBe(code);
  return error;
}

/** Asserts that `work` throws a `LinksError` of this code, and gives it. */
export function thrown(code, work) {
  let error = 'no error';
  try {
    work();
  } catch (caught) {
    error = caught;
  }
  return checked(error, code);
}

/** Asserts that a promise rejects with a `LinksError` of this code, and gives it. */
export async function rejection(code, promise) {
  return checked(
    await promise.then(
      () => 'no error',
      (error) => error,
    ),
    code,
  );
}

/** A third party's link: it knows nothing of our classes. */
export function foreignLink(href, rels, attributes = {}) {
  return {
    getHref: () => href,
    isTemplated: () => href.includes('{'),
    getRels: () => rels,
    getAttributes: () => attributes,
  };
}

export function contentType(value) {
  return { headers: new Headers({ 'content-type': value }) };
}
