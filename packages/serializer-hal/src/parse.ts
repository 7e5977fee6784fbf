import { type Link, LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import { isRecord, readJson } from '@links/plugin-kit';
import { placeOf } from './profile/members.ts';
import { readEmbedded } from './profile/read-embedded.ts';
import { readLinks } from './profile/read-links.ts';

/**
 * Reads a HAL document from text, bytes or an already parsed value. `State` is a claim: it is not checked.
 *
 * @example
 * parseHal<Order>(await response.text()).getLink('next')?.href;
 */
export function parseHal<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  const firstByRel = new Map<string, Link>();
  const readResource = (value: Record<string, unknown>, at: string): Resource => {
    const { links, arrayRels } = readLinks(value._links, placeOf(at, '_links', options), options, firstByRel);
    const embedded = readEmbedded(value._embedded, placeOf(at, '_embedded', options), readResource, options);
    // `Resource` copies the state, so only a value that is the caller's needs a copy here too.
    const state = root === input ? { ...value } : value;
    state._links = undefined;
    if (embedded) state._embedded = undefined;
    // An empty list would be copied for nothing.
    return new Resource({ state, links, arrayRels: arrayRels.length ? arrayRels : undefined, embedded });
  };
  const root = readJson(input, options);
  if (!isRecord(root)) throw new LinksError('invalid', 'A HAL document must be a JSON object', { at: '' });
  return readResource(root, '') as Resource<State>;
}

/** Reads `application/hal+json`. */
export const halParser: Parser = { mediaTypes: ['application/hal+json'], parse: parseHal };
