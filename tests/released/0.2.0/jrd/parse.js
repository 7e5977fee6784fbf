import { Link, LinksError, LocalizedText, Resource } from '@links/core';
import { applyBase, isRecord, readJson, warn } from '@links/plugin-kit';

/** @param {unknown} titles Text by language. `und` means that the language is unknown. */
function readTitles(titles) {
  const texts = Object.entries(isRecord(titles) ? titles : {}).map(([language, text]) =>
    language === 'und' ? text : new LocalizedText(/** @type {string} */ (text), language),
  );
  return texts.length > 1 ? texts : texts[0];
}

/** @param {any} entry Core checks each part, and throws a LinksError for a bad one. */
function readLink(entry) {
  const { href, rel, type, titles, properties } = entry ?? {};
  return new Link(href, [rel], { type, title: readTitles(titles), properties });
}

/** @type {import('@links/core').Parser} */
export const jrdParser = {
  mediaTypes: ['application/jrd+json'],
  parse(input, options) {
    const root = readJson(input, options);
    if (!isRecord(root)) throw new LinksError('invalid', 'A JRD must be an object', { at: '' });
    const { links: entries = [], ...state } = root;
    if (!Array.isArray(entries))
      throw new LinksError('invalid', '"links" must be an array', { at: '/links' });

    const links = [];
    for (const [index, entry] of entries.entries()) {
      const at = `/links/${index}`;
      try {
        links.push({ link: readLink(entry), at });
      } catch (error) {
        warn(options, 'invalid', `Skipped ${at}: ${error}`, at);
      }
    }
    return new Resource({ state, links: links.map(({ link, at }) => applyBase(link, options, at)) });
  },
};
