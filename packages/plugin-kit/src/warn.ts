import { LinksError, type LinksErrorCode, type SerializeOptions } from '@links/core';

/** Tells `onWarning`, if there is one. Never call it inside a `try`: strict mode throws from here. */
export function warn(
  options: Pick<SerializeOptions, 'onWarning'> | undefined,
  code: LinksErrorCode,
  message: string,
  at?: number | string,
): void {
  options?.onWarning?.(new LinksError(code, message, { at }));
}
