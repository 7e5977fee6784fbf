import { Link, LocalizedText, Resource, type ResourceInit } from '@links/core';
import { type Check, check, demand, demandSame, excerpt, show } from './check.ts';
import { demandKept, type Format, roundTrip, type Trip } from './round-trip.ts';
import { AWKWARD_TEXTS, LARGE_INTEGERS } from './values.ts';

const ODD_HREFS = ['https://example.com/a?b=1&c=2,3;d#e', '../a%20b?q=%2f', '//EXAMPLE.com:443'];
const RELS = ['next', 'last', 'https://example.com/rels/end'];

/** The rules for links, which every format carries. */
export function linkRoundTripChecks(format: Format): Check[] {
  const hrefsOf = ({ back }: Trip, rel: string): string[] => back.getLinksByRel(rel).map(({ href }) => href);
  const demandHrefs = (parts: ResourceInit, rel: string, hrefs: string[], base?: string): void =>
    demandSame(`the hrefs of "${rel}"`, hrefsOf(roundTrip(format, parts, { base }), rel), hrefs);
  /** The trip of one link, which must neither vanish nor become several. */
  const tripOf = (attributes: object): [Trip, Link] => {
    const trip = roundTrip(format, { links: new Link('/a', 'help', attributes) });
    demandSame(
      `the links read from ${excerpt(trip.text)}`,
      trip.back.getLinks().map(({ href, rels }) => [href, rels]),
      [['/a', ['help']]],
    );
    return [trip, trip.back.getLinks()[0] as Link];
  };

  return [
    check('an href stays as it was written', ODD_HREFS, (href) =>
      demandHrefs({ links: new Link(href, 'next') }, 'next', [href]),
    ),
    check(
      'any text in an href stays inside it',
      AWKWARD_TEXTS.map((text) => `/a?${text.replaceAll('%', '').trim()}`),
      (href) => {
        const trip = roundTrip(format, { links: new Link(href, 'help') });
        const hrefs = trip.back.getLinks().map((link) => decodeURIComponent(link.href));
        demandKept(trip, 'the href', hrefs.length ? hrefs : undefined, show(hrefs) === show([href]));
      },
    ),
    check('no links read back as none', [[]], (links) =>
      demandSame('the links', roundTrip(format, { links }).back.getLinks(), []),
    ),
    check('a link is found by each of its relations', RELS, (rel) =>
      demandHrefs({ links: new Link('/9', RELS) }, rel, ['/9']),
    ),
    check('the links of one relation all arrive, in order', [['/3', '/1', '/2']], (hrefs) =>
      demandHrefs({ links: hrefs.map((href) => new Link(href, 'alternate')) }, 'alternate', hrefs),
    ),
    check('a CURIE keeps its meaning, in a view too', ['https://example.com/rels/order'], (uri) => {
      const curie = new Link('https://example.com/rels/{rel}', 'curies', { name: 'shop' });
      const link = new Link('/o', 'shop:order');
      const [view] = new Resource({ links: curie, items: [new Resource({ links: link })] }).items;
      demandHrefs({ links: [curie, link] }, uri, ['/o']);
      demandHrefs({ links: link, inheritedCuries: view?.inheritedCuries }, uri, ['/o']);
    }),
    check('a title arrives as the same text', AWKWARD_TEXTS, (title) => {
      const [trip, link] = tripOf({ title });
      demandKept(trip, 'the title', link.title, link.title === title);
    }),
    check('a title keeps its language, or the loss is reported', ['de'], (language) => {
      const [trip, link] = tripOf({ title: new LocalizedText('Größe', language) });
      const read = Object([link.attributes.title].flat()[0]).language;
      demandKept(trip, 'the language', read, read === language);
    }),
    check('PSR-13 1.2: 0 and "" are written', [{ size: 0 }, { size: '' }], (attributes) => {
      const [trip, link] = tripOf(attributes);
      demandKept(trip, 'the attribute', link.attributes.size, link.getText('size') === `${attributes.size}`);
    }),
    check(
      'PSR-13 1.2: true is written, and false never reads as true',
      [{ yes: true, no: false }],
      (attributes) => {
        const [trip, { attributes: read }] = tripOf(attributes);
        demandKept(trip, 'true', read.yes, ['true', '', '1', 'yes'].includes(`${read.yes}`));
        demand(['undefined', 'false', '0'].includes(`${read.no}`), `false read back as ${show(read.no)}`);
      },
    ),
    check(
      'PSR-13 1.2: an array gives all its values, or its first and a lossy warning',
      ['title', 'hreflang'],
      (name) => {
        const [trip, link] = tripOf({ [name]: ['de', 'fr'] });
        const value = link.attributes[name];
        const isWhole = /^de[ ,]+fr$/.test(`${value}`) && (name !== 'title' || Array.isArray(value));
        demandKept(trip, `["de","fr"]`, value, isWhole || (`${value}` === 'de' && trip.isLossy));
      },
    ),
    check(
      'an attribute named href, rel or templated is left out as lossy',
      ['href', 'rel', 'templated'],
      (name) => {
        const [trip, link] = tripOf({ [name]: 'other' });
        demand(
          trip.isLossy && !Object.hasOwn(link.attributes, name),
          `it should be left out and reported, in ${excerpt(trip.text)}`,
        );
      },
    ),
    check('an integer in an attribute keeps its digits', LARGE_INTEGERS, (count) => {
      const [trip, link] = tripOf({ count });
      demandKept(trip, 'the attribute', link.attributes.count, link.getText('count') === `${count}`);
    }),
    check('__proto__ and constructor are ordinary names', ['__proto__', 'constructor'], (name) => {
      const asRel = roundTrip(format, { links: new Link('/a', name) });
      demandKept(asRel, 'the relation', hrefsOf(asRel, name)[0], hrefsOf(asRel, name)[0] === '/a');
      const [asName, link] = tripOf({ [name]: 'x' });
      demandKept(asName, 'the attribute', link.getText(name), link.getText(name) === 'x');
    }),
    check('hrefs resolve against base', ['https://example.com/a/b'], (base) =>
      demandHrefs({ links: new Link('../c?d', 'up') }, 'up', ['https://example.com/c?d'], base),
    ),
  ];
}
