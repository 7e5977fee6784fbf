import { isRecord } from '@links/plugin-kit';
import { typeAmong } from '../http/headers.ts';
import { jsonOrText } from '../http/status.ts';
import { isFormType } from '../media-types.ts';
import { failure } from '../messages.ts';
import type { Outgoing, Session } from '../session.ts';
import { outgoing, statedType } from './body.ts';
import { formValues } from './form-values.ts';
import { isDataRecord, isFormData } from './kinds.ts';

/** The values that a body was made from, if it is a form or a JSON object. */
function valuesIn(body: BodyInit | undefined, contentType?: string): object {
  if (isFormData(body) || isFormType(contentType))
    return formValues((isFormData(body) ? body : new URLSearchParams(body as string)) as FormData, [], false);
  const values = jsonOrText(`${body ?? '{}'}`);
  if (isRecord(values)) return values;
  throw failure('invalid', "The page's request has no members to lay a body over: give next's body as text");
}

/** A request once more. An object is laid over its body, and anything else replaces that. */
export function repeated(session: Session, request: Outgoing, changes?: string | object): Outgoing {
  const { url, method, body, defaults } = request;
  const contentType = statedType(session, request) ?? typeAmong(defaults);
  const merged = isDataRecord(changes) ? { ...valuesIn(body, contentType), ...changes } : (changes ?? body);
  return outgoing(session, url, { method, body: merged, contentType });
}
