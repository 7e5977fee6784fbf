// What is sent of a record: the members that its schema names, and that the schema's own parse keeps.
import { LinksError } from '@links/core';

import { once } from '../description/described-kind.ts';
import type { DescribedSchema } from '../description/described-schema.ts';
import { branchesOf, isForObjects, type JsonSchema, takesAnything } from '../description/json-schema.ts';
import { encode, jsonSchemaOf, mayTransform, powersOf } from '../description/libraries.ts';
import { type Issue, pathOf, type Result } from '../schema.ts';
import { isObject, isSame, type Members, memberOf, viewOf } from '../values.ts';
import { pickerOf } from './pick.ts';

/** A parse that gives nothing where the schema is asynchronous. Such a schema is not asked again. */
export function parserOf({ schema }: DescribedSchema): (value: unknown) => Result | undefined {
  const standard = schema['~standard'];
  let isAsync = false;
  return (value) => {
    const result = isAsync ? undefined : standard.validate(value);
    if (!(result instanceof Promise)) return result;
    // zod also answers so when a rule throws. That is about one value, and no reason to stop asking.
    result.then(
      () => (isAsync = true),
      () => {},
    );
  };
}

/** Whether only a parse can tell which members belong: those of a union's branch, or a map's keys that have a rule. */
function hasChoice(part: unknown, root: JsonSchema): boolean {
  if (!isObject(part)) return false;
  const { anyOf, oneOf, propertyNames = {} } = part as JsonSchema;
  const holders = (Array.isArray(anyOf ?? oneOf) ? branchesOf(part, root) : []).filter(
    (branch) => isForObjects(branch) || branch.type === 'array' || takesAnything(branch),
  );
  const hasKeyRule = Object.entries(propertyNames).some(
    ([key, value]) => key !== 'enum' && value !== 'string',
  );
  return holders.length > 1 || hasKeyRule || Object.values(part).some((each) => hasChoice(each, root));
}

/** Whether names alone say what a parse gives: it has no choice to make, and transforms nothing. */
export function isPlain({ schema, json, at }: DescribedSchema): boolean {
  return !hasChoice(json, json) && !mayTransform(schema, at);
}

/** What a parse did to what is to be sent. */
interface Effect {
  hasDropped: boolean;
  /** The path of the first value that it changed. */
  changed: string[] | undefined;
}

/** Deletes from `sent` the members that `output` lacks. Gives false at a value that is not the same in both. */
function reconcile(sent: unknown, output: unknown, record: unknown, effect: Effect): boolean {
  if (sent === output) return true;
  // The picker copies only into lists and plain objects. Anything else stands for a scalar.
  if (!isObject(sent) || !isObject(output) || typeof sent.toJSON === 'function') return isSame(sent, output);
  if (!Array.isArray(sent))
    return !(Symbol.iterator in output) && reconcileMembers(sent, output, record, effect);
  return (
    sent.length === output.length &&
    sent.every(
      (entry, index) =>
        entry === output[index] ||
        reconcile(entry, output[index], memberOf(record, `${index}`), effect) ||
        failAt(`${index}`, effect),
    )
  );
}

function reconcileMembers(sent: Members, output: Members, record: unknown, effect: Effect): boolean {
  let count = 0;
  for (const name in sent) {
    if (sent[name] !== output[name] && memberOf(output, name) === undefined) {
      delete sent[name];
      effect.hasDropped = true;
    } else if (
      sent[name] === output[name] ||
      reconcile(sent[name], output[name], memberOf(record, name), effect)
    )
      count++;
    else return failAt(name, effect);
  }
  const names = Object.keys(output);
  if (names.length === count) return true;
  // A transform that renames makes up a member, where the record has its own value under that name.
  const view = viewOf(record);
  const isMadeUp = (name: string) =>
    !Object.hasOwn(sent, name) &&
    memberOf(view, name) !== undefined &&
    !isSame(memberOf(view, name), output[name]);
  const madeUp = names.find(isMadeUp);
  return madeUp === undefined || failAt(madeUp, effect);
}

function failAt(name: string, effect: Effect): false {
  effect.changed = [name, ...(effect.changed ?? [])];
  return false;
}

function refuse(at: string, result: Result | undefined, changed: string[] = []): never {
  const issue: Issue | undefined = result?.issues?.[0];
  const place = [at, ...(issue ? pathOf(issue) : changed)].join('.');
  const fault = issue
    ? `A record does not fit ${place}, so its union or transform cannot tell what to send: mend the record, or move each transform, such as trim(), to the inputs`
    : `The parse of ${place} ${result ? 'changes a value of the record' : 'is asynchronous, or throws'}, so what to send is not known: make the change before toResource, or use a zod codec`;
  // An issue's message may quote the value, so it goes only in the cause.
  throw new LinksError('invalid', fault, { at: place, cause: result?.issues });
}

/** Gives a function from a record, as its `toJSON` shows it, to its state. */
export function stateMakerOf(described: DescribedSchema): (record: object) => Members {
  const { schema, at } = described;
  const [pick, parse] = [pickerOf(described), parserOf(described)];
  const goesByNames = isPlain(described);
  // The parse could only agree or object, and either way the picked members are sent.
  if (goesByNames && !powersOf(schema, at).isUncertain) return pick;
  const outputPicker = once(() => pickerOf({ ...described, json: jsonSchemaOf(schema, at, 'output') }));

  function gives(sent: Members, output: unknown): boolean {
    const result = parse(sent);
    return !!result && !result.issues && isSame(result.value, output);
  }

  function encoded(record: object): Members | undefined {
    const outputOf = once(() => outputPicker()(record));
    const input = encode(schema, outputOf);
    const sent = isObject(input) ? pick(input) : undefined;
    return sent && gives(sent, outputOf()) ? sent : undefined;
  }

  return (record) => {
    const sent = pick(record);
    const result = parse(sent);
    const effect: Effect = { hasDropped: false, changed: undefined };
    if (result && !result.issues) {
      const isKept = reconcile(sent, result.value, record, effect);
      // A member that was dropped may have been moved, and then the parse gives something else without it.
      if (isKept && (!effect.hasDropped || gives(sent, result.value))) return sent;
    } else if (goesByNames) {
      // A stored record may break a rule that came later. Where names alone say what to send, that does no harm.
      return sent;
    }
    return encoded(record) ?? refuse(at, result, effect.changed);
  };
}
