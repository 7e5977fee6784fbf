import { Action, Link, LinksError, Resource } from '@links/core';
import { type Check, check, demand } from './check.ts';
import type { Format } from './round-trip.ts';

/** Low, so that a writer with no ceiling shows itself with a few megabytes and not by filling the heap. */
const MAX_EXPANSION = 20_000;
/** Well above the ceiling, since a format adds its own markup, and well below what any sample unfolds to. */
const LONGEST = 500_000;

const NOTE = /* @__PURE__ */ 'shared '.repeat(3000);

function item(id: number): Resource {
  return new Resource({ state: { id: `${id}` }, links: new Link(`/${id}`, 'self') });
}

const SAMPLES = {
  'twelve resources that each embed the one before twice'(): Resource {
    let resource = item(0).withState({ summary: NOTE.slice(0, 500) });
    for (let id = 1; id <= 12; id++)
      resource = item(id).with({ embedded: { first: resource, last: resource } });
    return resource;
  },
  'one long resource as a hundred items'(): Resource {
    return new Resource({ items: Array(100).fill(item(0).withState({ summary: NOTE })) });
  },
  'one long action on a hundred items'(): Resource {
    const actions = [new Action({ name: 'update', method: 'PUT', fields: [{ name: 'note', title: NOTE }] })];
    return new Resource({ items: Array.from({ length: 100 }, (_, id) => item(id).with({ actions })) });
  },
};

/** The rule for what resources share, which a small document can unfold past any heap. */
export function sharingChecks({ serializer }: Format): Check[] {
  const names = Object.keys(SAMPLES) as (keyof typeof SAMPLES)[];
  return [
    check('what is shared is written once, or refused with limit past maxExpansion', names, (name) => {
      let text: string;
      try {
        text = serializer.serialize(SAMPLES[name](), { maxExpansion: MAX_EXPANSION });
      } catch (error) {
        if (LinksError.is(error) && error.code === 'limit') return;
        throw error;
      }
      demand(
        text.length < LONGEST,
        `it wrote ${text.length} characters under a maxExpansion of ${MAX_EXPANSION}: pass the options to embeddedOf or countRepeat`,
      );
    }),
  ];
}
