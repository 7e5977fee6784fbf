import { fill, long, MOST, name, times } from './text.js';

const identifier = (id) => `{"type":"a","id":"${id}"}`;
const object = (id, members) => `{"type":"a","id":"${id}",${members}}`;
const linkage = (rel, data) => `"relationships":{"${rel}":{"data":${data}}}`;

export const jsonApi = {
  'each resource naming the next twice': () =>
    `{"data":${identifier(0).replace('}', `,${linkage('a', identifier(1))}}`)},"included":[${times(
      60,
      (index) =>
        object(index + 1, `"links":{"self":"/a"},${linkage('a', `[${times(2, identifier(index + 2))}]`)}`),
    )}]}`,
  'one large resource that many name': () =>
    `{"data":[${times(99, (id) => object(id, linkage('a', identifier('big'))))}],"included":[${object('big', `"attributes":{"a":"茶${long(7e6, '&')}"}`)}]}`,
  'one resource of many values that many name': () =>
    `{"data":[${times(99, (id) => object(id, linkage('a', identifier('big'))))}],"included":[${object('big', `"attributes":{"a":[${times(1e6, '[]')}]}`)}]}`,
  'posts whose authors list their posts': () => {
    const posts = times(45_000, (id) => object(id, linkage('author', identifier(`p${id % 500}`))));
    const postsOf = (author) => `[${times(90, (index) => identifier(index * 500 + author))}]`;
    return `{"data":[${posts}],"included":[${times(500, (author) => object(`p${author}`, linkage('posts', postsOf(author))))}]}`;
  },
  'many references in a shared resource': () =>
    `{"data":[${times(99, (id) => object(id, linkage('a', identifier('big'))))}],"included":[${object('big', linkage('b', `[${times(250_000, (id) => identifier(name(id)))}]`))}]}`,
  'many shared resources beside many others': () =>
    `{"data":[${times(99, (id) => object(id, linkage('a', identifier('hub'))))},${times(300_000, '{"type":"茶"}')}],"included":[${object('hub', linkage('b', `[${times(3000, identifier('leaf'))}]`))},${identifier('leaf')}]}`,
  'millions of empty resources': () => `{"data":[${fill('{}')}]}`,
  'the most resources': () => `{"data":[${times(MOST, '{"type":"a"}')}]}`,
  'the most relationships': () =>
    `{"data":${object(0, `"relationships":{${fill((index) => `"${name(index)}":{"data":null}`)}}`)}}`,
  'the most links': () => `{"meta":{},"links":{${fill((index) => `"${name(index)}":"a"`)}}}`,
  'a long relationship with many links': () =>
    `{"data":${object(0, `"relationships":{"${long(1e6)}":{"links":{${times(100_000, (index) => `"${name(index)}":"a"`)}}}}`)}}`,
  'a long relationship with many members': () =>
    `{"data":${object(0, linkage(long(1e6), `[${times(100_000, (id) => identifier(name(id)))}]`))}}`,
  'millions of empty errors': () => `{"errors":[${times(MOST, '{}')}]}`,
};
