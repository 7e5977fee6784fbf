import type { Link, Resource } from '@links/core';

const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPENING_BRACE = 0x7b;
const FIRST_SURROGATE = 0xd800;
/** `JSON.stringify` is faster on longer text. */
const LONGEST = 128;

/** True for short text that needs no escape in JSON, and that is no template. */
function isPlainText(text: string): boolean {
  if (text.length > LONGEST) return false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < SPACE || code >= FIRST_SURROGATE) return false;
    if (code === QUOTE || code === BACKSLASH || code === OPENING_BRACE) return false;
  }
  return true;
}

function isEmpty(record: object): boolean {
  for (const _key in record) return false;
  return true;
}

/** Joined rather than added: V8 would walk the pieces of a sum again at each use. */
function flat(...pieces: string[]): string {
  return pieces.join('');
}

/** The text before a relation's href, as the first link and as a later one. */
interface Relation {
  first: string;
  later: string;
  /** The number of the last item that had it. */
  lastItem: number;
}

/** Quotes each name once for all the items of a list. */
class ItemWriter {
  readonly #relations = new Map<string, Relation>();
  readonly #stateKeys = new Map<string, string>();
  #item = 0;

  /** The item's JSON, or `undefined` when it is not plain. */
  write({ links, state, arrayRels, embedded, actions, fields }: Resource): string | undefined {
    if (arrayRels.length || actions.length || fields.length || !isEmpty(embedded)) return;
    this.#item++;
    const text = this.#writeLinks(links.links);
    return text && this.#addState(text, state);
  }

  #writeLinks(links: readonly Link[]): string | undefined {
    let text: string | undefined;
    // An indexed loop: V8 iterates a frozen array several times more slowly.
    for (let index = 0; index < links.length; index++) {
      const { href, rels, attributes } = links[index] as Link;
      if (rels.length !== 1 || !isEmpty(attributes) || !isPlainText(href)) return;
      const rel = rels[0] as string;
      const relation = this.#relations.get(rel) ?? this.#addRelation(rel);
      if (!relation || relation.lastItem === this.#item) return;
      relation.lastItem = this.#item;
      text = (text ? text + relation.later : relation.first) + href;
    }
    return text && `${text}"}}`;
  }

  #addState(start: string, state: Resource['state']): string | undefined {
    let text = start;
    for (const key of Object.keys(state)) {
      const value = state[key];
      const opening = this.#stateKeys.get(key) ?? this.#addStateKey(key);
      if (!opening) return;
      text += opening;
      if (typeof value === 'string' && isPlainText(value)) text += `"${value}"`;
      else if (Number.isFinite(value) || typeof value === 'boolean' || value === null) text += value;
      else return;
    }
    return `${text}}`;
  }

  #addRelation(rel: string): Relation | undefined {
    if (rel === 'curies') return;
    const opening = `${JSON.stringify(rel)}:{"href":"`;
    const relation = { first: flat('{"_links":{', opening), later: flat('"},', opening), lastItem: 0 };
    this.#relations.set(rel, relation);
    return relation;
  }

  #addStateKey(key: string): string | undefined {
    if (key === '_links' || key === '_embedded') return;
    const opening = flat(',', JSON.stringify(key), ':');
    this.#stateKeys.set(key, opening);
    return opening;
  }
}

/**
 * Writes a list's items straight to text, with commas between, and stops at the first that is not plain. A plain
 * item has bare links, one to a relation, and flat state. This takes up to a third less time than building objects
 * for `JSON.stringify`; for other items, writing text is slower.
 */
export function writePlainItems(items: readonly Resource[]): [text: string, count: number] {
  const writer = new ItemWriter();
  let text = '';
  let count = 0;
  for (const item of items) {
    const json = writer.write(item);
    if (!json) break;
    text = count++ ? `${text},${json}` : json;
  }
  return [text, count];
}
