// A double or a `Date` cannot hold all that a column can. Written back, it would change what nobody meant to.
const STRING_OR_NUMERAL = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/gi;
const TIME = /\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d)?/g;

export function hasFinerDigits(time: string): boolean {
  return /\.\d{4}/.test(time);
}

function digitsOf(numeral: string | number): string {
  const digits = `${numeral}`.replace(/e.*|\D/gi, '');
  return /[1-9](?:\d*[1-9])?/.exec(digits)?.[0] ?? '';
}

function leavesOf(value: unknown): unknown[] {
  const isLeaf = !value || typeof value !== 'object' || value instanceof Date;
  return isLeaf ? [value] : Object.values(value).flatMap(leavesOf);
}

/** A time with no zone is read as local, so one in the hour that the clocks skip becomes a later one. */
function isHeldBy(date: Date, time: string): boolean {
  const clock = /(\d\d):(\d\d):[\d.]+$/.exec(time);
  const isMoved = clock && (Number(clock[1]) !== date.getHours() || Number(clock[2]) !== date.getMinutes());
  return !isMoved && !hasFinerDigits(time);
}

/** Whether `given` has, at any depth, a number or a time that the driver made of another in `exact`, the text of `stored`. */
export function isRounded(stored: unknown, exact: string, given: unknown): boolean {
  const dates = leavesOf(stored).filter((leaf) => leaf instanceof Date);
  if (dates.length) {
    const times = exact.match(TIME) ?? [];
    const moved = new Set(dates.filter((date, index) => !isHeldBy(date, times[index] ?? '')).map(Number));
    const timeOf = (leaf: unknown) => (leaf instanceof Date ? +leaf : Date.parse(`${leaf}`));
    // Text is what its sender wrote, unless it is within a list, whose entries do not get their digits back.
    return typeof given !== 'string' && leavesOf(given).some((leaf) => moved.has(timeOf(leaf)));
  }
  const numerals = exact.match(STRING_OR_NUMERAL)?.filter((token) => !token.startsWith('"')) ?? [];
  const rounded = new Set(numerals.filter((text) => digitsOf(text) !== digitsOf(Number(text))).map(Number));
  return rounded.size > 0 && leavesOf(given).some((leaf) => rounded.has(leaf as number));
}
