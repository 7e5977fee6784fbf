import { groupBy } from '@links/plugin-kit/internal';
import type { XmlAttribute, XmlElement, XmlName } from '@links/plugin-kit/xml';
import { NAMESPACES } from '../vocabulary.ts';

/** Atom 0.3, and slips that are seen in feeds. */
const OTHER_SPELLINGS: [prefix: string, namespace: string][] = [
  ['atom', 'http://purl.org/atom/ns#'],
  ['atom', 'https://www.w3.org/2005/Atom'],
  ['atom', 'http://www.w3.org/2005/Atom/'],
  ['atom', 'http://www.w3.org/2005/atom'],
  ['itunes', 'http://www.itunes.com/DTDs/Podcast-1.0.dtd'],
  ['opensearch', 'http://a9.com/-/spec/opensearchrss/1.0/'],
];
const PREFIXES = /* @__PURE__ */ prefixesByNamespace();

function prefixesByNamespace(): Map<string, string> {
  return new Map([...NAMESPACES, ...OTHER_SPELLINGS].map(([prefix, namespace]) => [namespace, prefix]));
}

/** The prefix of a known vocabulary. One that the document forgot to declare has its usual meaning. */
export function knownPrefixOf({ namespace, prefix }: XmlName): string | undefined {
  if (namespace !== undefined) return PREFIXES.get(namespace);
  return NAMESPACES.has(prefix) ? prefix : undefined;
}

/** The vocabulary of a document's own elements. */
export interface Dialect {
  prefix: 'atom' | 'rss';
  namespace: string | undefined;
  /** What `nameOf` last gave for each name as it is written: the entries repeat the same few. */
  names: Map<string, { namespace: string | undefined; name: string }>;
}

export function createDialect(prefix: Dialect['prefix'], namespace: string | undefined): Dialect {
  return { prefix, namespace, names: new Map() };
}

function standardName(element: XmlElement, dialect: Dialect): string {
  const isOwn = element.namespace === dialect.namespace || element.namespace === '';
  const prefix = knownPrefixOf(element) ?? (isOwn ? dialect.prefix : undefined);
  return prefix ? `${prefix}:${element.localName.toLowerCase()}` : '';
}

/** An element's name by its namespace and in lower case, such as `rss:pubdate`; `''` for an unknown vocabulary. */
export function nameOf(element: XmlElement, dialect: Dialect): string {
  const { namespace } = element;
  const known = dialect.names.get(element.name);
  if (known && known.namespace === namespace) return known.name;
  const name = standardName(element, dialect);
  dialect.names.set(element.name, { namespace, name });
  return name;
}

/** Whether the element is one of Atom or RSS, and no extension. */
function isOwnElement(element: XmlElement, dialect: Dialect): boolean {
  return /^(?:atom|rss):/.test(nameOf(element, dialect));
}

/** An attribute that has no namespace, or is one of XML's own. `name` is in lower case. */
export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name.toLowerCase() === name)?.value;
}

/** Finds an element's children by their `nameOf`: all those of the first name, then those of the next. */
export type Find = (...names: string[]) => XmlElement[];

export function childFinder({ children }: XmlElement, dialect: Dialect): Find {
  const byName = groupBy(children, (child) => nameOf(child, dialect));
  return (...names) => {
    let found: XmlElement[] = [];
    for (const name of names) {
      const named = byName.get(name);
      if (named) found = found.length ? found.concat(named) : named;
    }
    return found;
  };
}

/** These say how to read the rest, and nothing of their own. */
function isSyntax({ name, prefix }: XmlAttribute): boolean {
  return name === 'xmlns' || prefix === 'xmlns' || name === 'xml:base' || name === 'xml:space';
}

/** Such as `<title/>`. An extension's empty element may well be a flag. */
function saysNothing(element: XmlElement, dialect: Dialect): boolean {
  const { attributes, children, text } = element;
  const isEmpty = !children.length && !text.trim() && attributes.every(({ name }) => name === 'type');
  return isEmpty && isOwnElement(element, dialect);
}

/** Keeps track of what is read of one feed or entry, so that a writer can report the rest as lost. */
export class Coverage {
  readonly #read = new Set<XmlElement>();
  readonly #unread = new Set<string>();

  /** The element was read, with the attributes of these local names, in lower case. With no list: with all of them. */
  add(element: XmlElement, attributes?: readonly string[]): void {
    this.#read.add(element);
    if (!attributes) return;
    for (const attribute of element.attributes) {
      if (!isSyntax(attribute) && !attributes.includes(attribute.localName.toLowerCase()))
        this.#unread.add(attribute.name);
    }
  }

  /** What has this name could not be read. */
  miss(name: string): void {
    this.#unread.add(name);
  }

  /** No more of this element's children will be read. */
  finish({ children }: XmlElement, dialect: Dialect): void {
    for (const child of children)
      if (!this.#read.has(child) && !saysNothing(child, dialect)) this.#unread.add(`<${child.name}>`);
  }

  /** The resource's `shape`, which names the elements and attributes that were not read. */
  toShape(): { unread: string[] } | undefined {
    return this.#unread.size ? { unread: [...this.#unread] } : undefined;
  }
}
