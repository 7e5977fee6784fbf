import { Action, Link, LinksError, Resource, type ResourceInit } from '@links/core';
import { readJson } from '../reading/read-json.ts';
import { isRecord } from '../records.ts';
import { type Check, check, demand, demandSame, excerpt, show, unlessRefused } from './check.ts';
import { actionsNamed, listOf } from './model/places.ts';
import { type Format, isJson, roundTrip, type Trip } from './round-trip.ts';
import { isSame, LARGE_INTEGERS } from './values.ts';

/** How many members each sample names. */
const LENGTH = 3;

const SPELLINGS = [
  ['shop:line', 'https://example.com/rels/line'],
  ['line', 'Line'],
];

function comment(id: string | number): Resource {
  return new Resource({
    state: { type: 'comments', id: `${id}` },
    links: new Link(`/comments/${id}`, 'self'),
  });
}

function reference(id: string): Resource {
  return new Resource({ state: { type: 'comments', id }, isPlaceholder: true });
}

/** What reads back under a relation, if that is a list of fewer than `LENGTH` which does not show that it lacks any. */
function shorterList({ back }: Trip, rel: string): readonly Resource[] | undefined {
  const value = back.embedded[rel];
  const members = Resource.is(value) ? [value] : value;
  return members && members.length < LENGTH && !members.some(({ isPlaceholder }) => isPlaceholder)
    ? members
    : undefined;
}

/** The rules for a list that names members which it does not hold, as JSON:API's linkage does. */
export function listChecks(format: Format): Check[] {
  const self = new Link('/a', 'self');
  const part = [comment('1'), comment('2'), reference('3')];
  const names = ['1', '2', '3'].map(reference);
  const tripOf = (parts: ResourceInit): Trip => roundTrip(format, { links: self, ...parts });
  return [
    check(
      "a collection's items are embedded or linked, so that it never reads as empty",
      [['1', '2']],
      (ids) => {
        const { back, text } = tripOf({ items: ids.map(comment) });
        const count = back.items.length || back.getLinksByRel('item').length;
        demand(
          count === ids.length,
          `it has ${count}: write withItemLinks(resource), in place of ${excerpt(text)}`,
        );
      },
    ),
    check('an embedded collection never reads as the only member of a list', [['1', '2']], (ids) => {
      const comments = new Resource({ links: new Link('/a/comments', 'self'), items: ids.map(comment) });
      const { back, text } = tripOf({ embedded: { comments } });
      const [list] = back.getEmbedded('comments');
      demand(
        !list || list.isCollection || Resource.is(back.embedded.comments),
        `a client would give it in place of its members: read its list as items, from ${excerpt(text)}`,
      );
    }),
    check('part of a list keeps its placeholders, or gives way to its link', [part, names], (comments) => {
      const trip = tripOf({ links: [self, new Link('/a/comments', 'comments')], embedded: { comments } });
      const shorter = shorterList(trip, 'comments');
      demand(!shorter, `it reads back as a whole list of ${shorter?.length}, from ${excerpt(trip.text)}`);
    }),
    check(
      'part of a list with no link is never a shorter list',
      [{ embedded: { comments: part } }, { embedded: { comments: names } }, { items: part }],
      (parts) => {
        const trip = unlessRefused('serialize', () => tripOf(parts));
        const shorter = trip && shorterList(trip, 'items' in parts ? 'item' : 'comments');
        demand(!shorter, `it reads back as a list of ${shorter?.length}, from ${excerpt(trip?.text ?? '')}`);
      },
    ),
  ];
}

/** The rules for which members a relation has. A format that has identities may name one record several times. */
export function memberChecks(format: Format): Check[] {
  const self = new Link('/a', 'self');
  const note = (text: string, links?: Link): Resource => new Resource({ state: { note: text }, links });
  const lists = {
    'no members': [],
    'members with neither state nor links': [new Resource(), new Resource()],
    'equal members with no self link': [note('b'), note('a'), note('b')],
    'members whose self links differ in the query': ['2', '1'].map((id) =>
      note(id, new Link(`/b?${id}`, 'self')),
    ),
    'many members': Array.from({ length: 120 }, (_, id) => note(`${id}`, new Link(`/b/${id}`, 'self'))),
  };
  const notesOf = (members: readonly Resource[]): unknown[] =>
    members.map(({ state }) => (format.carries?.state === true ? state.note : null));
  const numbered = (order: string): Resource =>
    new Resource({
      links: new Link(`/orders/${order}`, 'self'),
      embedded: {
        line: note(order, new Link(`/orders/${order}/lines/1`, 'self')).withState({ id: '1', note: order }),
      },
    });
  if (format.carries?.embedded === 'shown') return [];
  return [
    check('a list keeps each member in its place, or is left out as lossy', lists, (members) => {
      for (const rel of ['item', 'comments']) {
        const trip = roundTrip(format, {
          links: self,
          ...listOf(rel, members),
        });
        if (trip.back.embedded[rel] === undefined)
          demand(trip.isLossy, `"${rel}" is not in ${excerpt(trip.text)}`);
        else
          demand(
            isSame(notesOf(trip.back.getEmbedded(rel)), notesOf(members), false),
            `"${rel}" has other members in ${excerpt(trip.text)}`,
          );
      }
    }),
    check(
      'a relation keeps the members of each of its spellings, or is left out as lossy',
      SPELLINGS,
      (rels) => {
        const links = [self, new Link('https://example.com/rels/{rel}', 'curies', { name: 'shop' })];
        const embedded = Object.fromEntries(rels.map((rel, id) => [rel, [comment(id)]]));
        const { back, text, isLossy } = roundTrip(format, { links, embedded });
        const count = Object.values(back.embedded).flat().length;
        demand(
          count === rels.length || (!count && isLossy),
          `it has ${count} of ${rels.length}: join the lists that get one key, in ${excerpt(text)}`,
        );
      },
    ),
    check("no record gains a neighbour's member", ['item', 'comments'], (rel) => {
      const members = ['first', 'second'].map((key) => new Resource({ state: { [key]: 'a' } }));
      const { back, text } = roundTrip(format, {
        links: self,
        state: { outer: 'a' },
        ...listOf(rel, members),
      });
      const names = ['outer', 'first', 'second'];
      for (const [index, { state }] of [back, ...back.getEmbedded(rel)].entries()) {
        const gained = names.find((name) => name !== names[index] && name in state);
        demand(!gained, `another record's "${gained}" is in ${show(state)}, from ${excerpt(text)}`);
      }
    }),
    check('records of one id under two parents stay apart, or are refused', [['a', 'b']], (orders) => {
      const trip = unlessRefused('serialize', () => roundTrip(format, { items: orders.map(numbered) }));
      const lines = trip?.back.items.flatMap((order) => order.getEmbedded('line')) ?? [];
      if (lines.length && format.carries?.state === true)
        demandSame("the lines' notes", notesOf(lines), orders);
    }),
    check(
      'a to-one that is empty, or only named, never reads as a resource',
      { empty: new Resource({ isPlaceholder: true }), named: reference('1') },
      (author) => {
        const { back, text } = roundTrip(format, { links: self, embedded: { author } });
        demand(!back.getEmbedded('author').length, `it reads back as one, from ${excerpt(text)}`);
      },
    ),
  ];
}

/** The rules for what an embedded resource must not take from its parent, or take away from it. */
export function nestingChecks(format: Format): Check[] {
  const self = new Link('/a', 'self');
  const bothWays = (child: Resource): ResourceInit[] => [{ embedded: { author: child } }, { items: [child] }];
  const childOf = ({ back }: Trip): Resource | undefined => back.getEmbedded('author')[0] ?? back.items[0];
  const orphan = new Resource({
    state: { note: 'b' },
    actions: [new Action({ name: 'remove', method: 'DELETE' })],
  });
  const author = new Resource({ state: { count: LARGE_INTEGERS[0], empty: '', none: null, tags: [] } });
  const family = { links: new Link('/b', 'help'), state: { note: 'a' }, embedded: { author } };
  return [
    check(
      "an embedded action with no href and no self never gets its parent's",
      // Where a format claims no embedding, `roundTrip` gives each item a `self`.
      format.carries?.embedded ? bothWays(orphan) : [{ embedded: { author: orphan } }],
      (parts) => {
        const trip = roundTrip(format, { links: self, ...parts }, { base: 'https://example.com/a' });
        const [action] = actionsNamed(childOf(trip), 'remove');
        demand(
          action?.href === undefined,
          `it goes to ${action?.href}: leave it out of ${excerpt(trip.text)}`,
        );
        demand(action || trip.isLossy || format.carries?.actions === 'shown', 'its loss should be lossy');
      },
    ),
    check('sourceOf gives the members that the parser takes out of a record', [family], (parts) => {
      if (!isJson(format)) return;
      const alone = roundTrip(format, parts);
      demandSource(format, alone, alone.back);
      const listed = roundTrip(format, { items: [new Resource(parts)] });
      demandSource(format, listed, childOf(listed));
    }),
  ];
}

/** The object of a JSON document that has the member `note`. */
function recordIn(json: unknown): Record<string, unknown> | undefined {
  if (isRecord(json) && Object.hasOwn(json, 'note')) return json;
  return typeof json === 'object' && json ? Object.values(json).map(recordIn).find(Boolean) : undefined;
}

/** A link or a resource that stands among the state, under its own name, is one of the record's members. */
function demandSource({ parser }: Format, { text }: Trip, resource: Resource | undefined): void {
  const record = recordIn(readJson(text));
  if (!resource || !record) return;
  const kept = { ...parser.sourceOf?.(resource), ...resource.state };
  for (const name of ['author', 'help'])
    demand(
      isSame(kept[name], record[name], false),
      `a PUT of the record would erase or change "${name}": give the parser a sourceOf, for ${excerpt(text)}`,
    );
}

/** Low, so that a writer with no check shows itself with a few megabytes and not by filling the heap. */
const MAX_EXPANSION = 20_000;
/** Well above that, since a format adds its own markup, and well below what any sample unfolds to. */
const LONGEST = 500_000;

const NOTE = /* @__PURE__ */ 'shared '.repeat(3000);

const SAMPLES = {
  'twelve resources that each embed the one before twice'(): Resource {
    let resource = comment(0).withState({ summary: NOTE.slice(0, 500) });
    for (let id = 1; id <= 12; id++)
      resource = comment(id).with({ embedded: { first: resource, last: resource } });
    return resource;
  },
  'one long resource as a hundred items'(): Resource {
    return new Resource({ items: Array(100).fill(comment(0).withState({ summary: NOTE })) });
  },
  'one long action on a hundred items'(): Resource {
    const actions = [new Action({ name: 'update', method: 'PUT', fields: [{ name: 'note', title: NOTE }] })];
    return new Resource({ items: Array.from({ length: 100 }, (_, id) => comment(id).with({ actions })) });
  },
};

/** The rule for what resources share, which a small document can unfold past any heap. */
export function sharingChecks({ serializer }: Format): Check[] {
  return [
    check('what is shared is written once, or refused with limit past maxExpansion', SAMPLES, (build) => {
      let text: string;
      try {
        text = serializer.serialize(build(), { maxExpansion: MAX_EXPANSION });
      } catch (error) {
        if (LinksError.is(error) && error.code === 'limit') return;
        throw error;
      }
      demand(
        text.length < LONGEST,
        `it wrote ${text.length} characters under a maxExpansion of ${MAX_EXPANSION}: pass the options to embeddedOf or checkUnfolded`,
      );
    }),
  ];
}
