import { LinksError } from '../links-error.ts';
import { isTemplate } from '../templates/syntax.ts';
import type { LinkInterface } from './interfaces.ts';
import { Link } from './link.ts';

/**
 * An http(s) URL that the URL standard leaves as it is: no userinfo, port or IP address, no dot segment, and nothing
 * to encode. Most hrefs are such, and parsing them would take most of a reader's time.
 */
const NORMAL_URL = /^(?!.*(?:xn--|\/\.|%2[eE]))https?:\/\/[a-z\d.-]+\.[a-z]+\/[\w~+,;=:@/?&%.-]*$/;

function resolve(reference: string, base: string | URL): string {
  if (isTemplate(reference) || NORMAL_URL.test(reference)) return reference;
  try {
    // Braces are encoded too, or `{"a":1}` would come out as the template `{%22a%22:1}`.
    return new URL(reference, base).href.replace(/[{}]/g, encodeURI);
  } catch {
    // Userinfo and a query may be secret.
    const shown = reference.replace(/^.*@|[?#].*/gs, '').slice(0, 160);
    throw new LinksError('invalid', `Cannot resolve "${shown}" against the base`);
  }
}

/** Makes a link's href and `anchor` absolute. A template stays as it is: expand it first. */
export function resolveLink(link: LinkInterface, base: string | URL): Link {
  const own = Link.from(link);
  const { anchor } = own.attributes;
  const resolved = own.withHref(resolve(own.href, base));
  return typeof anchor === 'string' ? resolved.withAttribute('anchor', resolve(anchor, base)) : resolved;
}
