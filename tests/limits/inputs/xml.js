import { fill, long, MOST, name, nested, times } from './text.js';

const resource = (content, attributes = '') => `<resource${attributes}>${content}</resource>`;

export const halXml = {
  'millions of elements': () => resource(fill('<a/>', '')),
  'the most elements': () => resource(times(MOST / 2, '<a b=""/>x', '')),
  'millions of texts and comments': () => resource(fill('a<?b?>', '')),
  'many elements with many attributes': () =>
    resource(fill(`<a ${times(26, (index) => `${(index + 10).toString(36)}=""`, ' ')}/>`, '')),
  'millions of references': () => resource(fill('&lt;', '')),
  'the most resources': () => resource(fill('<resource rel="item" href="a"/>', '')),
  'a long link with many relations': () =>
    resource(`<link href="${long(1e6)}" rel="${times(200_000, name, ' ')}"/>`),
  'a long namespace on many links': () =>
    resource(
      times(100_000, (index) => `<link rel="p:${index}" href="a"/>`, ''),
      ` xmlns:p="http://a/${long(1e6)}"`,
    ),
  'many lines deep down': () => resource(nested(250, '<a>', times(400_000, '<b/>', ''), '</a>')),
};

const feed = (content, attributes = '') =>
  `<feed xmlns="http://www.w3.org/2005/Atom"${attributes}>${content}</feed>`;
const base = (length) => ` xml:base="http://a/${long(length)}/"`;

export const atom = {
  'many links under a long base': () => feed(fill('<link href="a"/>', '', 5e6), base(2000)),
  'many contents under a long base': () =>
    feed(times(100_000, '<entry><content type="html">a</content></entry>', ''), base(2000)),
  'many entries that inherit many authors': () =>
    feed(times(20_000, '<author><name>a</name></author>', '') + times(20_000, '<entry/>', '')),
  'many entries that inherit long text': () =>
    feed(
      `<rights>${long(1e6)}</rights><author><name>${long(1e6)}</name></author>${times(50_000, '<entry><title>a</title></entry>', '')}`,
      ` xml:lang="${long(1e6)}"`,
    ),
  'many entries under a long id': () =>
    feed(`<id>${long(1e6)}</id><link rel="self" href="${long(1e6)}"/>${times(50_000, '<entry/>', '')}`),
  'millions of bare ampersands': () => feed(`<title>${fill('&', '')}</title>`),
  'a million entries': () => feed(fill('<entry/>', '')),
  'the most entries': () => feed(times(MOST, '<entry/>', '')),
  'the most items': () => `<rss><channel>${times(MOST, '<item/>', '')}</channel></rss>`,
  'many extensions in a long namespace': () =>
    feed(
      times(100_000, (index) => `<p:${name(index)}/>`, ''),
      ` xmlns:p="http://a/${long(1e6)}"`,
    ),
  'XHTML in a long namespace': () =>
    feed(
      `<title type="xhtml"><div>${times(100_000, '<p:a/>', '')}</div></title>`,
      ` xmlns:p="http://a/${long(1e6)}"`,
    ),
};
