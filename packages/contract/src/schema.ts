/** What a schema finds wrong with a value. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly Issue[] };

/** As much of Standard Schema v1 as is used here. zod, valibot and ArkType all fit. */
export interface Schema {
  readonly '~standard': {
    readonly validate: (value: unknown) => Result | Promise<Result>;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

const TIMESTAMP = /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/;

export function pathOf({ path = [] }: Issue): string[] {
  return Array.from(path, (segment) => String(typeof segment === 'object' ? segment.key : segment));
}

/** Makes a `Date` of the timestamp at an issue's place, if there is one. */
function reviveDate(value: unknown, issue: Issue): boolean {
  const path = pathOf(issue);
  const key = path.pop() as string;
  const holder = Object(path.reduce((outer, step) => Object(outer)[step], value));
  return TIMESTAMP.test(holder[key]) && Reflect.set(holder, key, new Date(holder[key]));
}

/**
 * Judges a value that came as JSON, where a `Date` is text: a timestamp that the schema refuses is offered again
 * as a `Date`. The value is changed for that, so pass a copy. `isText` tells where text is known to be wanted.
 */
export async function judge(
  schema: Schema,
  value: unknown,
  isText?: (issue: Issue) => boolean,
): Promise<Result> {
  const standard = schema['~standard'];
  const result = await standard.validate(value);
  const revived = result.issues?.filter((issue) => !isText?.(issue) && reviveDate(value, issue));
  return revived?.length ? standard.validate(value) : result;
}
