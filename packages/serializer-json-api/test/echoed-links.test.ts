import { Action } from '@links/core';
import { jsonApiParser } from '@links/serializer-json-api';
import { expect, test } from 'vitest';

test("an open action takes an attribute with links of its own, but no relationship's echo", () => {
  const action = new Action({ name: 'edit', method: 'PATCH', isOpen: true });
  const attributes = { social: { links: ['/a'] }, comments: { links: { related: '/books/1/comments' } } };
  const body = JSON.stringify({ data: { type: 'books', id: '1', attributes } });
  expect(jsonApiParser.decode(body, action, {})).toEqual({ social: { links: ['/a'] } });
});
