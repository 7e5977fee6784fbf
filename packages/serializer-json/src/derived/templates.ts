import { Link, LinksError, type ParseOptions, relKey, UriTemplate } from '@links/core';
import { applyBase, countExpansion, isRecord, warn } from '@links/plugin-kit';
import type { JsonObject } from '../layout/paths.ts';
import { type Kind, kindsOf, Source } from './kinds.ts';
import { Linker } from './linker.ts';
import { variablesOf } from './variables.ts';

/** For each relation, a URI template over a record's state, or a list of them: one for each kind of record. */
export type JsonLinkTemplates = Readonly<Record<string, string | readonly string[] | undefined>>;

interface Rule {
  readonly template: UriTemplate;
  /** `/books/{id}/reviews` is for books alone, as `/books/{id}` is. */
  readonly kind: Kind | undefined;
}

/** What a link counts for against `maxExpansion`, beside its href. */
const LINK_SIZE = 128;

function templatesOf(rel: string, given: unknown): UriTemplate[] {
  return [given ?? []].flat().map((text) => {
    if (!text || typeof text !== 'string')
      throw new LinksError(
        'invalid',
        `links.${rel} must be a URI template, such as '/books/{id}', or a list of them`,
      );
    try {
      return new UriTemplate(text);
    } catch (cause) {
      throw new LinksError('syntax', `links.${rel}: ${(cause as Error).message}`, { cause });
    }
  });
}

function isRounded(value: unknown): boolean {
  return Array.isArray(value)
    ? value.some(isRounded)
    : Number.isInteger(value) && !Number.isSafeInteger(value);
}

/** A list of whole URLs gives each of them, not one with commas. */
function expand(template: UriTemplate, variables: Map<string, unknown>): string[] {
  const [name = ''] = template.variables;
  if (template.text !== `{+${name}}`) return [template.expand(variables)];
  return [variables.get(name)].flat().map((url) => template.expand({ [name]: url }));
}

/** The hrefs by the first rule that fits a record. */
function hrefsBy(
  rules: readonly Rule[],
  state: JsonObject,
  kinds: readonly Kind[],
  at: string,
  options?: ParseOptions,
): string[] {
  for (const { template, kind } of rules) {
    const variables = (!kind || kinds.includes(kind)) && variablesOf(template, state);
    if (!variables) continue;
    if (![...variables.values()].some(isRounded)) return expand(template, variables);
    warn(options, 'lossy', `Made no link from ${template}: an integer past 2^53 may have been rounded`, at);
  }
  return [];
}

/** Checks the `links` option, and gives what makes each reply's `Linker`. */
export function compileLinks(links: JsonLinkTemplates): (options?: ParseOptions) => Linker {
  if (!isRecord(links as unknown))
    throw new LinksError('invalid', "links must be an object, such as { self: '/books/{id}' }");
  const given = Object.entries(links).map(([rel, texts]) => ({ rel, templates: templatesOf(rel, texts) }));
  const known = kindsOf(given.flatMap(({ rel, templates }) => (relKey(rel) === 'self' ? templates : [])));
  const ruleOf = (template: UriTemplate): Rule => ({
    template,
    kind: known.find(({ self }) => template.text.startsWith(self.text)),
  });
  const relations = given.map(({ rel, templates }) => ({ rel, rules: templates.map(ruleOf) }));

  return (options) =>
    new Linker(new Source(known, options), (state, kinds, at) => {
      const made: Link[] = [];
      for (const { rel, rules } of relations) {
        for (const href of hrefsBy(rules, state, kinds, at, options)) {
          countExpansion(LINK_SIZE + href.length, 'Links from templates', options, at);
          made.push(applyBase(new Link(href, rel), options, at));
        }
      }
      return made;
    });
}
