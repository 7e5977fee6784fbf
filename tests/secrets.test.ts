import { createClient } from '@links/client';
import { Link, Resource } from '@links/core';
import { warnSkipped } from '@links/plugin-kit';
import { halParser } from '@links/serializer-hal';
import { describe, expect, test } from 'vitest';
import { formats } from './support/formats.ts';
import { listen } from './support/index.ts';

describe.each([20, 100, 1000])('a password that repeats %i times', (times) => {
  const href = `https://me:${'S3CRET'.repeat(times)}@example.com/`;

  test("is in no writer's warning", () => {
    const links = [
      new Link(href, 'self', { odd: { a: 1 } }),
      new Link(`${href}{?q}`, 'search'),
      new Link(`${href}\0\ud800`, 'help'),
    ];
    const options = listen();
    for (const { serializer } of Object.values(formats))
      serializer.serialize(new Resource({ state: { a: 1 }, title: 'A', links }), options);
    expect(options.messages.length).toBeGreaterThan(10);
    expect(options.messages.filter((message) => message.includes('S3CRET'))).toEqual([]);
  });

  test("is not in a plugin's reason to skip a part", () => {
    const options = listen();
    warnSkipped('/links/0', `${href} is malformed`, options);
    expect(options.messages).toEqual([expect.not.stringContaining('S3CRET')]);
  });

  test("is not quoted from a server's error", async () => {
    const fetch = async () => Response.json({ message: `No way to ${href}` }, { status: 400 });
    const reply = createClient({ parsers: [halParser], fetch }).get('http://localhost/');
    await expect(reply).rejects.toThrow('No way to https://example.com/');
  });
});
