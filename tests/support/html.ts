import { parse } from 'parse5';

function walk(node) {
  return (node.childNodes ?? []).flatMap((child) => [child, ...walk(child)]);
}

/** A page's elements as parse5 reads them, each with `attributes` as an object. */
export function elementsOf(html, ...names) {
  return walk(parse(html, { scriptingEnabled: false }))
    .filter(({ tagName }) => tagName && (!names.length || names.includes(tagName)))
    .map((element) => ({
      ...element,
      attributes: Object.fromEntries(element.attrs.map(({ name, value }) => [name, value])),
    }));
}

export function textOf(element) {
  return walk(element)
    .map(({ value = '' }) => value)
    .join('');
}
