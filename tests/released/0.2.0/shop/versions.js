// Conditional requests (RFC 9110 13), so that one client's write cannot undo another's unseen.
import { createHash } from 'node:crypto';
import { negotiate } from '@links/http';

const digest = (data) => createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 12);

/** The tag is the record's version, then the format's: each format has other bytes. */
export function versionHeaders({ headers }, record, serializers) {
  const format = negotiate(headers.get('accept'), serializers)?.mediaType ?? '';
  return { etag: `"${digest(record)}-${digest(format)}"`, 'cache-control': 'no-cache' };
}

/** The status with which a precondition stops the request, if one does. A write may name any format's tag. */
export function failedPrecondition({ method, headers }, record, etag) {
  const tags = (name) => headers.get(name)?.split(/\s*,\s*/);
  if (tags('if-match')?.every((tag) => tag !== '*' && !tag.startsWith(`"${digest(record)}-`))) return 412;
  if (tags('if-none-match')?.some((tag) => ['*', etag, `W/${etag}`].includes(tag)))
    return method === 'GET' || method === 'HEAD' ? 304 : 412;
}
