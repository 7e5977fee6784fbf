import type { XmlElement } from '@links/plugin-kit/xml';
import { toTimestamp } from '../dates.ts';
import type { AtomAttributes, AtomCategory, AtomPerson, AtomState } from '../types.ts';
import { NO_DATE, NO_ID } from '../vocabulary.ts';
import { type Context, resolveUriAt, within } from './read-base.ts';
import { attributeOf, childFinder, type Find, knownPrefixOf } from './read-names.ts';
import { baseOfText, firstText, readText } from './read-text.ts';

/** By preference. A podcast often has several of them for one author. */
const AUTHOR_ELEMENTS = ['atom:author', 'rss:author', 'dc:creator', 'itunes:author', 'rss:managingeditor'];

/** RSS writes `ida@example.com (Ida Marsh)`, or the address alone. */
const EMAIL_FIRST = /^<?(?<email>[^\s@<(]+@[^\s@(>]+)>?(?:\s*\((?<name>.+)\))?$/s;
/** Many feeds write `Ida Marsh <ida@example.com>`, as mail does, or `Ida Marsh (ida@example.com)`. */
const NAME_FIRST = /^(?<name>.*)[<(](?<email>[^\s@<(]+@[^\s@<(>)]+)[>)]$/s;

function personFromText(text: string): AtomPerson {
  const parts = (EMAIL_FIRST.exec(text) ?? NAME_FIRST.exec(text))?.groups;
  const [name, email] = [parts?.name?.trim(), parts?.email];
  if (!email) return text ? { name: text } : {};
  return name ? { name, email } : { email };
}

function readPerson(element: XmlElement, outer: Context): AtomPerson {
  outer.coverage.add(element, []);
  if (!element.children.length) return personFromText(element.text.trim());
  const context = within(element, outer);
  const find = childFinder(element, context.dialect);
  const person: AtomPerson = {};
  for (const key of ['name', 'email'] as const) {
    const text = firstText(find(`atom:${key}`, `rss:${key}`), context);
    if (text !== undefined) person[key] = text;
  }
  const [address] = find('atom:uri', 'atom:url');
  const uri = address && firstText([address], context);
  if (address && uri !== undefined) person.uri = resolveUriAt(address, uri, context);
  context.coverage.finish(element, context.dialect);
  return person;
}

function readAuthors(find: Find, context: Context): AtomPerson | AtomPerson[] | undefined {
  for (const name of AUTHOR_ELEMENTS) {
    const people = find(name)
      .map((element) => readPerson(element, context))
      .filter((person) => Object.keys(person).length);
    if (people.length) return people.length > 1 ? people : people[0];
  }
}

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

function readCategories(find: Find, context: Context): AtomCategory[] | undefined {
  const categories = find('atom:category', 'rss:category').flatMap(
    (each) => readCategory(each, context) ?? [],
  );
  return categories.length ? categories : undefined;
}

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

function isCount({ text }: XmlElement): boolean {
  return /^\d{1,15}$/.test(text.trim());
}

export function describeFeed(feed: XmlElement, context: Context): Description {
  const find = childFinder(feed, context.dialect);
  const description = describe(feed, find, context);
  const { state } = description;
  const dates = find('atom:updated', 'atom:modified', 'rss:lastbuilddate', 'rss:pubdate', 'dc:date');
  set(state, 'updated', readDate(dates, context));
  const subtitles = find('rss:description', 'atom:subtitle', 'atom:tagline', 'dc:description');
  setText(description, 'subtitle', subtitles, context);
  const total = firstText(find('opensearch:totalresults').filter(isCount), context);
  if (total) state.total = Number(total);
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
