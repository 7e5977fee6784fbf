import type { SerializeOptions } from '@links/core';

/** An author. */
export interface AtomPerson {
  name?: string;
  email?: string;
  uri?: string;
}

/**
 * The state of a feed or an entry. A `…Type` is `html` for markup, which is not sanitized, and absent for plain
 * text. `contentType` may also be a media type.
 */
export interface AtomState {
  id?: string;
  title?: string;
  titleType?: string;
  /** RFC 3339, unless the document's date could not be read: then it is as written. So is `published`. */
  updated?: string;
  /** A list when there are several. */
  author?: AtomPerson | AtomPerson[];
  rights?: string;
  rightsType?: string;

  /** Of a feed. */
  subtitle?: string;
  subtitleType?: string;
  /** How many entries all the pages of a feed have: OpenSearch's `totalResults`. */
  total?: number;
  /** The feed has all its entries in this document (RFC 5005 2). */
  complete?: true;
  /** The feed is an archive, whose entries will not change (RFC 5005 4). */
  archive?: true;

  /** Of an entry. */
  published?: string;
  summary?: string;
  summaryType?: string;
  content?: string;
  contentType?: string;
  /** Where the content is, when the entry does not hold it. */
  contentSrc?: string;
}

/** A category or a tag. RSS's `domain` is the `scheme`. */
export interface AtomCategory {
  term: string;
  scheme?: string | undefined;
  label?: string | undefined;
}

/**
 * The `attributes` of a feed or an entry. A `…Base` is the `xml:base` of that text in the state: resolve the addresses
 * in its markup against it.
 */
export interface AtomAttributes {
  categories?: readonly AtomCategory[];
  titleBase?: string;
  subtitleBase?: string;
  rightsBase?: string;
  summaryBase?: string;
  contentBase?: string;
}

/** What Atom requires, for a root whose state lacks it. Entries fall back on the feed's `updated` and author. */
export interface AtomSerializeOptions extends SerializeOptions {
  id?: string | undefined;
  title?: string | undefined;
  updated?: Date | string | undefined;
  author?: string | AtomPerson | readonly (string | AtomPerson)[] | undefined;
}
