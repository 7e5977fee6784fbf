import { type Choice, type Choices, LinksError, type ParseOptions } from '@links/core';
import { isRecord, pointerTo, readJson, withCeiling } from '@links/plugin-kit';
import { readInline } from './read-choices.ts';

/** The lists of a reply, by JSON pointer. Spring leaves `_embedded` out of an empty collection. */
function listsOf(root: unknown): [at: string, list: unknown[]][] {
  if (Array.isArray(root)) return [['', root]];
  if (isRecord(root) && isRecord(root._embedded))
    return Object.entries(root._embedded).map(([rel, list]) => [pointerTo('/_embedded', rel), [list].flat()]);
  if (isRecord(root) && root._links) return [];
  throw new LinksError('invalid', 'A list of choices must be a JSON array or a HAL collection', { at: '' });
}

/**
 * Reads the reply to a field's `choices.link`: a JSON array, or a HAL collection. The `choices` say which keys hold
 * each item's value and title.
 *
 * @example
 * const items = parseHalFormsChoices(await response.text(), field.choices);
 */
export function parseHalFormsChoices(input: unknown, choices: Choices, options?: ParseOptions): Choice[] {
  const counting = withCeiling(options);
  return listsOf(readJson(input, options)).flatMap(([at, list]) => {
    const items = readInline(list, choices, at, counting) as Choice[];
    // An empty result would pass for a list with nothing on offer.
    if (list.length && !items.length)
      throw new LinksError('invalid', `No choice has a value under "${choices.valueKey ?? 'value'}"`, { at });
    return items;
  });
}
