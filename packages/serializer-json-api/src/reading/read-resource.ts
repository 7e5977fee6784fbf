import { placeOf, readObject, setOwn, warn } from '@links/plugin-kit';
import type { Node } from '../graph/node.ts';
import { isReservedState } from '../names.ts';
import { readLinks, remember } from './read-links.ts';
import { readRelationships } from './read-relationships.ts';
import { type Reading, readMeta, warnUnknown } from './reading.ts';

type Members = Record<string, unknown>;

const MEMBERS = ['type', 'id', 'lid', 'attributes', 'relationships', 'links', 'meta'];

/** The key of state for an attribute whose own name is taken: `type` becomes `_type`. */
function rename(name: string, attributes: Members, node: Node, { options }: Reading): string {
  let key = `_${name}`;
  while (Object.hasOwn(attributes, key)) key = `_${key}`;
  node.shape = { ...node.shape, renamed: [...(node.shape?.renamed ?? []), [key, name]] };
  const at = `${node.at}/attributes/${name}`;
  if (name !== 'lid') warn(options, 'invalid', `Read ${at} as "${key}": its name is reserved`, at);
  return key;
}

function readState(object: Members, node: Node, reading: Reading): Members {
  const { type, id, lid } = node.identity;
  const state: Members = { type, id };
  if (type) reading.names.add(type);
  else warn(reading.options, 'invalid', `The resource at ${node.at} has no type`, node.at);
  if (lid !== undefined) state.lid = lid;
  if (id === undefined || lid !== undefined)
    node.shape = { lacksId: id === undefined, hasLid: lid !== undefined };

  const attributes = readObject(
    object.attributes,
    placeOf(node.at, 'attributes', reading.options),
    reading.options,
  );
  for (const name in attributes) {
    reading.names.add(name);
    setOwn(
      state,
      isReservedState(name, lid) ? rename(name, attributes, node, reading) : name,
      attributes[name],
    );
  }
  return state;
}

/** Fills a node from its resource object. `reading.nodes` must hold all the document's resource objects by now. */
export function readResource(node: Node, reading: Reading): void {
  const object = node.object as Members;
  warnUnknown(object, MEMBERS, node.at, reading);
  const state = readState(object, node, reading);
  for (const spelling of readLinks(object, 'resource', node.at, reading))
    node.links.push(remember(spelling, reading));
  const meta = readMeta(object, node.at, reading);
  if (meta) state._meta = meta;
  const notes = readRelationships(node, reading);
  if (notes) state._relationships = notes;
  node.state = state;
}
