import { LinksError, type LinksErrorCode, type SerializeOptions } from '@links/core';

/** A longer message quotes a huge name, which a document can have repeated in each of a million warnings. */
const LONGEST = 2000;
const USERINFO = /\/\/[^/?#\s]*@/g;
/** The punctuation after a URL is the sentence's. */
const PARAMETER = /([?&#][^?&#=\s]*)=[^&\s]*?(?=&|[:,")]?(?:\s|$))/g;

/** Messages name hrefs, and end in logs. An href may have taken userinfo or a query from the request's URL. */
export function withoutSecrets(message: string): string {
  return message.replace(USERINFO, '//').replace(PARAMETER, '$1');
}

/** The start of a text that a message quotes. Secrets go first: a cut could take the `@` that shows a password. */
export function excerptOf(text: string, length = 160): string {
  return text.length > LONGEST ? '…' : withoutSecrets(text).slice(0, length);
}

/** Tells `onWarning`, if there is one. Never call it inside a `try`: strict mode throws from here. */
export function warn(
  options: Pick<SerializeOptions, 'onWarning'> | undefined,
  code: LinksErrorCode,
  message: string,
  at?: number | string,
): void {
  if (!options?.onWarning) return;
  // Not cut short: to take even its start, the engine would join the whole text.
  const shown = message.length > LONGEST ? 'Left out a part with a long name' : withoutSecrets(message);
  options.onWarning(new LinksError(code, shown, { at }));
}
