import { type Action, LinksError } from '@links/core';
import { type Violation, validate } from '@links/plugin-kit';
import type { Members } from '../href.ts';
import type { ActionOf, Actions, KindOf, Names, Output, Part } from '../inference.ts';
import { type Issue, judge, pathOf } from '../schema.ts';
import { typedMembers } from './form-text.ts';
import { isObject, memberOf } from './members.ts';
import { planOf } from './plan.ts';

type Values<Operation, All = Output<Part<Operation, 'input'>, Record<string, never>>> =
  Uppercase<Part<Operation, 'method'> & string> extends 'PATCH' ? Partial<All> : All;

/** A long list can have a fault in each entry, and a refusal repeats every violation. */
const MOST_VIOLATIONS = 100;

/** A schema's issues have no common names for rules, so the rule is the one that the field's own constraints find. */
function violationsOf(issues: readonly Issue[], action: Action, values: Members): Violation[] {
  const broken = validate(action, values);
  return Array.from(issues.slice(0, MOST_VIOLATIONS), (issue) => {
    const path = pathOf(issue);
    const shown = action.fields.find(({ name, type }) => name === path[0] && type !== 'hidden');
    const field = shown?.name ?? path.join('.');
    const isAbsent =
      path.length > 0 &&
      path.reduce<unknown>((outer, step) => memberOf(Object(outer), step), values) === undefined;
    const rule = isAbsent ? 'required' : (broken.find((each) => each.field === field)?.rule ?? 'type');
    return { field, rule, message: issue.message };
  });
}

/**
 * Judges what was submitted for an action: an object, a `FormData` or a `URLSearchParams`. A form's text gets its
 * types, members that the schema does not name are left out, and then the schema decides. For a PATCH, `values` has
 * only the members that were sent. With violations, it has what was submitted, for `refusal` to show again.
 *
 * @example
 * const { values, violations } = await parseInput(api, 'books', 'create', await readValues(request, action));
 * if (violations.length) return respond(request, refusal({ action, values, violations }), options);
 */
export async function parseInput<
  Api extends object,
  Name extends Names<Api>,
  Do extends Names<Actions<KindOf<Api, Name>>>,
>(
  api: Api,
  kind: Name,
  action: Do,
  values: object,
): Promise<{ values: Values<ActionOf<Api, Name, Do>>; violations: Violation[] }>;
export async function parseInput(api: object, kind: string, action: string, input: object = {}) {
  const plan = planOf(api, kind).action(action);
  if (!isObject(input)) throw new LinksError('invalid', 'The values must be an object');
  if (Array.isArray(input) && input.length)
    return { values: {}, violations: validate(plan.action, input).slice(0, 1) };
  if (!plan.input) return { values: {}, violations: [] };

  const isPatch = plan.action.method === 'PATCH';
  const members = typedMembers(input, plan.controls, isPatch);
  const isText = (issue: Issue): boolean =>
    plan.controls.some(({ field, types }) => field.name === pathOf(issue)[0] && types.includes('string'));
  const result = await judge(plan.input, plan.pick(members), isText);
  if (result.issues) {
    const values = plan.pick(members);
    return { values, violations: violationsOf(result.issues, plan.action, values) };
  }
  if (!isPatch) return { values: result.value, violations: [] };
  // A schema fills its defaults in, which would overwrite what is stored.
  const isUnsent = (name: string): boolean =>
    !Object.hasOwn(members, name) && plan.controls.some(({ field }) => field.name === name);
  const sent = Object.entries(result.value as object).filter(([name]) => !isUnsent(name));
  return { values: Object.fromEntries(sent), violations: [] };
}
