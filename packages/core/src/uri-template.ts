import { type Branded, KIND } from './brand.ts';
import { checkString, invalid } from './checks.ts';
import { expandTemplate } from './expand-template.ts';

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
    expandTemplate(checkString(text, 'A template'), {});
    const varspecs = [...text.matchAll(/\{[+#./;?&]?(.*?)\}/g)].flatMap(([, list = '']) => list.split(','));
    this.text = text;
    this.variables = Object.freeze([...new Set(varspecs.map((varspec) => varspec.replace(/[:*].*/, '')))]);
    Object.freeze(this);
  }

  /** Like `instanceof`, but true across copies of this package. */
  static is(value: unknown): value is UriTemplate {
    return (value as Branded)?.[KIND] === 'UriTemplate';
  }

  /**
   * Takes an object or a `Map`. A value is a string, number, bigint, boolean, `Date` or `URL`, or a flat array,
   * object or `Map` of those. `null` and `undefined` leave the variable out.
   */
  expand(variables: object = {}): string {
    if (typeof variables !== 'object' || !variables) invalid('Variables', 'an object');
    return expandTemplate(this.text, variables);
  }

  toString(): string {
    return this.text;
  }

  /** @internal */
  get [KIND](): string {
    return 'UriTemplate';
  }
}
