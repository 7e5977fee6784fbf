import type { Link } from '@links/core';
import type { JsonObject } from '../layout/paths.ts';
import type { Kind, Source } from './kinds.ts';

/** The links of a record that is known to be of these kinds. */
type MakeLinks = (state: JsonObject, kinds: readonly Kind[], at: string) => Link[];

/** The links of the item at a JSON pointer. */
export type ItemLinks = (state: JsonObject, at: string) => Link[];

interface PageLayout {
  readonly isCollection: boolean;
  /** Its items are one wrapped record. */
  readonly isLone: boolean;
  /** It has nothing where the caller said that lists are. */
  readonly isGuess: boolean;
}

interface PageLinks {
  /** Whether the document is itself a record of a known kind. */
  readonly isRecord: boolean;
  readonly document: Link[];
  readonly item: ItemLinks;
}

/** Says which objects of one reply are records of the caller's kinds, and gives them their links. */
export class Linker {
  readonly #source: Source;
  readonly #make: MakeLinks;

  constructor(source: Source, make: MakeLinks) {
    this.#source = source;
    this.#make = make;
  }

  forList(): ItemLinks {
    return (state, at) => this.#make(state, this.#source.listed(state), at);
  }

  forPage(state: JsonObject, { isCollection, isLone, isGuess }: PageLayout): PageLinks {
    // FHIR's lists alone have an `id` of their own.
    const kinds = isCollection && state.resourceType === 'Bundle' ? [] : this.#kindsOfSingle(state);
    if (!kinds.length) {
      const wrapped: ItemLinks = (item, at) => this.#make(item, this.#kindsOfSingle(item), at);
      const document = isCollection ? [] : this.#make(state, [], '');
      return { isRecord: false, document, item: isLone ? wrapped : this.forList() };
    }
    // With both items and an `id`, a reply from `/orders` is a new order and its lines, or else a page of orders.
    const isRecord = !isCollection || isGuess || this.#source.addressed(state).length > 0;
    const document = isRecord ? this.#make(state, kinds, '') : [];
    return { isRecord, document, item: (item, at) => this.#make(item, [], at) };
  }

  /** A single record comes from its own URL, or from its list as the reply to a POST. */
  #kindsOfSingle(state: JsonObject): Kind[] {
    return [...this.#source.addressed(state), ...this.#source.listed(state)];
  }
}
