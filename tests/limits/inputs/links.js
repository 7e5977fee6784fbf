import { fill, long, MOST, name, times } from './text.js';

const letters = times(26, (index) => (index + 10).toString(36), ' ');
const compact = (count) => times(count, (index) => `p:${name(index)}`, ' ');

export const header = {
  'a million links': () => fill('<>;rel=a'),
  'the most links': () => times(MOST, '<a>;rel=a;b;c'),
  'a million relations': () => `<a>;rel="${fill(name, ' ')}"`,
  'many links with many relations': () => fill(`<a>;rel="${letters}"`),
  'a long link with many relations': () => `<${long(1e6)}>;rel="${times(200_000, name, ' ')}"`,
  'a long prefix on many relations': () =>
    `<http://a/${long(1e6)}/{rel}>;rel=curies;name=p,<a>;rel="${compact(200_000)}"`,
  'millions of values': () => `<a>;rel=a;${fill('b', ';')}`,
  'a million attributes': () => `<a>;rel=a;${fill(name, ';')}`,
};

export const linkTemplate = {
  'millions of members': () => fill('a'),
  'millions of inner members': () => `(${fill('a', ' ')})`,
  'the most links': () => times(MOST, '"a";rel=a;b;c'),
  'a long link with many relations': () => `"${long(1e6)}";rel="${times(200_000, name, ' ')}"`,
};

export const linksetJson = {
  'a long anchor over many links': () =>
    `{"linkset":[{"anchor":"/${long(1e6)}","a":[${times(100_000, '{"href":"a"}')}]}]}`,
  'a long relation over many links': () =>
    `{"linkset":[{"${long(1e6)}":[${times(100_000, '{"href":"a"}')}]}]}`,
  'the most links': () => `{"linkset":[{"anchor":"a","a":[${times(MOST, '{"href":"a"}')}]}]}`,
  'millions of values': () => `{"linkset":[{"a":[{"href":"a","b":[${fill('""')}]}]}]}`,
};

export const html = {
  'a long base': () => `<base href="http://a/${long(100_000)}/">${times(100_000, '<a rel=a href=a>', '')}`,
  'a base that is all escapes': () =>
    `<base href="http://a/${long(600, '&')}/">${times(100_000, '<a rel=a href=a title=茶>', '')}`,
  'millions of anchors': () => fill('<a b>', ''),
  'the most links': () => fill('<a rel=a href>', ''),
  'many links with many relations': () => fill(`<a href rel="${letters}">`, ''),
  'a link of controls with many relations': () =>
    `<a href="a${long(10_000, '\x01')}茶" rel="${times(6000, name, ' ')}">`,
  'a title of quotes': () => `<a href rel=a title='茶${fill('"', '')}'>`,
  'millions of open elements': () => fill('<svg>', ''),
};
