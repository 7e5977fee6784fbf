import { LinksError } from '@links/core';
import { pointerTo } from '../records.ts';
import { withoutSecrets } from '../warn.ts';

/** By its tag, because jsdom, node-fetch and frames have classes of their own. */
export function kindOf(value: unknown): string {
  // Node's streams and React Native's forms have no tag.
  if (Object(value)[Symbol.asyncIterator]) return 'Stream';
  if (value instanceof FormData) return 'FormData';
  return Object.prototype.toString.call(value).slice('[object '.length, -1).replace('File', 'Blob');
}

/** Refuses what JSON would turn into something else: `null` for `NaN`, or `{}` for a `Map`. It must have no cycle. */
export function checkData(value: unknown, at: string): void {
  const data = kindOf(value) === 'Date' ? Number(value) : (Object(value).toJSON?.() ?? value);
  const kind = kindOf(data);
  if (kind === 'Object' || kind === 'Array') {
    for (const [key, member] of Object.entries(data)) checkData(member, pointerTo(at, key));
  } else if (
    kind === 'Number'
      ? !Number.isFinite(+data)
      : !/^(?:String|Boolean|BigInt|Null|Undefined|Function)$/.test(kind)
  ) {
    const what = kind === 'Number' ? value : `a ${kind}`;
    throw new LinksError('invalid', withoutSecrets(`Cannot send ${what} as data in ${at || 'the body'}`), {
      at,
    });
  }
}
