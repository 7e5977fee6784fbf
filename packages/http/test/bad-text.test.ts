import { Action, Resource } from '@links/core';
import { readValues, refusalOf, respond } from '@links/http';
import { halSerializer } from '@links/serializer-hal';
import { expect, test } from 'vitest';
import { rejection, thrown } from '../../../tests/support/index.ts';

const url = 'https://example.com/';
const action = new Action({ name: 'create', method: 'POST', fields: [{ name: 't' }] });
const headers = { 'content-type': 'application/x-www-form-urlencoded' };
const read = (body) => readValues(new Request(url, { method: 'POST', headers, body }), action);

test.each(['t=caf%E9', 't=%C3', 't=%C3%A9%A9', Buffer.from('t=café', 'latin1')])(
  'a form that is not UTF-8 is refused, not stored garbled: %s',
  async (body) => expect(refusalOf(await rejection('syntax', read(body))).problem.status).toBe(400),
);

test('a form keeps all of UTF-8, and a stray percent sign', async () => {
  expect(await read('t=%C3%A9%e8%8c%b6%F0%9F%8D%B5é')).toEqual({ t: 'é茶🍵é' });
  expect(await read('t=100%')).toEqual({ t: '100%' });
});

test.each(['s3cret\nx', 's3cret日本'])(
  'a header that cannot be sent is named, without its value',
  (value) => {
    const options = { serializers: [halSerializer], headers: { 'x-token': value } };
    const { message, cause } = thrown('invalid', () => respond(new Request(url), new Resource(), options));
    expect([message.includes('"x-token"'), message.includes('s3cret'), cause]).toEqual([
      true,
      false,
      undefined,
    ]);
  },
);
