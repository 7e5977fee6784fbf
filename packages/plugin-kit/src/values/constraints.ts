import { type Field, LinksError } from '@links/core';
import { fitTimestamp } from '../forms/field-kinds.ts';
import { trimSpaces } from './entries.ts';
import { parseNumber, type Scale } from './scales.ts';

/** The property of a `Field` that a value broke. */
export type Rule = 'required' | 'type' | 'pattern' | 'min' | 'max' | 'step' | 'minLength' | 'maxLength';

/** A broken rule, and what the value must be or do. */
export type Breach = [rule: Rule, demand: string];

/** HTML 4.10.5.1.5, label by label, so that a long address cannot use up the stack. */
function isEmail(text: string): boolean {
  const domain = /^[\w.!#$%&'*+/=?^`{|}~-]+@(.+)$/.exec(text)?.[1];
  return !!domain?.split('.').every((label) => /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i.test(label));
}

/** HTML's flag is `v`, under which such common patterns as `[a-z_-]+` do not compile. They must still be checked. */
function compilePattern({ name, pattern }: Field): RegExp {
  for (const flags of ['v', 'u', '']) {
    try {
      return new RegExp(`^(?:${new RegExp(`${pattern}`, flags).source})$`, flags);
    } catch {
      // The next flag's syntax is looser.
    }
  }
  throw new LinksError('invalid', `The pattern of field "${name}" is no regular expression: ${pattern}`);
}

/** A URL parser skips tabs and line breaks, which the stored text would still have. */
function isUrl(text: string): boolean {
  return !/[\t\r\n]/.test(text) && URL.canParse(text);
}

export function* textBreaches(field: Field, type: string, text: string): Generator<Breach> {
  const { pattern, minLength = 0, maxLength = -1 } = field;
  const isList = type === 'email' && field.attributes?.multiple;
  const parts = isList ? text.split(',').map(trimSpaces) : [text];
  if (type === 'email' && !parts.map(trimSpaces).every(isEmail)) yield ['type', 'must be an email address'];
  if (type === 'url' && !isUrl(trimSpaces(text))) yield ['type', 'must be an absolute URL'];
  // A browser counts a line break as one character, and then sends it as two.
  const { length } = type === 'textarea' ? text.replaceAll('\r\n', '\n') : text;
  // A pattern may take far more than linear time, so it never meets text that is too long.
  if (maxLength >= 0 && length > maxLength)
    return yield ['maxLength', `must have at most ${maxLength} characters`];
  const expression = pattern !== undefined && type !== 'textarea' && compilePattern(field);
  if (expression && !parts.every((part) => expression.test(part))) yield ['pattern', `must match ${pattern}`];
  if (length < minLength) yield ['minLength', `must have at least ${minLength} characters`];
}

function isOnStep(value: number, base: number, step: number): boolean {
  const steps = (value - base) / step;
  // 0.3 is not three times 0.1 in binary: allow for the rounding of the operands.
  const rounding = (4 * Number.EPSILON * (Math.abs(value) + Math.abs(base))) / step;
  return !(Math.abs(steps - Math.round(steps)) > Math.max(rounding, 2 ** -24));
}

export function* scaleBreaches(field: Field, type: string, scale: Scale, text: string): Generator<Breach> {
  // An untouched control gives back the timestamp that it showed a part of.
  const mayBeTimestamp = type === 'datetime-local' || text === field.value;
  // Java and Python write microseconds, which a control cannot hold.
  const coarse = text.replace(/(?<=:\d\d\.\d{3})\d+$/, '');
  const value = scale.parse(mayBeTimestamp ? fitTimestamp(type, coarse) : coarse);
  if (Number.isNaN(value)) return yield ['type', `must be ${scale.noun}`];

  const boundText = (bound: unknown): string => fitTimestamp(type, `${bound}`);
  // A bound that is absent or malformed is NaN, with which every comparison is false.
  const read = (bound: unknown): number => (typeof bound === 'object' ? NaN : scale.parse(boundText(bound)));
  const { min = type === 'range' ? 0 : undefined, max = type === 'range' ? 100 : undefined } = field;
  const [isLow, isHigh] = [value < read(min), value > read(max)];
  // A time range may pass midnight: 22:00 to 06:00.
  const isAllowed = type === 'time' && read(min) > read(max) && !(isLow && isHigh);
  if (isLow && !isAllowed) yield ['min', `must be at least ${boundText(min)}`];
  if (isHigh && !isAllowed) yield ['max', `must be at most ${boundText(max)}`];

  if (`${field.step}`.toLowerCase() === 'any') return;
  const given = parseNumber(`${field.step}`);
  const step = given > 0 ? (scale.hasWholeSteps ? Math.max(1, Math.round(given)) : given) : scale.defaultStep;
  const base = [field.min, field.value].find((bound) => !Number.isNaN(read(bound)));
  if (!isOnStep(value, base === undefined ? 0 : read(base), step * scale.stepSize)) {
    yield ['step', `must be in steps of ${step}${base === undefined ? '' : ` from ${boundText(base)}`}`];
  }
}
