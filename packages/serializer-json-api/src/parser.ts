import type { Link, ParseOptions, Parser, Resource } from '@links/core';
import { readJsonObject } from '@links/plugin-kit';
import { acceptsParameters, MEDIA_TYPE } from './names.ts';
import { readDocument } from './reading/document.ts';
import { Reading, withoutCharset } from './reading/reading.ts';
import { decodeJsonApi } from './requests/decode.ts';
import { encodeJsonApi } from './requests/encode.ts';

/**
 * Reads a JSON:API document from text, bytes or an already parsed value. Included resources are embedded under
 * their relationships' names. `State` is a claim: it is not checked.
 *
 * @example
 * parseJsonApi<Book>(await response.text()).getEmbedded('author')[0]?.state.name;
 */
export function parseJsonApi<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  const own = withoutCharset(options);
  return readDocument(readJsonObject(input, 'JSON:API', own), new Reading(own)) as Resource<State>;
}

/** The state as any other format has it: without what the reader adds, and with only a `type` of its own. */
function recordOf({ state, isCollection }: Resource): Record<string, unknown> | undefined {
  const { type, _type, _meta, _relationships, _documentMeta, _errors, ...record } = state;
  if (isCollection || (type === undefined && record.id === undefined)) return;
  const ownType = _type === undefined ? Object(_meta).type : _type;
  return ownType === undefined ? record : { ...record, type: ownType };
}

/** All but `self` and the paging links, be they the document's or a relationship's, such as `author.self`. */
function isRelated({ rels }: Link): boolean {
  return !rels.some((rel) => /(?:^|\.)(?:self|first|prev|next|last)$/.test(rel));
}

/** Reads `application/vnd.api+json`, and encodes and decodes the values of an action that takes it. */
export const jsonApiParser: Parser = {
  mediaTypes: [MEDIA_TYPE],
  parse: parseJsonApi,
  encode: encodeJsonApi,
  decode: decodeJsonApi,
  // JSON:API 1.1 has this status for a request that references a related resource which does not exist.
  unknownIdStatus: 404,
  acceptsParameters,
  recordOf,
  isRelated,
};
