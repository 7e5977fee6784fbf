import { type Attributes, copyAttributes } from './attributes.ts';
import { type Branded, KIND } from './brand.ts';
import { checkString, hrefText } from './checks.ts';
import { copyField, type Field } from './field.ts';
import { frozenList } from './frozen.ts';
import type { Stringable } from './interfaces.ts';
import { LinksError } from './links-error.ts';
import { isTemplate } from './template-syntax.ts';

/** The text that decides which values a field accepts. */
const RULE_PROPERTIES = ['type', 'pattern'] as const;

/** The parts of an `Action`. */
export interface ActionInit {
  name: string;
  /** An HTTP method, in any case. */
  method: string;
  /** The target, which may be a template. Absent means the resource's `self` link. */
  href?: string | Stringable | undefined;
  title?: string | undefined;
  /** The media type of the request's body. */
  contentType?: string | undefined;
  fields?: Iterable<Field> | undefined;
  attributes?: object | undefined;
}

/** Something that can be done to a resource: an immutable description of a request. */
export class Action {
  declare readonly name: string;
  /** In upper case. */
  declare readonly method: string;
  declare readonly href: string | undefined;
  declare readonly title: string | undefined;
  declare readonly contentType: string | undefined;
  declare readonly fields: readonly Field[];
  declare readonly attributes: Attributes;

  constructor(init: ActionInit) {
    this.name = checkString(init?.name, "An action's name");
    const { method, href, title, contentType } = init;
    const part = (value: unknown, name: string): string =>
      checkString(value, `The ${name} of action "${this.name}"`);
    // RFC 9110 9.1: a method is a token.
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(part(method, 'method'))) {
      throw new LinksError('invalid', `The method of action "${this.name}" is no HTTP method: "${method}"`);
    }
    this.method = method.toUpperCase();
    this.href = href === undefined ? href : hrefText(href);
    this.title = title === undefined ? title : part(title, 'title');
    this.contentType = contentType === undefined ? contentType : part(contentType, 'contentType');
    // Not in `copyField`, where the check would add bytes to every bundle that holds `Resource`.
    this.fields = frozenList(init.fields, (given) => {
      const field = copyField(given);
      for (const key of RULE_PROPERTIES) {
        // Checked as given: the copy of a RegExp is its text, slashes and all.
        part((given as Field)[key] ?? '', `${key} of field "${field.name}"`);
      }
      return field;
    });
    this.attributes = copyAttributes(init.attributes);
    Object.freeze(this);
  }

  /** Like `instanceof`, but true across copies of this package. */
  static is(value: unknown): value is Action {
    return (value as Branded)?.[KIND] === 'Action';
  }

  /** True when the href holds an RFC 6570 expression. */
  isTemplated(): boolean {
    return isTemplate(this.href ?? '');
  }

  /** @internal */
  get [KIND](): string {
    return 'Action';
  }
}
