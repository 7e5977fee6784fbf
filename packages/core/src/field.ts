import { type Attributes, type AttributeValue, copyAttributes } from './attributes.ts';
import { checkString } from './checks.ts';

/** An input of an action, or the description of one key of a resource's state. Names follow HTML's. */
export interface Field {
  readonly name: string;
  /** An HTML input type, such as `email` or `number`. Absent means `text`. */
  readonly type?: string | undefined;
  readonly title?: string | undefined;
  /** The default. */
  readonly value?: AttributeValue | undefined;
  readonly required?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
  /** The source of a regular expression that the whole value must match. */
  readonly pattern?: string | undefined;
  /** A number, or text for dates and times. */
  readonly min?: number | string | undefined;
  /** A number, or text for dates and times. */
  readonly max?: number | string | undefined;
  /** A number, or `any`. */
  readonly step?: number | string | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  /** Anything else that a format says about the field. */
  readonly attributes?: Attributes | undefined;
}

export function copyField(field: unknown): Field {
  checkString((field as Field)?.name, "A field's name");
  return copyAttributes(field) as unknown as Field;
}
