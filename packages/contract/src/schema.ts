import type { Members } from './href.ts';

/** What a schema finds wrong with a value. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

/** As much of Standard Schema v1 as is used here. zod, valibot and ArkType all fit. */
export interface Schema {
  readonly '~standard': {
    readonly validate: (value: unknown) => Result | Promise<Result>;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

const TIMESTAMP = /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/;

export function pathOf({ path = [] }: Issue): string[] {
  return [...path].map((segment) => String(typeof segment === 'object' ? segment.key : segment));
}

/**
 * Judges a value that came as JSON, where a `Date` is text: the timestamps in what the schema refuses are offered
 * again as dates. The value is changed for that, so pass a copy. `mayBeDate` tells where one may be wanted.
 */
export async function judge(
  schema: Schema,
  value: unknown,
  mayBeDate = (_path: string[]): boolean => true,
): Promise<Result> {
  const standard = schema['~standard'];
  const result = await standard.validate(value);
  const memberAt = (path: string[]) =>
    path.reduce((outer, step) => (outer as Members | undefined)?.[step], value);
  let isRevived = false;
  function revive(path: string[]): void {
    const member = memberAt(path);
    // A union that fails does not say in which member.
    if (typeof member === 'object') for (const key in member) revive([...path, key]);
    else if (TIMESTAMP.test(member as string) && mayBeDate(path)) {
      const key = path.pop() as string;
      if (Reflect.set(memberAt(path) as object, key, new Date(member as string))) isRevived = true;
    }
  }
  for (const issue of result.issues ?? []) revive(pathOf(issue));
  return isRevived ? standard.validate(value) : result;
}
