import { SaxesParser } from 'saxes';

/** A document's tags and texts as saxes, a strict parser that knows namespaces, reads them. Throws if ill-formed. */
export function readWithSaxes(xml) {
  const tags = [];
  const texts = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => tags.push(tag));
  parser.on('text', (text) => texts.push(text));
  parser.write(xml).close();
  return { tags, texts };
}
