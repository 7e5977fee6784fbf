import { Link, type ParseOptions } from '@links/core';
import { applyBase } from '@links/plugin-kit';
import { hrefOfUrl } from '../layout/holders.ts';
import { type JsonObject, memberOf } from '../layout/paths.ts';

/** A relation and its URL, if the document has both as text. */
type Pair = [rel: unknown, url: unknown];

function fhirPairs({ link }: JsonObject): Pair[] | undefined {
  if (Array.isArray(link)) return link.map((entry) => [memberOf(entry, 'relation'), memberOf(entry, 'url')]);
}

/** An entity of OData 2 has its own URL, and that of each property that was not expanded. */
function odataPairs(entity: JsonObject): Pair[] {
  return Object.keys(entity).map((key) =>
    key === '__metadata'
      ? ['self', memberOf(entity[key], 'uri')]
      : [key, memberOf(memberOf(entity[key], '__deferred'), 'uri')],
  );
}

/** The links of FHIR and OData 2 in an object, which stay in its state. `isEntity`: the document is OData 2's. */
export function linksInState(
  object: JsonObject,
  isEntity: boolean | undefined,
  at: string,
  options?: ParseOptions,
): Link[] {
  const pairs = isEntity || object.__metadata ? odataPairs(object) : fhirPairs(object);
  if (!pairs) return [];
  const links: Link[] = [];
  for (const [rel, url] of pairs) {
    if (rel && url && typeof rel === 'string' && typeof url === 'string')
      links.push(applyBase(new Link(hrefOfUrl(url, rel), rel), options, at));
  }
  return links;
}
