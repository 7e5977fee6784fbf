// Gives a reader input past a limit, and prints the error's code. It is run with a small heap.
import { createClient } from '@links/client';
import { formats } from './formats-by-id.js';

const [name, fault] = process.argv.slice(2);
const { parser } = formats[name] ?? formats.hal;
const [open, close] = parser.mediaTypes[0].endsWith('xml') ? ['<a>', '</a>'] : ['[', ']'];
// Held outside the heap, as a file or a response would be.
const input =
  fault === 'size'
    ? Buffer.alloc(2 ** 26 + 1, open)
    : Buffer.concat([open, close].map((tag) => Buffer.alloc(tag.length * 4e6, tag)));

try {
  const fetch = () => new Response(input, { headers: { 'content-type': 'application/hal+json' } });
  if (name === 'client') await createClient({ parsers: [parser], fetch }).get('https://example.com');
  else parser.parse(input);
} catch (error) {
  console.log(error.code);
}
