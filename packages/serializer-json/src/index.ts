export type { JsonLinkTemplates } from './derived/templates.ts';
export type { JsonPaths } from './layout/page.ts';
export { createJsonParser, type JsonParseOptions, jsonParser, parseJson } from './parse.ts';
export { jsonSerializer, serializeJson, toJson } from './serialize.ts';
