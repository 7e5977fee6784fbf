import { LinksError, type Resource } from '@links/core';
import { toJsonData, warn } from '@links/plugin-kit';
import type { Identifier } from '../document.ts';
import { idTextOf } from '../identity-map.ts';
import { isMemberName } from '../names.ts';
import { givenIdentityOf, shapeOf } from '../shape.ts';
import { selfOf } from './own-links.ts';
import { type Writing, warnLoss } from './writing.ts';

/** A type or an id as text, if JSON would make a string or a number of it. */
function textOf(given: unknown, key: string, writing: Writing): string | undefined {
  if (given === undefined || typeof given === 'string') return given;
  const text = idTextOf(Number.isFinite(given) ? given : toJsonData(given, `/${key}`));
  if (text === undefined) warnLoss(`the state's "${key}"`, 'JSON:API needs text there', writing);
  return text;
}

function checkType(type: unknown, source: string, writing: Writing): string {
  if (typeof type === 'string' && writing.allows(type)) return type;
  throw new LinksError('invalid', `${source} gave "${String(type)}", which is no JSON:API member name`);
}

/** The type that the state or the options give. */
function statedType(resource: Resource, rel: string | undefined, writing: Writing): string | undefined {
  const { options } = writing;
  const option = typeof options.type === 'function' || rel === undefined ? options.type : undefined;
  const own = textOf(resource.state.type, 'type', writing);
  if (own !== undefined && writing.allows(own)) {
    if (typeof option === 'string' && option !== own)
      warn(options, 'invalid', `Ignored the type option "${option}": the state has the type "${own}"`);
    return own;
  }
  if (own !== undefined) warnLoss(`the type "${own}"`, 'it is not a JSON:API member name', writing);
  const type = typeof option === 'function' ? option(resource, rel) : option;
  return type === undefined ? undefined : checkType(type, 'The type option', writing);
}

/** `orders`, for the resource with the id 7 at `/orders/7`. */
function typeInPath(resource: Resource, id: string | undefined): string | undefined {
  const [segment, last] = selfOf(resource)?.split(/[?#]/)[0]?.split('/').slice(-2) ?? [];
  return last === id && segment && isMemberName(segment) ? segment : undefined;
}

function demandType(): never {
  throw new LinksError('missing', 'A JSON:API request needs a type: give the values one, or pass { type }');
}

/**
 * A resource's type, and its `id` and `lid` if it has them. `rel` is the relation that embeds it; primary data
 * has none, and gets `fallbackType` when nothing tells its type. A request has no such fallback.
 */
export function identify(
  resource: Resource,
  rel: string | undefined,
  fallbackType: string | undefined,
  writing: Writing,
): Identifier {
  const shape = shapeOf(resource);
  const given = givenIdentityOf(resource);
  const ownId = textOf(given?.id ?? resource.state.id, 'id', writing);
  const type =
    (given ? checkType(given.type, 'An identity', writing) : statedType(resource, rel, writing)) ??
    (rel === undefined ? (typeInPath(resource, ownId) ?? fallbackType ?? demandType()) : writing.nameOf(rel));
  const id = ownId ?? (shape?.lacksId ? undefined : selfOf(resource));
  const identifier: Identifier = id === undefined ? { type } : { type, id };
  // Elsewhere, `lid` is an attribute like any other.
  const isLocal = shape?.hasLid ?? (id === undefined && (writing.isRequest || resource.isPlaceholder));
  const lid = isLocal ? textOf(resource.state.lid, 'lid', writing) : undefined;
  if (lid !== undefined) identifier.lid = lid;
  return identifier;
}

/** Whether linkage can refer to it. */
export function isComplete({ id, lid }: Identifier): boolean {
  return id !== undefined || lid !== undefined;
}
