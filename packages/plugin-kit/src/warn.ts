import { LinksError, type LinksErrorCode, type SerializeOptions } from '@links/core';
import { countExpansion } from './ceiling.ts';

/** A message that is longer repeats some long text of the document. */
const LONG_MESSAGE = 256;

/** Tells `onWarning`, if there is one. Never call it inside a `try`: strict mode throws from here. */
export function warn(
  options: Pick<SerializeOptions, 'onWarning' | 'maxExpansion'> | undefined,
  code: LinksErrorCode,
  message: string,
  at?: number | string,
): void {
  if (!options?.onWarning) return;
  if (message.length > LONG_MESSAGE) countExpansion(message.length, 'Warnings', options);
  options.onWarning(new LinksError(code, message, { at }));
}
