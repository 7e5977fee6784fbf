export { halParser, linksFromHal, parseHal } from './parse.ts';
export type { HalLink, HalSerializeOptions } from './profile/write-links.ts';
export { type HalDocument, halSerializer, serializeHal, toHal } from './serialize.ts';
