import { LinksError } from '@links/core';

/**
 * What a query's `_embed` asks for, read as the real server reads it: `true` for all relations, a list of them,
 * or `undefined` when it is absent. `_embed=0` means all, and `_embed=false` names a relation.
 */
export function parseEmbedQuery(query: string | URLSearchParams): true | string[] | undefined {
  if (typeof query !== 'string' && !query?.getAll) {
    throw new LinksError('invalid', 'The query must be a string or a URLSearchParams');
  }
  // As in PHP, a later parameter replaces an earlier one, and `_embed[…]` builds a list.
  let asked: string | Map<unknown, string> | undefined;
  for (const [name, value] of new URLSearchParams(query)) {
    const key = /^_embed\[([^\]]*)\]$/.exec(name)?.[1];
    if (name === '_embed') asked = value;
    else if (key !== undefined)
      asked = (asked instanceof Map ? asked : new Map()).set(key || Symbol(), value);
  }
  if (typeof asked !== 'string') return asked && [...asked.values()];
  const rels = asked.match(/[^ \t-\r,]+/g);
  return !rels || ['0', '1', 'true'].includes(asked) || rels;
}
