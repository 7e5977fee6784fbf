import { setOwn } from '@links/plugin-kit';
import type { XmlElement, XmlText } from '@rgrove/parse-xml';

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child): child is XmlElement => child.type === 'element');
}

/** The element's own text, CDATA included. */
function ownText(element: XmlElement): string {
  return element.children.map((child) => (child.type === 'text' ? (child as XmlText).text : '')).join('');
}

/** The attributes that are data, and not XML's own bookkeeping. */
export function dataAttributes(element: XmlElement): [name: string, value: string][] {
  return Object.entries(element.attributes).filter(
    ([name]) => !/^(?:xmlns(?::|$)|xsi:|xml:space$)/.test(name),
  );
}

/** Adds a member under a name. A repeated name gives an array. */
export function addMember<Value>(record: Record<string, Value | Value[]>, name: string, value: Value): void {
  const earlier = record[name];
  if (!Object.hasOwn(record, name)) setOwn(record, name, value);
  else if (Array.isArray(earlier)) earlier.push(value);
  else record[name] = [earlier as Value, value];
}

/** State from attributes and child elements. Text beside them has no name, and goes under `value`. */
export function readState(
  element: XmlElement,
  attributes: [name: string, value: string][],
  children: XmlElement[],
): Record<string, unknown> {
  const state: Record<string, unknown> = {};
  for (const [name, value] of attributes) addMember(state, name, value);
  for (const child of children) addMember(state, child.name, readValue(child));
  const text = ownText(element).trim();
  if (text) addMember(state, 'value', text);
  return state;
}

function readValue(element: XmlElement): unknown {
  if (/^\s*(?:true|1)\s*$/.test(element.attributes['xsi:nil'] ?? '')) return null;
  const attributes = dataAttributes(element);
  const children = childElements(element);
  return attributes.length || children.length ? readState(element, attributes, children) : ownText(element);
}
