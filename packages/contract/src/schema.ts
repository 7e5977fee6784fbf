import { isObject, isSame, memberOf } from './values.ts';

/** What a schema finds wrong with a value. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Beyond Standard Schema, an issue may name the type that was wanted, and a union's may hold those of its branches. */
interface DetailedIssue extends Issue {
  readonly expected?: unknown;
  /** valibot's. */
  readonly issues?: readonly Issue[];
  /** zod's, by branch. */
  readonly errors?: readonly (readonly Issue[])[];
}

export interface Result {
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

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/;

/** Each path that is found costs its length, so a body that is both deep and wide is not searched whole. */
const DEEPEST_SEARCH = 8;

type Path = readonly string[];

export function pathOf({ path = [] }: Issue): string[] {
  return [...path].map((segment) => String(typeof segment === 'object' ? segment.key : segment));
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(memberOf, value);
}

/** The paths of the scalars in a value that are not the same in `other`, down to `depth` levels. */
export function differences(value: unknown, other: unknown, path: Path = [], depth = Infinity): Path[] {
  const found: Path[] = [];
  function search(own: unknown, others: unknown, at: Path): void {
    if (own === others || at.length - path.length > depth) return;
    if (isObject(own)) {
      for (const name of Object.keys(own))
        if (own[name] !== memberOf(others, name)) search(own[name], memberOf(others, name), [...at, name]);
    } else if (!isSame(own, others)) found.push(at);
  }
  search(value, other, path);
  return found;
}

/** The `Date` or bigint that JSON writes as this value. `Date` itself would take 30 February for 2 March. */
export function revived(value: unknown): Date | bigint | undefined {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  const day = typeof value === 'string' && TIMESTAMP.exec(value)?.[1];
  if (day && !Number.isNaN(Date.parse(value)) && new Date(day).toJSON()?.startsWith(day))
    return new Date(value);
}

/** A schema that coerces, as for JSON:API's ids, makes the nearest double of a long integer. */
function isRounded(given: unknown, parsed: unknown): boolean {
  return /^-?[1-9]\d{15,}$/.test(`${given}`) && Number(given) === parsed;
}

/** The places where an issue, or one of a branch within it, asks for a `Date` or a bigint by name. */
function placesAskedFor(issue: DetailedIssue, outer: Path = []): Path[] {
  const path = [...outer, ...pathOf(issue)];
  const inner = issue.issues ?? issue.errors?.filter(Array.isArray).flat() ?? [];
  const own = /\b(?:date|bigint)\b/i.test(`${issue.expected}`) ? [path] : [];
  return [...own, ...inner.flatMap((each) => placesAskedFor(each, path))];
}

/** A copy of a value, with the scalars at these paths changed: by default, revived. */
export function withChanged(
  value: unknown,
  paths: Path[],
  change: (scalar: unknown) => unknown = revived,
): unknown {
  const copies = new Set<unknown>();
  const root = { value };
  for (const path of paths)
    ['value', ...path].reduce((outer: Record<string, unknown>, name) => {
      const member = outer[name];
      if (!isObject(member)) outer[name] = change(member) ?? member;
      else if (!copies.has(member) && !(member instanceof Date)) {
        outer[name] = Array.isArray(member) ? [...member] : { ...member };
        copies.add(outer[name]);
      }
      return outer[name] as Record<string, unknown>;
    }, root);
  return root.value;
}

/**
 * Judges a value that came as JSON, where a `Date` is text and a small bigint is a number. What the schema refuses or
 * replaces in that spelling is offered again in the other. `mayRevive` tells where that can be wanted. It yields each
 * value to parse, so that a caller that cannot wait has the same judgement as one that can.
 */
export function* judging(
  value: unknown,
  mayRevive = (_path: Path): boolean => true,
): Generator<unknown, Result, Result> {
  const isRevivable = (leaf: Path): boolean => revived(valueAt(value, leaf)) !== undefined && mayRevive(leaf);
  const isText = (leaf: Path): boolean => typeof valueAt(value, leaf) === 'string';

  let result = yield value;
  const searched = new Set<string>();
  const refused = Array.from(result.issues ?? []).flatMap((issue) => {
    const [asked, path] = [placesAskedFor(issue).filter(isRevivable), pathOf(issue)];
    if (asked.length || searched.has(`${path}`)) return asked;
    // Otherwise each timestamp within the issue's place may be the cause.
    searched.add(`${path}`);
    return differences(valueAt(value, path), undefined, path, DEEPEST_SEARCH).filter(
      (leaf) => isText(leaf) && isRevivable(leaf),
    );
  });
  if (refused.length) result = yield withChanged(value, refused);
  if (result.issues) return result;

  // A fallback, such as zod's `catch`, refuses with no issue.
  const isKept = (by: Result, leaf: Path): boolean => isSame(valueAt(value, leaf), valueAt(by.value, leaf));
  const changed = differences(value, result.value);
  const rounded = changed.find((leaf) => isRounded(valueAt(value, leaf), valueAt(result.value, leaf)));
  if (rounded)
    return { issues: [{ path: rounded, message: 'Too large for a number, which would round it' }] };
  const lost = changed.filter(
    (leaf) => (isText(leaf) || typeof valueAt(result.value, leaf) === 'bigint') && isRevivable(leaf),
  );
  if (!lost.length) return result;
  const tried = yield withChanged(value, [...refused, ...lost]);
  const unwanted = new Set(tried.issues?.map((issue) => `${pathOf(issue)}`));
  const wanted = lost.filter((leaf) => (tried.issues ? !unwanted.has(`${leaf}`) : isKept(tried, leaf)));
  const last = wanted.length ? yield withChanged(value, [...refused, ...wanted]) : result;
  return last.issues ? result : last;
}

export async function judge(
  schema: Schema,
  value: unknown,
  mayRevive?: (path: Path) => boolean,
): Promise<Result> {
  const steps = judging(value, mayRevive);
  const parse = async (each: unknown): Promise<Result> => schema['~standard'].validate(each);
  const first = await parse(steps.next().value);
  let step = steps.next(first);
  // A preprocessor that expects text may throw at a `Date`, which then was not wanted.
  while (!step.done) step = steps.next(await parse(step.value).catch(() => first));
  return step.value;
}
