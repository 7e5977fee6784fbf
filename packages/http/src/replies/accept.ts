import { essenceOf, parametersOf, splitUnquoted } from '../media-type.ts';

/** One entry of an `Accept` header. */
export interface Range {
  /** Such as `text/html` or `text/*`. */
  type: string;
  weight: number;
  /** Without `q`. */
  parameters: Readonly<Record<string, string>>;
}

const RANGE = /^[^\s/]+\/[^\s/]+$/;

function rangeOf(type: string, element: string): Range {
  if (!element.includes(';')) return { type, weight: 1, parameters: {} };
  const { q = '1', ...parameters } = parametersOf(element);
  const weight = Number.parseFloat(q);
  return { type, weight: Number.isNaN(weight) ? 1 : Math.max(0, Math.min(weight, 1)), parameters };
}

/** A header that is absent, or has no entry that can be read, accepts anything. */
export function rangesOf(accept: string | null | undefined): Range[] {
  const ranges: Range[] = [];
  for (const element of splitUnquoted(`${accept ?? ''}`, ',')) {
    const type = essenceOf(element);
    if (RANGE.test(type)) ranges.push(rangeOf(type, element));
  }
  return ranges.length ? ranges : rangesOf('*/*');
}

/** The weight of the entries that have this very type, if any do. One whose parameters are refused weighs nothing. */
export function weightOf(
  type: string,
  ranges: readonly Range[],
  accepts?: (parameters: Range['parameters']) => boolean,
): number | undefined {
  let weight: number | undefined;
  for (const range of ranges) {
    if (range.type === type)
      weight = Math.max(weight ?? 0, !accepts || accepts(range.parameters) ? range.weight : 0);
  }
  return weight;
}

/** The most specific range decides (RFC 9110 12.5.1). */
export function qualityOf(
  type: string,
  ranges: readonly Range[],
  accepts?: (parameters: Range['parameters']) => boolean,
): number {
  return (
    weightOf(type, ranges, accepts) ??
    weightOf(`${type.slice(0, type.indexOf('/'))}/*`, ranges) ??
    weightOf('*/*', ranges) ??
    0
  );
}
