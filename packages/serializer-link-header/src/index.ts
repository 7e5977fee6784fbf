export { linksetJsonParser } from './linkset/parse-json.ts';
export { linksetJsonSerializer } from './linkset/serialize-json.ts';
export { linksetParser, linksetSerializer } from './linkset/text.ts';
export { hrefFromLinkHeader, parseLinkHeader } from './parse.ts';
export { type LinkHeaderOptions, serializeLinkHeader } from './serialize.ts';
