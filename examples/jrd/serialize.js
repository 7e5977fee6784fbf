import {
  attributeValues,
  concreteLinksOf,
  warn,
  warnAttribute,
  warnParts,
  withItemLinks,
  writeJson,
} from '@links/plugin-kit';

/**
 * @param {import('@links/core').LinkInterface} link
 * @param {import('@links/core').SerializeOptions} [options]
 */
function writeAttributes(link, options) {
  const { type, title, properties, ...others } = link.getAttributes();
  for (const [name, value] of Object.entries(others)) {
    if (value !== false) warnAttribute(link, name, 'has no place in a JRD', options);
  }

  const [firstType, ...laterTypes] = attributeValues(link, 'type', type, options);
  if (laterTypes.length) warnAttribute(link, 'type', 'keeps only its first value', options);

  const titles = new Map();
  for (const text of attributeValues(link, 'title', title, options)) {
    const language = typeof text === 'object' ? text.language : 'und';
    if (titles.has(language)) warnAttribute(link, 'title', `keeps one text in "${language}"`, options);
    else titles.set(language, `${text}`);
  }
  return { type: firstType, titles: titles.size ? Object.fromEntries(titles) : undefined, properties };
}

/** @type {import('@links/core').Serializer} */
export const jrdSerializer = {
  mediaTypes: ['application/jrd+json'],
  serialize(resource, options) {
    warnParts(resource, ['embedded', 'actions', 'fields'], options);
    const { subject, aliases, properties, ...others } = /** @type {Record<string, unknown>} */ (
      resource.state
    );
    for (const key of Object.keys(others))
      warn(options, 'lossy', `A JRD has no place for the state "${key}"`);

    // A JRD link has one relation, so a link with several is written once for each.
    const links = concreteLinksOf(withItemLinks(resource), options).flatMap((link) => {
      const attributes = writeAttributes(link, options);
      return link.getRels().map((rel) => ({ rel, href: link.getHref(), ...attributes }));
    });
    return writeJson({ subject, aliases, properties, links });
  },
};
