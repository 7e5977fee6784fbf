export type { JsonApiDocument, JsonApiResource } from './document.ts';
export { toJsonApiRequest } from './encode.ts';
export { jsonApiParser, parseJsonApi } from './parse.ts';
export { type JsonApiQuery, type JsonApiQueryOptions, parseJsonApiQuery } from './query/parse-query.ts';
export { type JsonApiQueryInit, toJsonApiQuery } from './query/write-query.ts';
export { jsonApiSerializer, serializeJsonApi, toJsonApi } from './serialize.ts';
export { createJsonApiSerializer } from './serving/create-serializer.ts';
export type { JsonApiSerializeOptions } from './writing/writing.ts';
