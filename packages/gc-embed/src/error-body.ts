import { isRecord } from '@links/plugin-kit';

/** What the server puts in a slot, or in a reply, when a request fails. */
export interface GcError {
  code: string;
  message: string;
  /** Usually `{ status }`. */
  data: unknown;
  [key: string]: unknown;
}

export function isErrorBody(value: unknown): value is GcError {
  if (!isRecord(value)) return false;
  return (
    typeof value.code === 'string' &&
    typeof value.message === 'string' &&
    value.data !== undefined &&
    !value._links
  );
}

/** Says nothing of the cause, which may be private. */
export function failureBody(status = 500): GcError {
  return {
    code: 'rest_embed_failed',
    message: 'The linked resource could not be embedded.',
    data: { status },
  };
}
