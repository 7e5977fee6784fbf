import { type Action, type Field, Link, type Resource } from '@links/core';
import { isRecord, ownValue } from '../../records.ts';
import { type Check, check, demand, excerpt, show } from '../check.ts';
import { addsLoss, type Format, isJson, roundTrip, servedTrip, type Trip } from '../round-trip.ts';
import { ownNames } from '../samples.ts';
import { isPartOf, isSame, jsonValues, LARGE_INTEGERS, scalars } from '../values.ts';
import {
  actionPlaces,
  choicesPlaces,
  inputPlaces,
  linkPlaces,
  type Place,
  recordPlaces,
  resourcePlaces,
} from './places.ts';

/** Where in its owner a value stands. */
interface Slot<Parts, Owner> {
  name: string;
  /** What a page may show without reading it back, if its place does not say. */
  kind?: 'state';
  /** Whether even a JSON format may hold it as text. */
  isText?: boolean;
  /** Whether it may read back as an object's only member, as Atom reads an author's text as `{ name }`. */
  mayExpand?: boolean;
  put(value: unknown): Parts;
  read(owner: Owner): unknown;
}

type AnySlot = Slot<object, unknown>;
type AnyPlace = Place<object, unknown>;

function demandUnchanged(format: Format, slot: AnySlot, place: AnyPlace, values: unknown[]): void {
  if ([...place.kinds, slot.kind].some((kind) => kind && format.carries?.[kind] === 'shown')) return;
  const isText = !!slot.isText || !isJson(format);
  const readFrom = ({ back }: Pick<Trip, 'back'>): unknown => {
    const owner = place.find(back);
    return owner && slot.read(owner);
  };
  const empty = place.build(slot.put(undefined));
  const controls = [roundTrip(format, empty), servedTrip(format, empty)] as const;

  for (const value of values) {
    // A copy, or a writer that changes nested values in place would change what they are compared with.
    const parts = place.build(slot.put(structuredClone(value)));
    const trips = [roundTrip(format, parts), servedTrip(format, parts)] as const;
    const isReported = place.find(controls[0].back) ? addsLoss(trips[0], controls[0]) : trips[0].isLossy;
    for (const way of [0, 1] as const) {
      const read = readFrom(trips[way]);
      if (isSame(read, value, isText)) continue;
      if (slot.mayExpand && isRecord(read) && isSame(Object.values(read), [value], isText)) continue;
      const breach = `${show(value)} read back as ${show(read)}`;
      const text = excerpt(trips[way].text);
      // A format may have a default of its own for what it left out, as JSON:API has for `type`.
      const isLeftOut = isPartOf(read, value, isText) || isSame(read, readFrom(controls[way]), false);
      demand(isLeftOut, `${breach}: keep it, or leave it out as lossy, in ${text}`);
      demand(isReported, `${breach}, with no lossy warning about it, from ${text}`);
    }
  }
}

function stateSlot(key: string, name = 'state'): Slot<object, Resource> {
  return {
    name,
    kind: 'state',
    put: (value) => ({ state: { other: 'a', [key]: value } }),
    read: ({ state }) => ownValue(state, key),
  };
}

/** A key that may have a meaning in the format, so that only `recordOf` has the record's own member. */
function recordSlot({ parser, carries }: Format, key: string): Slot<object, Resource> {
  return {
    ...stateSlot(key),
    // An identifier is text in many JSON formats.
    isText: /^@?(?:id|type)$/.test(key),
    mayExpand: carries?.state === 'partly',
    read: (resource) => ownValue({ ...resource.state, ...parser.recordOf?.(resource) }, key),
  };
}

function attributeSlot(name: string): Slot<object, Resource | Action | Field> {
  return {
    name,
    isText: true,
    put: (note) => ({ attributes: { note } }),
    read: ({ attributes }) => attributes?.note,
  };
}

function titleSlot(name: string): Slot<object, Resource | Action | Field> {
  return { name, put: (title) => ({ title }), read: ({ title }) => title };
}

const LINK_SLOT: Slot<object, Link> = {
  name: "a link's attribute",
  isText: true,
  put: (note) => ({ note }),
  read: ({ attributes }) => attributes.note,
};

const VALUE_SLOT: Slot<object, Field> = {
  name: "a field's value",
  put: (value) => ({ value }),
  read: ({ value }) => value,
};

const CHOICE_SLOT: Slot<object, NonNullable<Field['choices']>> = {
  name: "a choice's value",
  put: (value) => ({ items: [{ value: 'first' }, ...(value === undefined ? [] : [{ value }])] }),
  read: ({ items }) => items?.[1]?.value,
};

const BOUND_SLOT: Slot<object, Field> = {
  name: "a field's max",
  isText: true,
  put: (max) => ({ max }),
  read: ({ max }) => max,
};

const HREF_SLOT: Slot<object, Resource> = {
  name: "a link's href",
  put: (href) => ({ links: href ? [new Link(`${href}`, 'help')] : [] }),
  read: (resource) => resource.getLink('help')?.href,
};

const TARGET_SLOT: Slot<object, Action> = {
  name: "an action's href",
  put: (href) => ({ href }),
  read: ({ href }) => href,
};

/** Absolute, so that `base` leaves them as they are. */
const HREFS = ['https://example.com/A%20b%2Fc/?d=%26&e=1,2;3&e=+#f', 'mailto:ida@example.com'];

/** Keys that a format might respell, take for a path, or use for its own ends. */
const ODD_KEYS = [
  '',
  '0',
  'a b',
  'a.b',
  'a[b]',
  'a:b',
  'a/b',
  'camelCase',
  'snake_case',
  'Größe',
  '_a',
  '@a',
  '$a',
];

/** No value changes, wherever it stands. A warning excuses only its absence, since few listen for warnings. */
export function valueChecks(format: Format): Check[] {
  const { parser } = format;
  const everywhere = (subject: string, places: AnyPlace[], test: (place: AnyPlace) => void): Check =>
    check(
      `${subject} reads back unchanged, or is left out as lossy`,
      Object.fromEntries(places.map((place) => [place.name, place])),
      test,
    );
  const unchanged = (slot: AnySlot, places: AnyPlace[], values: unknown[]): Check =>
    everywhere(slot.name, places, (place) => demandUnchanged(format, slot, place, values));
  const keys = (): string[] => [...ODD_KEYS, ...ownNames(format)];
  const record: Slot<object, Resource> = {
    ...stateSlot('note', "recordOf's member"),
    read: (resource) => (parser.recordOf?.(resource) ?? resource.state).note,
  };
  const texts = scalars().filter((value) => value && typeof value === 'string');
  const attributes = scalars().filter((value) => value !== true);
  const places = recordPlaces();

  return [
    unchanged(stateSlot('note'), places, jsonValues()),
    ...(parser.recordOf ? [unchanged(record, places, jsonValues())] : []),
    everywhere("state under any key, the format's own too,", places, (place) => {
      const ids = [' 007 ', LARGE_INTEGERS[0]];
      const values = [...ids, '', { href: 'a' }, [{ a: 'a' }, { b: 'b' }]];
      for (const key of keys())
        demandUnchanged(format, recordSlot(format, key), place, key === 'id' ? ids : values);
    }),
    everywhere("an object in state with any key, the format's own too,", places, (place) => {
      const objects = keys().map((key) => ({ [key]: 'a', other: 'a' }));
      demandUnchanged(format, stateSlot('note'), place, objects);
    }),
    unchanged({ ...titleSlot("a resource's title"), kind: 'state' }, places, texts),
    unchanged({ ...attributeSlot("a resource's attribute"), kind: 'state' }, places, attributes),
    unchanged(LINK_SLOT, linkPlaces(), attributes),
    unchanged(titleSlot("an action's title"), actionPlaces(), texts),
    unchanged(attributeSlot("an action's attribute"), actionPlaces(), attributes),
    unchanged(titleSlot("a field's title"), inputPlaces(), texts),
    unchanged(attributeSlot("a field's attribute"), inputPlaces(), attributes),
    unchanged(HREF_SLOT, resourcePlaces(), HREFS),
    unchanged(TARGET_SLOT, actionPlaces(), HREFS),
    unchanged(BOUND_SLOT, inputPlaces(), [0.5, -1, '2030-01-02', ...LARGE_INTEGERS]),
    unchanged(VALUE_SLOT, inputPlaces(), jsonValues()),
    unchanged(CHOICE_SLOT, choicesPlaces({}), [...scalars(), false]),
  ];
}
