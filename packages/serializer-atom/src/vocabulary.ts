export const ATOM_NAMESPACE = 'http://www.w3.org/2005/Atom';

/** The vocabularies that are known, by the prefix that stands for each here, whichever a document uses. */
export const NAMESPACES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['atom', ATOM_NAMESPACE],
  ['content', 'http://purl.org/rss/1.0/modules/content/'],
  ['dc', 'http://purl.org/dc/elements/1.1/'],
  ['dcterms', 'http://purl.org/dc/terms/'],
  ['fh', 'http://purl.org/syndication/history/1.0'],
  ['itunes', 'http://www.itunes.com/dtds/podcast-1.0.dtd'],
  ['opds', 'http://opds-spec.org/2010/catalog'],
  ['opensearch', 'http://a9.com/-/spec/opensearch/1.1/'],
  ['pse', 'http://vaemendis.net/opds-pse/ns'],
  ['rdf', 'http://www.w3.org/1999/02/22-rdf-syntax-ns#'],
  ['thr', 'http://purl.org/syndication/thread/1.0'],
]);

// What is written where Atom requires a value and there is none. Each reads back as absent.

/** The zero time of Go and .NET, which their feeds use for "no date" too. */
export const NO_DATE = '0001-01-01T00:00:00Z';

/** Starts an id that was made from a hash. */
export const NO_ID = 'urn:x-unnamed:';
