import { parseTemplate } from 'url-template';
import { invalid } from './checks.ts';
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
  // With `+`, it would leave a stray `%`, and all the text around it, as it is.
  const v = keepsReserved ? text.replace(/%(?![\da-f]{2})/gi, '%25') : text;
  return parseTemplate(keepsReserved ? '{+v}' : '{v}').expand({ v });
}

/** The pieces that one variable gives, to be joined by the operator's separator. */
function expandVariable(operator: string, varspec: string, variables: object): string[] {
  const [name = '', length] = varspec.split(/[:*]/);
  const value = templateValue(variables, name);
  const escaped = (text: string): string => encode(text, /[+#]/.test(operator));
  const pair = (key: string | false, text: string): string =>
    key === false ? text : text || operator !== ';' ? `${key}=${text}` : key;
  const ownKey = /[;?&]/.test(operator) && name;

  if (typeof value === 'string')
    return [pair(ownKey, escaped(length ? [...value].slice(0, +length).join('') : value))];
  if (!value.length) return [];
  if (length) invalid(`Variable "${name}"`, 'text to take a prefix');
  const members = value.map((parts) => parts.map(escaped));
  if (!varspec.endsWith('*')) return [pair(ownKey, members.join())];
  return members.map((parts) => pair(parts.at(-2) ?? ownKey, parts.at(-1) as string));
}

/** Throws `syntax` for a malformed template, whatever the variables are. */
export function expandTemplate(text: string, variables: object): string {
  return text.replace(PART, (part, operator: string, varspecs: string | undefined, at: number) => {
    if (!/[{}\p{Cs}]/u.test(part)) return encode(part, true);
    if (!varspecs || !EXPRESSION.test(part)) {
      throw new LinksError(
        'syntax',
        `The template has an unexpected "${part.slice(0, 40)}" at offset ${at}`,
        {
          at,
        },
      );
    }
    const pieces = varspecs.split(',').flatMap((varspec) => expandVariable(operator, varspec, variables));
    const separator = operator === '?' ? '&' : /[./;&]/.test(operator) ? operator : ',';
    return (pieces.length && operator !== '+' ? operator : '') + pieces.join(separator);
  });
}

/** Fills in a link's template. A link that is no template is given back. */
export function expandLink(link: LinkInterface, variables?: object): Link {
  const own = Link.from(link);
  return own.isTemplated() ? own.withHref(expandTemplate(own.href, variables ?? {})) : own;
}
