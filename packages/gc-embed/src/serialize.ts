import {
  type Curies,
  type Link,
  type LinkSource,
  Resource,
  type SerializeOptions,
  type Serializer,
} from '@links/core';
import { checkDepth, resourceOf, setOwn, warn, warnParts, writeJson } from '@links/plugin-kit';
import type { HalLink } from '@links/serializer-hal';
import { writeLinks } from '@links/serializer-hal/profile';
import { serializeLinkHeader } from '@links/serializer-link-header';
import { Compaction } from './compaction.ts';
import { alignSlots } from './slots.ts';

/** A GC resource as plain JSON data. A collection is an array of them. */
export interface GcDocument {
  _links?: Record<string, HalLink[]>;
  _embedded?: Record<string, unknown>;
  [key: string]: unknown;
}

const TOTAL_HEADERS: Record<string, string> = { total: 'x-gc-total', totalPages: 'x-gc-totalpages' };

function isTotal([key, value]: [string, unknown]): boolean {
  return Object.hasOwn(TOTAL_HEADERS, key) && typeof value !== 'object' && /^\d+$/.test(String(value));
}

/** A view that was embedded again keeps the CURIEs that it came with. */
function inScope(child: Resource, curies: Curies | undefined): Resource {
  return curies && !child.inheritedCuries ? child.with({ inheritedCuries: curies }) : child;
}

/** Writes one document. */
class Writer {
  readonly #options: SerializeOptions | undefined;
  readonly #compaction = new Compaction();

  constructor(options: SerializeOptions | undefined) {
    this.#options = options;
  }

  write(resource: Resource<object>, depth: number): unknown {
    checkDepth(depth * 2, { maxDepth: Infinity });
    warnParts(resource, ['actions', 'fields'], this.#options);
    return resource.isCollection
      ? this.#writeCollection(resource, depth)
      : this.#writeResource(resource, depth);
  }

  #lose(what: string): void {
    warn(this.#options, 'lossy', `Left out ${what}`);
  }

  /** A bare array. The root's links and totals travel in headers; a slot has none. */
  #writeCollection(collection: Resource<object>, depth: number): unknown[] {
    const others = [
      ...Object.entries(collection.state).flatMap((entry) =>
        !depth && isTotal(entry) ? [] : `state "${entry[0]}"`,
      ),
      ...Object.keys(collection.embedded).flatMap((rel) => (rel === 'item' ? [] : `embedded "${rel}"`)),
      ...collection.links.links.flatMap(({ href, rels }) =>
        !depth || rels.includes('curies') ? [] : `link to ${href}`,
      ),
    ];
    for (const other of others) this.#lose(`the ${other} of a collection: it is a bare array`);
    const curies = this.#compaction.enter(collection);
    const items: unknown[] = [];
    for (const item of collection.embedded.item as readonly Resource[]) {
      if (item.isError) this.#lose('an error among the items of a collection');
      else if (!item.isPlaceholder) items.push(this.write(inScope(item, curies), depth + 1));
    }
    return items;
  }

  #writeResource(resource: Resource<object>, depth: number): GcDocument {
    const document: GcDocument = {};
    for (const [key, value] of Object.entries(resource.state)) {
      if (key === '_links' || key === '_embedded') this.#lose(`the reserved state key "${key}"`);
      else setOwn(document, key, value);
    }
    const curies = this.#compaction.enter(resource);
    const compact = curies
      ? new Resource({ links: this.#compaction.linksOf(resource, curies), arrayRels: resource.arrayRels })
      : resource;
    const links = writeLinks(compact, { onWarning: this.#options?.onWarning, arrayRels: true });
    if (links) document._links = links as Record<string, HalLink[]>;
    if (Object.keys(resource.embedded).length)
      document._embedded = this.#writeEmbedded(resource, compact, curies, depth);
    return document;
  }

  #writeEmbedded(
    resource: Resource<object>,
    compact: Resource<object>,
    curies: Curies | undefined,
    depth: number,
  ): Record<string, unknown> {
    // Slots are found by their links' key, so that spelling is the one to write.
    const relations = new Map<
      string,
      { key: string; links: Link[]; values: (Resource | readonly Resource[])[] }
    >();
    const relationOf = (key: string): NonNullable<ReturnType<typeof relations.get>> => {
      const relation = relations.get(key.toLowerCase()) ?? { key, links: [], values: [] };
      relations.set(key.toLowerCase(), relation);
      return relation;
    };
    for (const link of compact.links) for (const rel of link.rels) relationOf(rel).links.push(link);
    for (const [rel, value] of Object.entries(resource.embedded)) {
      relationOf(curies ? this.#compaction.compact(rel, curies) : rel).values.push(value);
    }

    const embedded: Record<string, unknown> = {};
    for (const { key, links, values } of relations.values()) {
      if (!values.length) continue;
      const given = values.flat();
      const slots = given.length ? alignSlots(links, given) : [];
      if (slots.length > links.length && given.length < links.length) {
        warn(
          this.#options,
          'lossy',
          `A resource under "${key}" matches no link by its self: it is written after their slots`,
        );
      }
      const written = Array.from(
        { length: slots.length && Math.max(slots.length, links.length) },
        (_, index) => {
          const slot = slots[index];
          return !slot || slot.isPlaceholder ? [] : this.write(inScope(slot, curies), depth + 1);
        },
      );
      // A lone array would read as a list of slots.
      const isLone = Resource.is(values[0]) && written.length === 1 && !Array.isArray(written[0]);
      setOwn(embedded, key, isLone ? written[0] : written);
    }
    return embedded;
  }
}

/**
 * Writes a resource by the GC conventions. A collection is a bare array: `gcSerializer.headers` gives its links
 * and totals.
 */
export function serializeGc(source: Resource<object> | LinkSource, options?: SerializeOptions): string {
  return writeJson(new Writer(options).write(resourceOf(source), 0));
}

/** The body that `serializeGc` writes, as data of your own. */
export function toGc(
  source: Resource<object> | LinkSource,
  options?: SerializeOptions,
): GcDocument | GcDocument[] {
  return JSON.parse(serializeGc(source, options));
}

function headersOf(source: Resource<object>, options?: SerializeOptions): Record<string, string> {
  const resource = resourceOf(source);
  if (!resource.isCollection) return {};
  const link = serializeLinkHeader(resource, { onWarning: options?.onWarning });
  const totals = Object.entries(resource.state)
    .filter(isTotal)
    .map(([key, value]) => [TOTAL_HEADERS[key], `${value}`]);
  return { ...(link && { link }), ...Object.fromEntries(totals) };
}

/** Writes `application/json` by the GC conventions, with a collection's `link` and totals as headers. */
export const gcSerializer: Serializer & Required<Pick<Serializer, 'headers'>> = {
  mediaTypes: ['application/json'],
  serialize: serializeGc,
  headers: headersOf,
};
