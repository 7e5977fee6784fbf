import { Resource } from '@links/core';
import { isRecord } from '../../records.ts';
import { type Check, check, demand, excerpt, show } from '../check.ts';
import { addsLoss, type Format, roundTrip, type Trip } from '../round-trip.ts';
import {
  actionParts,
  choicesLinkPart,
  contentTypeParts,
  displayFieldParts,
  inputParts,
  LINKED,
  LISTED,
  linkedChoicesParts,
  listedChoicesParts,
  targetParts,
} from './action-parts.ts';
import {
  actionPlaces,
  bodyPlaces,
  choicesPlaces,
  displayFieldPlaces,
  inputPlaces,
  linkPlaces,
  type Part,
  type Place,
  resourcePlaces,
} from './places.ts';
import { addressedParts, linkParts, resourceParts } from './resource-parts.ts';

const ORIGIN = 'https://example.com';

/** A value as JSON, without what formats spell differently: a scalar is its text, and a list of one is its member. */
function meaningOf(value: unknown): string {
  const plain = (member: unknown): unknown =>
    Array.isArray(member) && member.length === 1 ? plain(member[0]) : member;
  return JSON.stringify(value, (_, given: unknown) => {
    const member = plain(given);
    return Array.isArray(member) || isRecord(member) ? member : `${member}`;
  });
}

/** One part in one place. */
type Probe = { part: Part<object, unknown>; place: Place<object, unknown> };

/** Writes the part and reads it back. `given` and `read` are its value before and after. */
function tryPart(format: Format, { part, place }: Probe, base?: string) {
  const valueIn = (document: Resource): unknown => {
    const owner = place.find(document);
    return owner && part.read(owner);
  };
  const parts = place.build({ ...part.beside, ...part.given });
  const trip = roundTrip(format, parts, { base });
  const [given, read] = [valueIn(new Resource(parts) as Resource), valueIn(trip.back)];
  return { trip, given, read, survives: meaningOf(read) === meaningOf(given) };
}

/** A warning counts only if the part caused it, or if the part's owner or neighbour is left out even without it. */
function isReported({ part, place }: Probe, trip: Trip, control: Trip): boolean {
  const owner = place.find(control.back);
  if (owner === undefined || part.hasNeighbour?.(owner) === false) return trip.isLossy;
  return addsLoss(trip, control);
}

function demandKeptOrReported(format: Format, probe: Probe): void {
  const { trip, given, read, survives } = tryPart(format, probe);
  if (survives) return;
  const { part, place } = probe;
  const control = roundTrip(format, place.build({ ...part.beside }));
  const isPage = [...place.kinds, part.kind].some((kind) => kind && format.carries?.[kind] === 'shown');
  const markers = meaningOf(given).match(/\w+-marker/g);
  const isInText = markers
    ? markers.every((marker) => trip.text.includes(marker))
    : trip.text !== control.text;
  demand(
    isReported(probe, trip, control) || (isPage && (part.isImplicitInPage || isInText)),
    `${show(given)} read back as ${show(read)}, with no lossy warning about it, from ${excerpt(trip.text)}`,
  );
}

function demandResolved(format: Format, probe: Probe): void {
  if (!tryPart(format, probe).survives) return;
  const { trip, given, read } = tryPart(format, probe, `${ORIGIN}/a/b`);
  // Every href here starts with a slash. Templates are never resolved.
  const expected = meaningOf(given).replace(/"(\/[^"{]*)"/g, `"${ORIGIN}$1"`);
  const actual = meaningOf(read);
  demand(actual === expected, `it should be ${expected}, but is ${actual}, from ${excerpt(trip.text)}`);
}

/** Every part of the model, at every depth, survives a round trip or is reported; and `base` reaches every href. */
export function modelChecks(format: Format): Check[] {
  const everywhere =
    (rule: (subject: string) => string, test: typeof demandResolved) =>
    (owner: string, parts: Probe['part'][], places: Probe['place'][]): Check[] => {
      const byName = Object.fromEntries(places.map((place) => [place.name, place]));
      return parts.map((part) =>
        check(rule(`${owner} ${part.name}`), byName, (place) => test(format, { part, place })),
      );
    };
  const kept = everywhere((subject) => `${subject} survives, or is reported as lossy`, demandKeptOrReported);
  const resolved = everywhere((subject) => `base is applied rightly to ${subject}`, demandResolved);
  return [
    ...kept("a resource's", resourceParts(), resourcePlaces()),
    ...kept("a link's", linkParts(), linkPlaces()),
    ...kept("an action's", actionParts(), actionPlaces()),
    ...kept("an action's", contentTypeParts(), bodyPlaces()),
    ...kept("a display field's", displayFieldParts(), displayFieldPlaces()),
    ...kept("a field's", inputParts(), inputPlaces()),
    ...kept("listed choices'", listedChoicesParts(), choicesPlaces(LISTED)),
    ...kept("linked choices'", linkedChoicesParts(), choicesPlaces(LINKED)),
    ...resolved("a resource's", addressedParts(), resourcePlaces()),
    ...resolved("an action's", targetParts(), actionPlaces()),
    ...resolved("a field's", [choicesLinkPart()], inputPlaces()),
  ];
}
