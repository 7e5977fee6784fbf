import type { Serializer } from '@links/core';
import { essenceOf, parametersOf, splitUnquoted } from '../media-type.ts';

/** One entry of an `Accept` header. */
export interface Range {
  /** Such as `text/html` or `text/*`. */
  type: string;
  weight: number;
  /** As it was written, with its parameters. */
  text: string;
}

type Accepts = Serializer['acceptsParameters'];

const RANGE = /^[^\s/]+\/[^\s/]+$/;
const WEIGHT = /;\s*q\s*=([^;]*)/i;

function weightIn(text: string): number {
  // A quoted value may hold what looks like a weight.
  const given = text.includes('"') ? parametersOf(text).q : WEIGHT.exec(text)?.[1];
  const weight = given === undefined ? 1 : Number.parseFloat(given);
  return Number.isNaN(weight) ? 1 : Math.min(weight, 1);
}

function isAccepted({ text }: Range, accepts: Accepts): boolean {
  if (!accepts) return true;
  const { q: _, ...parameters } = parametersOf(text);
  return accepts(parameters);
}

/** A header that is absent, or has no entry that can be read, accepts anything. */
export function rangesOf(accept: string | null | undefined): Range[] {
  const ranges: Range[] = [];
  for (const text of splitUnquoted(`${accept ?? ''}`, ',')) {
    const type = essenceOf(text);
    if (RANGE.test(type)) ranges.push({ type, weight: weightIn(text), text });
  }
  return ranges.length ? ranges : [{ type: '*/*', weight: 1, text: '*/*' }];
}

/** The weight of the entries that have this very type, if any do. One whose parameters are refused weighs nothing. */
export function weightOf(type: string, ranges: readonly Range[], accepts?: Accepts): number | undefined {
  let weight: number | undefined;
  for (const range of ranges) {
    if (range.type === type) weight = Math.max(weight ?? 0, isAccepted(range, accepts) ? range.weight : 0);
  }
  return weight;
}

/** The most specific range decides (RFC 9110 12.5.1). */
export function qualityOf(type: string, ranges: readonly Range[], accepts?: Accepts): number {
  return (
    weightOf(type, ranges, accepts) ??
    weightOf(`${type.slice(0, type.indexOf('/'))}/*`, ranges) ??
    weightOf('*/*', ranges) ??
    0
  );
}
