import { Action, Link, Resource, type ResourceInit } from '@links/core';
import { type Format, isJson, roundTrip } from './round-trip.ts';

/** A resource and a collection that have every kind of part, so that each path of a format runs. */
export function wholeResources(): ResourceInit<object>[] {
  const choices = { items: [{ value: 'a', title: 'A' }] };
  const fields = [{ name: 'note', type: 'text', title: 'Note', value: 'a', required: true, choices }];
  const child = new Resource({ links: new Link('/b', 'self'), state: { note: 'b' } });
  const parts = {
    title: 'Whole',
    attributes: { class: 'a' },
    state: { note: 'a' },
    fields: [{ name: 'note', title: 'Note' }],
    links: [
      new Link('/a', 'self'),
      new Link('/c', 'help', { title: 'Größe 茶', note: 'a' }),
      new Link('/a{?q}', 'search'),
    ],
  };
  const create = new Action({ name: 'create', method: 'POST', fields });
  const search = new Action({ name: 'search', method: 'GET', href: '/a', fields: [{ name: 'q' }] });
  return [
    {
      ...parts,
      embedded: { author: child },
      actions: [new Action({ name: 'update', method: 'PUT', fields })],
    },
    { ...parts, items: [child], actions: [create, search] },
  ];
}

function wholeDocuments(format: Format): string[] {
  return wholeResources().map((parts) => roundTrip(format, parts).text);
}

/** The keys, elements and attributes of the format's own documents: the names that it may reserve. */
export function ownNames(format: Format): string[] {
  const name = /(?<=")[^"\s]+(?=":)|(?<=<)[\w:-]+|[\w:-]+(?==)/g;
  return [...new Set(wholeDocuments(format).flatMap((text) => text.match(name) ?? []))];
}

/** Every start of the format's own documents. */
export function cutDocuments(format: Format): string[] {
  return wholeDocuments(format).flatMap((text) =>
    Array.from({ length: text.length }, (_, end) => text.slice(0, end)),
  );
}

/** A JSON document with each of its values in turn swapped for one of another type. */
function* mistyped(value: unknown): Generator<unknown> {
  yield* [null, 7, 'x', [], {}];
  if (typeof value !== 'object' || !value) return;
  for (const [key, member] of Object.entries(value)) {
    for (const other of mistyped(member))
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: other });
  }
}

/** The format's own documents, each with one value of the wrong type. There are none unless it is JSON. */
export function mistypedDocuments(format: Format): string[] {
  if (!isJson(format)) return [];
  return wholeDocuments(format).flatMap((text) =>
    Array.from(mistyped(JSON.parse(text)), (value) => JSON.stringify(value)),
  );
}
