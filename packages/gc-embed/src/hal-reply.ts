import { isRecord } from '@links/plugin-kit';
import { isErrorBody } from './error-body.ts';

/** HAL has no slots: its readers would take an error for the resource. Keeps only the resources that were added. */
export function withoutSlots(filled: unknown, original: unknown): unknown {
  if (!isRecord(filled) || !isRecord(original)) return filled;
  const earlier = new Set(Object.values(original._embedded ?? {}));
  const entries = Object.entries(filled._embedded as object).flatMap(([rel, slots]) => {
    if (earlier.has(slots)) return [[rel, slots]];
    const resources = [slots].flat().filter((slot) => isRecord(slot) && !isErrorBody(slot));
    return resources.length ? [[rel, Array.isArray(slots) ? resources : slots]] : [];
  });
  return entries.length ? { ...filled, _embedded: Object.fromEntries(entries) } : original;
}
