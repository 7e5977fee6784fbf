import { Link } from '@links/core';
import { readData } from '../reading/read-data.ts';
import { type Check, check, demand, demandError, demandSame, excerpt, unlessRefused } from './check.ts';
import { type Format, isJson, roundTrip, type Trip } from './round-trip.ts';
import { isSame } from './values.ts';

function utf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

const ENCODINGS: Record<string, (text: string) => string | Uint8Array> = {
  'UTF-8': (text) => new TextEncoder().encode(text),
  'UTF-8 with a BOM': (text) => new TextEncoder().encode(`\ufeff${text}`),
  'UTF-16LE with a BOM': (text) => utf16(`\ufeff${text}`, true),
  'UTF-16BE with a BOM': (text) => utf16(`\ufeff${text}`, false),
  'a string with a BOM': (text) => `\ufeff${text}`,
};

const DEPTHS = [{ depth: 9, maxDepth: 8 }, { depth: 257 }, { depth: 100_000 }];

/** Documents in the format's syntax, nested this deep. Other syntaxes are tried with what the serializer writes. */
function nested(format: Format, depth: number): string | undefined {
  if (isJson(format)) return `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
  return /[/+]xml$/.test(`${format.parser.mediaTypes?.[0]}`)
    ? '<a>'.repeat(depth) + '</a>'.repeat(depth)
    : undefined;
}

/** What a richer syntax than JSON can write and read back. */
function richValues(): Record<string, unknown> {
  return {
    NaN: Number.NaN,
    Infinity: Number.POSITIVE_INFINITY,
    'a Date': new Date(0),
    'a Set': new Set(['a']),
    'a Map': new Map([[1, 'a']]),
    bytes: Uint8Array.of(1),
  };
}

/** The rules for a syntax that the kit does not read, whose own parser knows neither our values nor our limits. */
export function dataChecks(format: Format): Check[] {
  const tripOf = (note: unknown, maxDepth?: number): Trip | undefined =>
    unlessRefused('the round trip', () =>
      roundTrip(format, { links: new Link('/a', 'self'), state: { note } }, { maxDepth }),
    );
  const cure = 'pass what you parse through readData';
  return [
    check('state is read as JSON data, or refused', richValues(), (value) => {
      const trip = tripOf(value);
      const read = trip?.back.state.note ?? null;
      const isData = unlessRefused('readData', () => readData(read)) !== undefined;
      demand(isData, `it read back as a value that JSON lacks, which other formats would change: ${cure}`);
    }),
    check('state past maxDepth is refused, in any syntax', [8], (maxDepth) => {
      let deep: unknown = 'a';
      for (let level = 0; level < 2 * maxDepth; level++) deep = { a: deep };
      const trip = tripOf(deep, maxDepth);
      demand(!isSame(trip?.back.state.note, deep, true), `${cure}: it read ${excerpt(trip?.text ?? '')}`);
    }),
  ];
}

/** The rules for decoding and limits. */
export function inputChecks(format: Format): Check[] {
  const { parser, serializer } = format;
  const sample = (): string =>
    roundTrip(format, { links: new Link('/a', 'help', { title: 'Größe 茶' }) }).text;

  return [
    check('the parser lists a media type that the serializer writes', [serializer.mediaTypes], (written) =>
      demand(
        written.some((type) => /^[\w.+-]+\/[\w.+-]+/.test(type) && parser.mediaTypes.includes(type)),
        `the parser lists ${parser.mediaTypes}`,
      ),
    ),
    check('bytes and a BOM give the same result as text', ENCODINGS, (encode) =>
      demandSame('the links', parser.parse(encode(sample())).getLinks(), parser.parse(sample()).getLinks()),
    ),
    check('bytes that are not in their encoding are refused with code syntax', [0xcf], (byte) => {
      const bytes = new TextEncoder().encode(sample());
      // A format that writes only ASCII has no such byte to spoil, so it gets one more.
      const at = bytes.findIndex((own) => own > 0x7f);
      const spoiled = at < 0 ? Uint8Array.of(...bytes, byte) : bytes.fill(byte, at, at + 2);
      demandError(() => parser.parse(spoiled), 'syntax');
    }),
    check('input past maxBytes is refused with code limit', ENCODINGS, (encode) => {
      const input = encode(sample());
      parser.parse(input, { maxBytes: input.length });
      demandError(() => parser.parse(input, { maxBytes: input.length - 1 }), 'limit');
    }),
    check('maxBytes is 64 MiB by default', [2 ** 26 + 1], (length) =>
      demandError(() => parser.parse(sample().padEnd(length)), 'limit'),
    ),
    check('JSON or XML past maxDepth is refused with code limit', DEPTHS, ({ depth, maxDepth }) => {
      const text = nested(format, depth);
      if (text) demandError(() => parser.parse(text, { maxDepth }), 'limit');
    }),
  ];
}
