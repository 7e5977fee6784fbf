import { warnSkipped } from '@links/plugin-kit';
import type { Identity } from '../identity-map.ts';
import type { Reading } from './reading.ts';

/** Many servers write an id as a number. */
function readText(value: unknown, key: string, at: string, reading: Reading): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return `${value}`;
  if (value != null) warnSkipped(`${at}/${key}`, 'it is not a string', reading.options);
}

/** The identity of a resource object, or of a resource identifier. */
export function readIdentity(object: Record<string, unknown>, at: string, reading: Reading): Identity {
  return {
    type: readText(object.type, 'type', at, reading),
    id: readText(object.id, 'id', at, reading),
    lid: readText(object.lid, 'lid', at, reading),
  };
}
