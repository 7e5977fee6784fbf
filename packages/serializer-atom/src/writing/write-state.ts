import type { Resource, SerializeOptions } from '@links/core';
import { jsonMembersOf, warn } from '@links/plugin-kit';
import type { AtomPerson } from '../types.ts';
import { NAMESPACES } from '../vocabulary.ts';
import {
  asCategories,
  asDate,
  asId,
  asPeople,
  asText,
  type Markup,
  writeAttribute,
  writeCategory,
  writeText,
} from './write-values.ts';

/** A resource's state or attributes as JSON sees them, from which each member that is written is taken. */
class Members {
  readonly #left: Map<string, unknown>;

  constructor(members: object | undefined) {
    this.#left = new Map(members && Object.entries(jsonMembersOf(members)));
  }

  /** Removes a member and gives it, if `convert` accepts it. */
  take<Value>(key: string, convert: (value: unknown) => Value | undefined): Value | undefined {
    const value = this.#left.has(key) ? convert(this.#left.get(key)) : undefined;
    if (value !== undefined) this.#left.delete(key);
    return value;
  }

  /** The keys that were not taken. */
  get left(): string[] {
    return [...this.#left.keys()];
  }
}

/** A resource's state in Atom's terms. What Atom requires is kept apart, as values: it may need filling in. */
export interface WrittenState {
  id: string | undefined;
  title: string | undefined;
  titleMarkup: Markup | undefined;
  updated: string | undefined;
  published?: string | undefined;
  authors: AtomPerson[] | undefined;
  hasContent?: boolean;
  /** The optional elements. */
  elements: string[];
}

/** What only a feed has, or only an entry. */
type OwnParts = Pick<WrittenState, 'elements' | 'published' | 'hasContent'>;

interface Source {
  state: Members;
  attributes: Members;
}

function asCount(value: unknown): string | undefined {
  return typeof value === 'number' && /^\d{1,15}$/.test(`${value}`) ? `${value}` : undefined;
}

function asTextType(value: unknown): string | undefined {
  return value === 'html' || value === 'text' ? value : undefined;
}

function asMediaType(value: unknown): string | undefined {
  return typeof value === 'string' && value.includes('/') ? value : undefined;
}

/** RFC 4287 4.1.3.3: content of an XML type must be elements, and that of any other but `text/*` Base64. */
function asContentType(value: unknown, content: string): string | undefined {
  const type = asMediaType(value);
  if (!type) return asTextType(value);
  if (/[/+]xml\b/i.test(type)) return;
  return /^text\//i.test(type) || !/[^a-z\d+/=\s]/i.test(content) ? type : undefined;
}

function takeMarkup(
  { state, attributes }: Source,
  name: string,
  asType: (value: unknown) => string | undefined,
): Markup {
  return { type: state.take(`${name}Type`, asType), base: attributes.take(`${name}Base`, asText) };
}

function takeText(source: Source, name: string, options?: SerializeOptions): string[] {
  const text = source.state.take(name, asText);
  return text === undefined ? [] : [writeText(name, text, options, takeMarkup(source, name, asTextType))];
}

/** Content is opaque when it is elsewhere, or in Base64. */
function takeContent(
  source: Source,
  options?: SerializeOptions,
): { element: string; isOpaque: boolean } | undefined {
  const text = source.state.take('content', asText);
  if (text !== undefined) {
    const markup = takeMarkup(source, 'content', (value) => asContentType(value, text));
    return {
      element: writeText('content', text, options, markup),
      isOpaque: !/^(?:text|html)/i.test(markup.type ?? 'text'),
    };
  }
  const src = source.state.take('contentSrc', asText);
  if (src === undefined) return;
  // RFC 4287 4.1.3.2: beside `src`, `html` and `text` are no types.
  const type = writeAttribute('type', source.state.take('contentType', asMediaType), options);
  return { element: `<content${writeAttribute('src', src, options)}${type}/>`, isOpaque: true };
}

function takeFeedParts(source: Source, options?: SerializeOptions): OwnParts {
  const elements = takeText(source, 'subtitle', options);
  const total = source.state.take('total', asCount);
  const declaration = `xmlns:opensearch="${NAMESPACES.get('opensearch')}"`;
  if (total) elements.push(`<opensearch:totalResults ${declaration}>${total}</opensearch:totalResults>`);
  for (const name of ['complete', 'archive']) {
    const isSet = source.state.take(name, (value) => (typeof value === 'boolean' ? value : undefined));
    if (isSet) elements.push(`<fh:${name} xmlns:fh="${NAMESPACES.get('fh')}"/>`);
  }
  return { elements };
}

function takeEntryParts(source: Source, options?: SerializeOptions): OwnParts {
  const published = source.state.take('published', asDate);
  const summary = takeText(source, 'summary', options);
  const content = takeContent(source, options);
  const elements = published ? [writeText('published', published), ...summary] : [...summary];
  // RFC 4287 4.1.2: opaque content needs a summary.
  if (content?.isOpaque && !summary.length) elements.push('<summary/>');
  if (content) elements.push(content.element);
  return { elements, published, hasContent: content !== undefined };
}

/** Names a resource in a warning. */
export function labelOf(resource: Resource<object>): string {
  return (resource.getLink('self') ?? resource.getLink('alternate'))?.href ?? 'a resource';
}

/** State and attributes that have no element in a feed or an entry, or whose value does not fit it, are `lossy`. */
export function writeState(
  resource: Resource<object>,
  kind: 'feed' | 'entry',
  options?: SerializeOptions,
): WrittenState {
  const source = { state: new Members(resource.state), attributes: new Members(resource.attributes) };
  const { state, attributes } = source;
  const title = state.take('title', asText);
  const written: WrittenState = {
    id: state.take('id', asId),
    title,
    titleMarkup: title === undefined ? undefined : takeMarkup(source, 'title', asTextType),
    updated: state.take('updated', asDate),
    authors: state.take('author', asPeople),
    ...(kind === 'feed' ? takeFeedParts(source, options) : takeEntryParts(source, options)),
  };
  written.elements.push(...takeText(source, 'rights', options));
  for (const category of attributes.take('categories', asCategories) ?? [])
    written.elements.push(writeCategory(category, options));

  for (const part of ['state', 'attributes'] as const) {
    const keys = source[part].left;
    if (!keys.length) continue;
    const loss = `the ${part} of ${labelOf(resource)} that an Atom ${kind} cannot hold`;
    warn(options, 'lossy', `Left out ${loss}: ${keys.join(', ')}`);
  }
  return written;
}
