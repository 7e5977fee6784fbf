import type { XmlElement } from '@links/plugin-kit/xml';
import { toTimestamp } from '../dates.ts';
import { NO_DATE, NO_ID } from '../stand-ins.ts';
import type { AtomAttributes, AtomState } from '../types.ts';
import { readAuthors } from './read-authors.ts';
import { type Context, resolveUriAt } from './read-base.ts';
import { readCategories } from './read-categories.ts';
import { attributeOf, childFinder, type Find, knownPrefixOf } from './read-names.ts';
import { baseOfText, firstText, readText } from './read-text.ts';

/** What a feed or an entry says about itself, beside its links. */
export interface Description {
  state: AtomState;
  attributes: AtomAttributes;
}

function set<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
  if (value !== undefined) target[key] = value;
}

/** Takes the first of these elements that has text. */
function setText(
  { state, attributes }: Description,
  key: 'title' | 'subtitle' | 'rights' | 'summary' | 'content',
  elements: XmlElement[],
  context: Context,
  usualType?: string,
): void {
  if (key in state) return;
  for (const element of elements) {
    const { text, type } = readText(element, usualType);
    if (text === undefined) continue;
    context.coverage.add(element, ['type']);
    state[key] = text;
    set(state, `${key}Type`, type);
    set(attributes, `${key}Base`, baseOfText(element, type, context));
    return;
  }
}

function readDate(elements: XmlElement[], context: Context): string | undefined {
  const text = firstText(elements, context);
  const date = text && (toTimestamp(text) ?? text);
  return date?.replace('+00:00', 'Z') === NO_DATE ? undefined : date;
}

/** RSS 1 names a channel or an item in `rdf:about`. */
function readId({ attributes }: XmlElement, find: Find, context: Context): string | undefined {
  const id =
    firstText(find('rss:guid', 'atom:id'), context) ??
    attributes.find((each) => each.localName === 'about' && knownPrefixOf(each) === 'rdf')?.value;
  return id?.startsWith(NO_ID) ? undefined : id;
}

function describe(element: XmlElement, find: Find, context: Context): Description {
  const description: Description = { state: {}, attributes: {} };
  const { state, attributes } = description;
  set(state, 'id', readId(element, find, context));
  setText(description, 'title', find('rss:title', 'atom:title', 'dc:title', 'itunes:title'), context);
  set(state, 'author', readAuthors(find, context));
  setText(description, 'rights', find('rss:copyright', 'atom:rights', 'dc:rights'), context);
  set(attributes, 'categories', readCategories(find, context));
  return description;
}

export function describeFeed(feed: XmlElement, context: Context): Description {
  const find = childFinder(feed, context.dialect);
  const description = describe(feed, find, context);
  const { state } = description;
  const dates = find('atom:updated', 'atom:modified', 'rss:lastbuilddate', 'rss:pubdate', 'dc:date');
  set(state, 'updated', readDate(dates, context));
  const subtitles = find('rss:description', 'atom:subtitle', 'atom:tagline', 'dc:description');
  setText(description, 'subtitle', subtitles, context);
  for (const key of ['complete', 'archive'] as const) {
    for (const flag of find(`fh:${key}`)) {
      context.coverage.add(flag, []);
      state[key] = true;
    }
  }
  return description;
}

export function describeEntry(entry: XmlElement, context: Context): Description {
  const find = childFinder(entry, context.dialect);
  const description = describe(entry, find, context);
  const { state } = description;
  set(state, 'updated', readDate(find('atom:updated', 'atom:modified'), context));
  set(state, 'published', readDate(find('rss:pubdate', 'atom:published', 'atom:issued', 'dc:date'), context));
  // RSS has no `type`: these two hold HTML.
  setText(description, 'summary', find('rss:description'), context, 'html');
  setText(description, 'content', find('content:encoded'), context, 'html');
  setText(description, 'summary', find('atom:summary', 'itunes:summary', 'dc:description'), context);
  setText(description, 'content', find('atom:content'), context);

  const [content] = find('atom:content');
  const src = content && attributeOf(content, 'src');
  if (content && src !== undefined && state.content === undefined) {
    context.coverage.add(content, ['src', 'type']);
    state.contentSrc = resolveUriAt(content, src, context);
    set(state, 'contentType', attributeOf(content, 'type'));
  }
  return description;
}
