import { toJsonApiRequest } from '@links/serializer-json-api';
import { expect, test } from 'vitest';
import { ref } from './support.ts';

test.each([{ origin: ref('people', 9) }, { origin: { data: [ref('people', 9)] } }, { attributes: { a: 1 } }])(
  'strict mode hears of %j, and still sends it',
  (attributes) => {
    const codes = [];
    const onWarning = (warning) => {
      codes.push(warning.code);
      throw warning;
    };
    const { data } = toJsonApiRequest({ type: 'books', ...attributes }, { onWarning });
    expect([data, codes]).toEqual([{ type: 'books', attributes }, ['invalid']]);
  },
);
