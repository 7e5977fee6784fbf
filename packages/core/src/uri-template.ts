import { parseTemplate } from 'url-template';
import { hasKind, KIND } from './brand.ts';
import { checkString, invalid } from './checks.ts';
import type { LinkInterface } from './interfaces.ts';
import { Link } from './link.ts';
import { LinksError } from './links-error.ts';
import { EXPRESSION } from './template-syntax.ts';
import { templateValue } from './template-values.ts';

/** An expression in braces, a stray brace, or a run of literal text. */
const PART = /\{([+#./;?&]?)([^{}]*)\}|[{}]|[^{}]+/g;

/**
 * url-template encodes one text at a time. Given whole expressions it mishandles empty lists, encoded names,
 * surrogate pairs and inherited keys, so the pieces are joined here (RFC 6570 appendix A).
 */
function encode(text: string, keepsReserved: boolean): string {
  // It would leave a stray `%`, and all the text around it, as it is.
  return keepsReserved
    ? parseTemplate('{+v}').expand({ v: text.replace(/%(?![\da-f]{2})/gi, '%25') })
    : parseTemplate('{v}').expand({ v: text });
}

/** The pieces that one variable gives, to be joined by the operator's separator. */
function expandVariable(operator: string, varspec: string, variables: object): string[] {
  const [name = '', length] = varspec.split(/[:*]/);
  const value = templateValue(variables, name);
  if (value === undefined) return [];
  const escaped = (text: string): string => encode(text, operator === '+' || operator === '#');
  const pair = (key: string, text: string): string => (text || operator !== ';' ? `${key}=${text}` : key);
  const named = (text: string): string => (/[;?&]/.test(operator) ? pair(name, text) : text);

  if (typeof value === 'string')
    return [named(escaped(length ? [...value].slice(0, +length).join('') : value))];
  if (length) invalid(`Variable "${name}"`, 'text to take a prefix');
  if (!varspec.endsWith('*'))
    return [named(('list' in value ? value.list : value.pairs.flat()).map(escaped).join())];
  return 'list' in value
    ? value.list.map((member) => named(escaped(member)))
    : value.pairs.map(([key, member]) => pair(escaped(key), escaped(member)));
}

/**
 * An RFC 6570 template, at level 4. Hyphens in variable names are accepted too.
 *
 * @example
 * new UriTemplate('/orders{?status,page}').expand({ status: 'open' }); // '/orders?status=open'
 */
export class UriTemplate {
  declare readonly text: string;
  /** The names of its variables, each once, in order. */
  declare readonly variables: readonly string[];

  /** Throws `syntax` for a malformed template. */
  constructor(text: string) {
    const names = new Set<string>();
    for (const { 0: part, 2: varspecs, index: at } of checkString(text, 'A template').matchAll(PART)) {
      if (varspecs === undefined ? /[{}\p{Cs}]/u.test(part) : !EXPRESSION.test(part)) {
        throw new LinksError('syntax', `Malformed "${part.slice(0, 40)}" at offset ${at} of a URI template`, {
          at,
        });
      }
      for (const varspec of varspecs?.split(',') ?? []) names.add(varspec.replace(/[:*].*/, ''));
    }
    this.text = text;
    this.variables = Object.freeze([...names]);
    Object.freeze(this);
  }

  /** Like `instanceof`, but true across copies of this package. */
  static is(value: unknown): value is UriTemplate {
    return hasKind(value, 'UriTemplate');
  }

  /**
   * Takes an object or a `Map`. A value is a string, number, bigint, boolean, `Date` or `URL`, or a flat array,
   * object or `Map` of those. `null` and `undefined` leave the variable out.
   */
  expand(variables: object = {}): string {
    if (typeof variables !== 'object' || !variables) invalid('Variables', 'an object');
    return this.text.replace(PART, (literal, operator?: string, varspecs = '') => {
      if (operator === undefined) return encode(literal, true);
      const pieces = (varspecs as string)
        .split(',')
        .flatMap((varspec) => expandVariable(operator, varspec, variables));
      const separator = operator === '?' ? '&' : /[./;&]/.test(operator) ? operator : ',';
      return (pieces.length && operator !== '+' ? operator : '') + pieces.join(separator);
    });
  }

  toString(): string {
    return this.text;
  }

  /** @internal */
  get [KIND](): string {
    return 'UriTemplate';
  }
}

/** Fills in a link's template. A link that is no template is given back. */
export function expandLink(link: LinkInterface, variables?: object): Link {
  const own = Link.from(link);
  return own.isTemplated() ? own.withHref(new UriTemplate(own.href).expand(variables)) : own;
}
