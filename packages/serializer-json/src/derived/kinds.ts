import { Link, type ParseOptions, UriTemplate } from '@links/core';
import { applyBase } from '@links/plugin-kit';
import type { JsonObject } from '../layout/paths.ts';
import { variablesOf } from './variables.ts';

/** A kind of record, which a `self` template with a fixed beginning describes. */
export interface Kind {
  readonly self: UriTemplate;
  readonly lists: readonly UriTemplate[];
}

/** Where a template's next segment or parameter begins: after a delimiter, or at an expression that brings its own. */
const BOUNDARY = /(?<=[/(?&])(?<!\{.)|(?=\{[/?&;])/;
/** Wherever it stands, it may be what names the kind, as `table=books`. */
const FIXED_PARAMETER = /(?<=[?&])[^?&#{}]+(?=[&#]|\{&|$)/g;

/**
 * What comes before each of the variable segments that end a template. `/books/{id}` is in the list `/books/`, and
 * `/authors/{author}/books/{id}` in `/authors/{author}/books/` alone.
 */
function listsOf({ text }: UriTemplate): UriTemplate[] {
  const segments = text.split(BOUNDARY);
  const isVariable = segments.map((segment) => segment.includes('{'));
  const parameters = text.match(FIXED_PARAMETER)?.join('&') ?? '';
  const lists: UriTemplate[] = [];
  for (let end = isVariable.lastIndexOf(true); isVariable[end]; end--) {
    const list = segments.slice(0, end).join('');
    lists.push(new UriTemplate(list + (list.includes('?') ? '&' : '?') + parameters));
  }
  return lists;
}

/** The longest first. A template that begins with a variable is no kind's: each record gives its own URL. */
export function kindsOf(selves: readonly UriTemplate[]): Kind[] {
  return selves
    .filter(({ text }) => !text.startsWith('{'))
    .sort((left, right) => right.text.length - left.text.length)
    .map((self) => ({ self, lists: listsOf(self) }));
}

/** An escaped slash is part of its segment, so it stays. */
function unescaped(path: string): string {
  try {
    return decodeURIComponent(path.replace(/%2f/gi, '%252F'));
  } catch {
    return path;
  }
}

/** `/books/`, Rails' `/books.json` and the beginning of OData's `/books(7)` are all `/books`. */
function plain(path: string): string {
  return unescaped(path).replace(/(?:[/(]|\.json)$/, '');
}

/** The reply's query may hold more, as for a filter or a page. */
function leadsTo(href: string, reply: URL): boolean {
  if (!URL.canParse(href, reply)) return false;
  const { origin, pathname, searchParams } = new URL(href, reply);
  return (
    origin === reply.origin &&
    plain(pathname) === plain(reply.pathname) &&
    [...searchParams].every(([name, value]) => plain(value) === plain(reply.searchParams.get(name) ?? ''))
  );
}

/** Tells the kinds of the records in one reply by its URL, since an author's `id` looks like a book's. */
export class Source {
  readonly #kinds: readonly Kind[];
  readonly #url: URL | undefined;
  /** The records of a list all ask about the same href. */
  #last: { href: string; leadsHere: boolean } | undefined;

  constructor(kinds: readonly Kind[], options?: ParseOptions) {
    this.#kinds = kinds;
    // `applyBase` throws for a base that is no URL.
    if (options?.base !== undefined) this.#url = new URL(applyBase(new Link('#'), options).href);
  }

  /** The kinds whose list this is. With no URL, only the variables tell, and only if they fit one kind. */
  listed(state: JsonObject): Kind[] {
    const fitting = this.#kinds.filter(({ self }) => variablesOf(self, state));
    if (!this.#url) return fitting.length === 1 ? fitting : [];
    return fitting.filter(({ lists }) => lists.some((list) => this.#isAt(list, state)));
  }

  /** The kinds by which this is the record's own URL. It is not enough to look like one, as `/books/authors` does. */
  addressed(state: JsonObject): Kind[] {
    return this.#kinds.filter(({ self }) => this.#isAt(self, state));
  }

  #isAt(template: UriTemplate, state: JsonObject): boolean {
    const variables = variablesOf(template, state);
    if (!variables || !this.#url) return false;
    const href = template.expand(variables);
    if (this.#last?.href !== href) this.#last = { href, leadsHere: leadsTo(href, this.#url) };
    return this.#last.leadsHere;
  }
}
