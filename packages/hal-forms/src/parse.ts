import type { ParseOptions, Parser, Resource } from '@links/core';
import { withCeiling } from '@links/plugin-kit';
import { readHalResource } from '@links/serializer-hal/profile';
import { encode } from './encode.ts';
import { readTemplates } from './read-actions.ts';
import { withHtarget } from './target.ts';

/**
 * Reads a HAL-FORMS document, or plain HAL, from text, bytes or an already parsed value. Each resource's templates
 * become its actions. `State` is a claim: it is not checked.
 *
 * @example
 * parseHalForms(await response.text()).getAction('updateEmployee')?.fields;
 */
export function parseHalForms<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  const counting = withCeiling(options);
  const root = readHalResource(input, counting, {
    name: 'HAL-FORMS',
    reserved: ['_templates'],
    read: ({ _templates }, at) =>
      _templates === undefined ? undefined : readTemplates(_templates, `${at}/_templates`, counting),
  });
  return withHtarget(root, counting) as Resource<State>;
}

/** Reads `application/prs.hal-forms+json`, and `application/hal+json`, which Spring sends when it has no template. */
export const halFormsParser: Parser = {
  mediaTypes: ['application/prs.hal-forms+json', 'application/hal+json'],
  parse: parseHalForms,
  encode,
};
