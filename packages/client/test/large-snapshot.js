// Stores a reply of 60 MB of bytes and restores it. It is run with a small heap.
import { randomBytes } from 'node:crypto';
import { createClient } from '@links/client';

const bytes = randomBytes(60e6 + 1);
const client = createClient({ parsers: [], fetch: () => new Response(bytes) });
const stored = JSON.stringify((await client.get('https://example.com')).snapshot());
console.log(bytes.equals(client.restore(JSON.parse(stored)).bytes()) ? 'same' : 'different');
