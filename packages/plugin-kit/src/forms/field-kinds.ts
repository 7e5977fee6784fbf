import type { Field } from '@links/core';

/** A field's type as HTML compares it: in lower case, and `text` when it has none. */
export function inputTypeOf(field: Pick<Field, 'type'>): string {
  return field.type?.toLowerCase() ?? 'text';
}

/** The type that a reader gives a field with none, where the document shows that it holds a boolean. */
export const TRUE_OR_FALSE = 'true-or-false';

/** Whether a field that is no checkbox takes a boolean: it names no type of its own, and holds one now. */
export function holdsBoolean({ type, value }: Field): boolean {
  return type === undefined ? typeof value === 'boolean' : type === TRUE_OR_FALSE;
}

/** Whether a field's value is a list, as `parseValues` has it: it is `multiple`, or its choices allow several. */
export function takesList(field: Field): boolean {
  if (field.attributes?.multiple || field.relation?.isMany) return true;
  if (!field.choices) return false;
  const { minItems = 0, maxItems } = field.choices;
  return maxItems === undefined ? minItems > 1 || inputTypeOf(field) === 'checkbox' : maxItems > 1;
}

const DAY = 86_400_000;

/** ISO 8601: a week belongs to the year of its Thursday. */
function weekOf(day: string): string {
  const date = new Date(day);
  date.setUTCDate(date.getUTCDate() + 4 - (date.getUTCDay() || 7));
  const year = `${date.getUTCFullYear()}`.padStart(4, '0');
  const week = Math.floor((date.getTime() - Date.parse(`${year}-01-01`)) / DAY / 7) + 1;
  return `${year}-W${`${week}`.padStart(2, '0')}`;
}

/** A timestamp, which is how a `Date` is stored, as an input of this type needs it. Other text stays as it is. */
export function fitTimestamp(type: string, text: string): string {
  const [, day, clock] =
    /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d(?:\.\d{1,3})?)\d*(?:Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  if (!day || !clock) return text;
  const time = clock.replace(/(?::00)?\.0+$|:00$/, '');
  switch (type) {
    case 'date':
      return day;
    case 'month':
      return day.slice(0, 7);
    case 'week':
      return weekOf(day);
    case 'time':
      return time;
    case 'datetime-local':
      return `${day}T${time}`;
    default:
      return text;
  }
}
