// The same schemas in each library.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';

function inZod() {
  const Draft = z.object({
    title: z.string().min(1).max(40).meta({ title: 'Title' }),
    year: z.int().min(1450),
    cover: z.enum(['soft', 'hard']).default('soft'),
    inPrint: z.boolean().optional(),
    size: z.object({ width: z.number() }).optional(),
    due: z.date().optional(),
    author: z.string().nullable().optional(),
    editors: z.array(z.string()).optional(),
  });
  const Payment = z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), last4: z.string() }),
    z.object({ by: z.literal('bank'), iban: z.string() }),
  ]);
  return {
    Draft,
    Changes: Draft.partial(),
    Book: z.object({ id: z.string(), title: z.string(), year: z.int(), due: z.date().optional() }),
    Person: z.object({ id: z.string(), name: z.string() }),
    Review: z.object({ id: z.string(), stars: z.int() }),
    Account: z.object({
      address: z.object({ city: z.string() }).nullable(),
      payments: z.array(Payment),
      limits: z.record(z.string(), z.object({ most: z.number() })),
      pair: z.tuple([z.string(), z.object({ on: z.boolean() })]),
      anything: z.unknown(),
    }),
  };
}

function inValibot() {
  const whole = v.pipe(v.number(), v.integer());
  const Draft = v.object({
    title: v.pipe(v.string(), v.minLength(1), v.maxLength(40), v.title('Title')),
    year: v.pipe(whole, v.minValue(1450)),
    cover: v.optional(v.picklist(['soft', 'hard']), 'soft'),
    inPrint: v.optional(v.boolean()),
    size: v.optional(v.object({ width: v.number() })),
    due: v.optional(v.date()),
    author: v.nullish(v.string()),
    editors: v.optional(v.array(v.string())),
  });
  const Payment = v.variant('by', [
    v.object({ by: v.literal('card'), last4: v.string() }),
    v.object({ by: v.literal('bank'), iban: v.string() }),
  ]);
  const schemas = {
    Draft,
    Changes: v.partial(Draft, ['title', 'year']),
    Book: v.object({ id: v.string(), title: v.string(), year: whole, due: v.optional(v.date()) }),
    Person: v.object({ id: v.string(), name: v.string() }),
    Review: v.object({ id: v.string(), stars: whole }),
    Account: v.object({
      address: v.nullable(v.object({ city: v.string() })),
      payments: v.array(Payment),
      limits: v.record(v.string(), v.object({ most: v.number() })),
      pair: v.tuple([v.string(), v.object({ on: v.boolean() })]),
      anything: v.unknown(),
    }),
  };
  return Object.fromEntries(
    Object.entries(schemas).map(([name, each]) => [name, toStandardJsonSchema(each)]),
  );
}

function inArkType() {
  const title = type('1 <= string <= 40').configure({ title: 'Title' }, 'self');
  const others = {
    cover: "'soft' | 'hard' = 'soft'",
    'inPrint?': 'boolean',
    'size?': { width: 'number' },
    'due?': 'Date',
    'author?': 'string | null',
    'editors?': 'string[]',
  };
  const Payment = type({ by: "'card'", last4: 'string' }).or({ by: "'bank'", iban: 'string' });
  return {
    Draft: type({ title, year: 'number.integer >= 1450', ...others }),
    Changes: type({ 'title?': title, 'year?': 'number.integer >= 1450', ...others }),
    Book: type({ id: 'string', title: 'string', year: 'number.integer', 'due?': 'Date' }),
    Person: type({ id: 'string', name: 'string' }),
    Review: type({ id: 'string', stars: 'number.integer' }),
    Account: type({
      address: type({ city: 'string' }).or('null'),
      payments: Payment.array(),
      limits: { '[string]': { most: 'number' } },
      pair: ['string', { on: 'boolean' }],
      anything: 'unknown',
    }),
  };
}

export const libraries = [
  { library: 'zod', ...inZod() },
  { library: 'valibot', ...inValibot() },
  { library: 'ArkType', ...inArkType() },
];
