import { escapeXml, type XmlElement } from '@links/plugin-kit/xml';
import { type Context, resolveUriAt, within } from './read-base.ts';
import { attributeOf } from './read-names.ts';

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Line breaks and tabs stay as they are. */
function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (char) => escapeXml(char));
}

/** An element as HTML reads it: with no prefix, and with an end tag even when it is empty. */
function outerMarkup(element: XmlElement): string {
  const { localName } = element;
  let tag = localName;
  for (const { name, prefix, value } of element.attributes) {
    if (name !== 'xmlns' && prefix !== 'xmlns') tag += ` ${name}="${escapeMarkup(value)}"`;
  }
  const inner = innerMarkup(element);
  return !inner && VOID_ELEMENT.test(localName) ? `<${tag}/>` : `<${tag}>${inner}</${localName}>`;
}

function innerMarkup({ children, text }: XmlElement): string {
  let markup = '';
  let offset = 0;
  for (const child of children) {
    markup += escapeMarkup(text.slice(offset, child.textOffset)) + outerMarkup(child);
    offset = child.textOffset;
  }
  return markup + escapeMarkup(text.slice(offset));
}

/** RFC 4287 3.1.1.3: the `div` around XHTML is no part of it. */
function withoutWrapper(element: XmlElement): XmlElement {
  const [first, second] = element.children;
  return first?.localName === 'div' && !second && !element.text.trim() ? first : element;
}

/** `html` for either kind of markup, nothing for plain text, else the media type. Atom 0.3 has only media types. */
function typeOf(element: XmlElement, declared: string | undefined): string | undefined {
  if (attributeOf(element, 'src') !== undefined) return declared;
  if (declared && /^(?:x?html|text\/html|application\/xhtml\+xml)$/i.test(declared)) return 'html';
  if (declared?.includes('/') && declared !== 'text/plain') return declared;
  return element.children.length ? 'html' : undefined;
}

/** A text construct (RFC 4287 3.1), or the like in RSS. Child elements become markup, whatever the type says. */
export function readText(element: XmlElement, usualType?: string): { text?: string; type?: string } {
  const declared = attributeOf(element, 'type')?.trim() || usualType;
  const type = typeOf(element, declared);
  const isInline = declared === 'xhtml' || element.children.length > 0;
  const text = isInline ? innerMarkup(withoutWrapper(element)) : element.text;
  const isPreserved = attributeOf(element, 'xml:space') === 'preserve';
  return { text: isPreserved ? text : text.trim() || undefined, type };
}

/** The `xml:base` that a text declares itself, or that holds for the addresses in its markup. */
export function baseOfText(
  element: XmlElement,
  type: string | undefined,
  outer: Context,
): string | undefined {
  const holder = withoutWrapper(element);
  const around = holder === element ? outer : within(element, outer);
  const { base } = within(holder, around);
  if (base && (type !== undefined || base !== outer.base)) return resolveUriAt(holder, '', around);
}

/** The first of these elements' texts that is not empty. */
export function firstText(elements: readonly XmlElement[], { coverage }: Context): string | undefined {
  for (const element of elements) {
    const { text } = readText(element);
    if (text === undefined) continue;
    coverage.add(element, ['type', 'ispermalink']);
    return text;
  }
}
