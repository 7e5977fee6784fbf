import { type LinkInterface, LocalizedText, type SerializeOptions, type Serializer } from '@links/core';
import {
  attributeValues,
  concreteLinksOf,
  setOwn,
  type TextValue,
  warn,
  warnAttribute,
  warnParts,
  withItemLinks,
  writeJson,
} from '@links/plugin-kit';
import { isSingleValued } from '../parameters.ts';

/** The format has no booleans: `true` is the empty value. */
function textOf(value: TextValue): string {
  return value === true ? '' : `${value}`;
}

/** RFC 9264 4.2.4. The result still holds `anchor`, which belongs to the context. */
function writeTarget(link: LinkInterface, options?: SerializeOptions): Record<string, unknown> {
  const target: Record<string, unknown> = { href: link.getHref() };
  for (const [name, value] of Object.entries(link.getAttributes())) {
    const values = attributeValues(link, name, value, options);
    if (!values.length) continue;
    if (isSingleValued(name) && values.splice(1).length)
      warnAttribute(link, name, 'keeps only its first value', options);
    if (name.endsWith('*')) {
      warnAttribute(link, name, 'has a name that a linkset cannot carry', options);
    } else if (name !== 'anchor' && values.some(LocalizedText.is)) {
      const localized = values.map((text) => ({
        value: textOf(text),
        language: (text as LocalizedText).language,
      }));
      target[`${name}*`] = localized;
    } else {
      setOwn(target, name, isSingleValued(name) ? values.map(textOf)[0] : values.map(textOf));
    }
  }
  return target;
}

/** Writes `application/linkset+json` (RFC 9264 4.2), grouped by anchor and relation. All but the links is `lossy`. */
export const linksetJsonSerializer: Serializer = {
  mediaTypes: ['application/linkset+json'],
  serialize(resource, options) {
    warnParts(resource, { except: [] }, options);
    const contexts = new Map<unknown, Record<string, unknown>>();
    for (const link of concreteLinksOf(withItemLinks(resource), options)) {
      const { anchor, ...target } = writeTarget(link, options);
      for (const rel of link.getRels()) {
        if (rel === 'anchor') {
          warn(
            options,
            'lossy',
            `Left out the relation "anchor" of the link to ${link.getHref()}: it is reserved`,
          );
          continue;
        }
        const context = contexts.get(anchor) ?? { anchor };
        contexts.set(anchor, context);
        if (!Object.hasOwn(context, rel)) setOwn(context, rel, []);
        (context[rel] as unknown[]).push(target);
      }
    }
    return writeJson({ linkset: [...contexts.values()] });
  },
};
