import type { XmlAttribute, XmlElement } from '@links/plugin-kit/xml';
import { type Dialect, isOwnElement } from './read-names.ts';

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
