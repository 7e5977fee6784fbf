export { linksetJsonParser } from './linkset-json-parse.ts';
export { linksetJsonSerializer } from './linkset-json-serialize.ts';
export { linksetParser, linksetSerializer } from './linkset-text.ts';
export { parseLinkHeader } from './parse.ts';
export { type LinkHeaderOptions, serializeLinkHeader } from './serialize.ts';
