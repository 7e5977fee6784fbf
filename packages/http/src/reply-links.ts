import type { Link, Resource, SerializeOptions } from '@links/core';
import { linksOf, warn } from '@links/plugin-kit';
import { parseLinkHeader, serializeLinkHeader } from '@links/serializer-link-header';

const PAGING_RELS = ['first', 'prev', 'previous', 'next', 'last'];
const PRELOAD_RELS = ['preload', 'modulepreload', 'preconnect'];
/** Proxies commonly refuse a reply whose headers pass 4 KB. */
const BUDGET = 3072;

/** One `Link` header from a resource's chosen relations and the format's own header. Paging links always fit. */
export function replyLinks(
  resource: Resource<object>,
  formatHeader: string | undefined,
  headerRels: readonly string[] = [...PAGING_RELS, ...PRELOAD_RELS],
  options: SerializeOptions = {},
): string {
  const { curies } = resource;
  const wanted = new Set(headerRels.map((rel) => curies.expand(rel).toLowerCase()));
  const chosen = linksOf(resource).filter(
    (link) => !link.isTemplated() && link.getRels().some((rel) => wanted.has(rel.toLowerCase())),
  );
  // Read back, the links of both sources have one spelling, by which duplicates show.
  const merged = parseLinkHeader([serializeLinkHeader(chosen, options), formatHeader ?? ''], options).links;
  const isPaging = (link: Link): boolean => link.rels.some((rel) => PAGING_RELS.includes(rel));

  const values = new Set<string>();
  let size = 0;
  for (const link of [...merged.filter(isPaging), ...merged.filter((each) => !isPaging(each))]) {
    const value = serializeLinkHeader(link, options);
    if (!value || values.has(value)) continue;
    size += value.length + (values.size && ', '.length);
    if (size <= BUDGET || isPaging(link)) values.add(value);
    else warn(options, 'lossy', `Left out the link to ${link.href}: the Link header is past ${BUDGET} bytes`);
  }
  return [...values].join(', ');
}
