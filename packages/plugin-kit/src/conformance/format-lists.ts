import { Link, Resource, type ResourceInit } from '@links/core';
import { type Check, check, demand, excerpt } from './check.ts';
import { type Format, roundTrip, type Trip } from './round-trip.ts';

/** How many members each sample names. */
const LENGTH = 3;

function comment(id: string): Resource {
  return new Resource({ state: { type: 'comments', id }, links: new Link(`/comments/${id}`, 'self') });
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
    check('part of a list keeps its placeholders, or gives way to its link', [part, names], (comments) => {
      const trip = tripOf({ links: [self, new Link('/a/comments', 'comments')], embedded: { comments } });
      const shorter = shorterList(trip, 'comments');
      demand(!shorter, `it reads back as a whole list of ${shorter?.length}, from ${excerpt(trip.text)}`);
    }),
    check(
      'part of a list with no link is never an empty list, nor a shorter one in silence',
      [{ embedded: { comments: part } }, { embedded: { comments: names } }, { items: part }],
      (parts) => {
        const trip = tripOf(parts);
        const shorter = shorterList(trip, 'items' in parts ? 'item' : 'comments');
        if (!shorter) return;
        demand(trip.isLossy, `it reads back shorter, with no lossy warning, from ${excerpt(trip.text)}`);
        demand(shorter.length || 'items' in parts, `it reads back as empty, from ${excerpt(trip.text)}`);
      },
    ),
  ];
}
