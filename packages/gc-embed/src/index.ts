export { type EmbedOptions, embed } from './embed.ts';
export { parseEmbedQuery } from './embed-query.ts';
export type { GcError } from './error-body.ts';
export { gcParser, parseGc } from './parse.ts';
export { type GcDocument, gcSerializer, serializeGc, toGc } from './serialize.ts';
export { type EmbeddedSlot, embeddedSlots } from './slots.ts';
export { type EmbeddingOptions, withEmbedding } from './with-embedding.ts';
