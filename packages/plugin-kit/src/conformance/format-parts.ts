import { Action, Link, Resource } from '@links/core';
import { type Check, check, demand, demandError, demandSame, excerpt, show } from './check.ts';
import { demandCarried, demandKept, type Format, isJson, roundTrip } from './round-trip.ts';
import { AWKWARD_TEXTS, LARGE_INTEGERS } from './values.ts';

const self = /* @__PURE__ */ new Link('/a', 'self');

function stateChecks(format: Format): Check[] {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  return [
    check('text in state stays text', AWKWARD_TEXTS, (note) => {
      const trip = roundTrip(format, { links: self, state: { note } });
      const links = trip.back.getLinks().map(({ href, rels }) => [href, rels]);
      demandSame('the links', links, [[self.href, self.rels]]);
      if (format.carries?.state === true)
        demandKept(trip, 'the state', trip.back.state.note, trip.back.state.note === note);
    }),
    check('a Date in state is ISO 8601', [new Date(0)], (at) => {
      const { text } = roundTrip(format, { links: self, state: { at } });
      demand(text.includes(at.toISOString()), `it is not in ${excerpt(text)}`);
    }),
    check('an integer in state keeps its digits', LARGE_INTEGERS, (count) => {
      const trip = roundTrip(format, { links: self, state: { count } });
      const read = trip.back.state.count;
      demand(trip.text.includes(`${count}`), `it is not in ${excerpt(trip.text)}`);
      if (format.carries?.state !== true) return;
      // Only JSON tells a number from text.
      const isSame = isJson(format) ? read === count : `${read}` === `${count}`;
      demand(
        isSame,
        `it read back as ${show(read)}: read and write it as a bigint, as readJson and writeJson do`,
      );
    }),
    check('a cycle in state is a LinksError', [cycle], (state) =>
      demandError(() => format.serializer.serialize(new Resource({ state }))),
    ),
  ];
}

function embeddedCurieCheck(format: Format): Check {
  const links = new Link('https://example.com/rels/{rel}', 'curies', { name: 'shop' });
  const embedded = { 'shop:order': new Resource({ links: new Link('/b', 'shop:basket') }) };
  return check('CURIEs keep their meaning on and in embedded resources', [{ links, embedded }], (parts) => {
    const { back, text } = roundTrip(format, parts);
    const [order] = back.getEmbedded('https://example.com/rels/order');
    demand(order, `nothing is embedded under the expanded relation in ${excerpt(text)}`);
    demand(
      order.getLink('https://example.com/rels/basket'),
      `the embedded resource's link is not found by its URI in ${excerpt(text)}`,
    );
  });
}

/** The rules for what a format carries, or must report that it does not. */
export function partChecks(format: Format): Check[] {
  const { templates, state, embedded, actions } = format.carries ?? {};
  const child = new Resource({ links: new Link('/embedded-marker', 'self') });
  const action = new Action({
    name: 'pay',
    method: 'POST',
    href: '/action-marker',
    fields: [{ name: 'amount' }],
  });
  return [
    check(
      'PSR-13 1.4: a template is carried, or skipped as lossy',
      ['/template-marker{?q}', '/template-marker/{id}'],
      (href) => {
        const trip = roundTrip(
          format,
          { links: [new Link(href, 'search'), self] },
          { base: 'https://example.com' },
        );
        demandCarried(trip, templates, trip.back.getLink('search')?.href === href, 'template-marker');
        demand(trip.back.getLink('self'), 'the link beside it should be kept');
      },
    ),
    check('state is carried, or left out as lossy', [{ note: 'state-marker' }], (given) => {
      const trip = roundTrip(format, { links: self, state: given });
      demandCarried(trip, state, trip.back.state.note === given.note, given.note);
    }),
    check(
      'embedded resources are carried, or left out as lossy',
      [{ embedded: { author: child } }, { items: [child] }],
      (parts) => {
        const trip = roundTrip(format, { links: self, ...parts });
        const [read] = trip.back.getEmbedded('items' in parts ? 'item' : 'author');
        // A format that embeds nothing links its items instead.
        if (!embedded && 'items' in parts)
          return demand(trip.isLossy, 'its loss should be reported as lossy');
        demandCarried(trip, embedded, read?.getLink('self')?.href === '/embedded-marker', 'embedded-marker');
      },
    ),
    check(
      'an error in a slot never reads as a resource',
      [{ code: 'gone', message: 'Gone', data: null }],
      (error) => {
        const slots = [new Resource({ state: error, isError: true }), new Resource({ isPlaceholder: true })];
        const trip = roundTrip(format, { links: self, embedded: { author: slots } });
        demandSame('the embedded resources', trip.back.getEmbedded('author'), []);
        demand(
          trip.isLossy || [trip.back.embedded.author].flat()[0]?.isError,
          'it should be kept as an error, or reported as lossy',
        );
      },
    ),
    check('actions are carried, or left out as lossy', [action], (given) => {
      const trip = roundTrip(format, { links: self, actions: [given] });
      const read = trip.back.getAction(given.name);
      const survived =
        read?.method === given.method && read.href === given.href && read.fields[0]?.name === 'amount';
      demandCarried(trip, actions, survived, 'action-marker');
    }),
    ...(state && state !== 'partly' ? stateChecks(format) : []),
    ...(embedded === true ? [embeddedCurieCheck(format)] : []),
  ];
}
