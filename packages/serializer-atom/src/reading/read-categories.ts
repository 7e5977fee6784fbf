import type { XmlElement } from '@links/plugin-kit/xml';
import type { AtomCategory } from '../types.ts';
import type { Context } from './read-base.ts';
import { attributeOf, type Find } from './read-names.ts';

/** Atom has the `term` and the `scheme` as attributes; RSS has them as text and as `domain`. Feeds mix them up. */
function readCategory(element: XmlElement, { coverage, dialect }: Context): AtomCategory | undefined {
  const text = element.text.trim() || undefined;
  const given = attributeOf(element, 'label');
  const term = attributeOf(element, 'term') ?? text ?? given;
  if (term === undefined) return;
  const scheme = attributeOf(element, 'scheme') ?? attributeOf(element, 'domain');
  coverage.add(element, ['term', 'scheme', 'domain', 'label']);
  coverage.finish(element, dialect);
  return { term, scheme, label: given ?? (text === term ? undefined : text) };
}

export function readCategories(find: Find, context: Context): AtomCategory[] | undefined {
  const categories = find('atom:category', 'rss:category').flatMap(
    (each) => readCategory(each, context) ?? [],
  );
  return categories.length ? categories : undefined;
}
