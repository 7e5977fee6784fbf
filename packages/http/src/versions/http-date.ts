// The three forms of a date in a header (RFC 9110 5.6.7). `Date.parse` would take any text, and in the local zone.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const FORMS = [
  /^\w{3}, (?<day>\d\d) (?<month>\w{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^\w+day, (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^\w{3} (?<month>\w{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];

/** Two digits name the latest such year that is at most 50 years ahead. */
function fullYear(digits: string): string {
  if (digits.length > 2) return digits;
  const latest = new Date().getUTCFullYear() + 50;
  return `${latest - ((latest - Number(digits)) % 100)}`;
}

/** Milliseconds since 1970, or `NaN` for what is not one date. */
export function parseHttpDate(text: string): number {
  const parts = FORMS.map((form) => form.exec(text.trim())?.groups).find(Boolean);
  if (!parts) return Number.NaN;
  const { day, month, year, time } = parts as Record<'day' | 'month' | 'year' | 'time', string>;
  const monthDigits = `${MONTHS.indexOf(month) + 1}`.padStart(2, '0');
  return Date.parse(`${fullYear(year)}-${monthDigits}-${day.replace(' ', '0')}T${time}Z`);
}
