import { warnSkipped } from '@links/plugin-kit';
import { type Identity, idTextOf } from '../identity-map.ts';
import type { Reading } from './reading.ts';

function readText(value: unknown, key: string, at: string, reading: Reading): string | undefined {
  const text = idTextOf(value);
  if (text === undefined && value != null) warnSkipped(`${at}/${key}`, 'it is not a string', reading.options);
  return text;
}

/** The identity of a resource object, or of a resource identifier. */
export function readIdentity(object: Record<string, unknown>, at: string, reading: Reading): Identity {
  return {
    type: readText(object.type, 'type', at, reading),
    id: readText(object.id, 'id', at, reading),
    lid: readText(object.lid, 'lid', at, reading),
  };
}
