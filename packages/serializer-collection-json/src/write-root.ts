import type { Resource, SerializeOptions } from '@links/core';
import { warnParts } from '@links/plugin-kit';
import { splitNameless } from './nameless.ts';
import { type Members, shapeOf } from './vocabulary.ts';
import { stateOf, writeData } from './write-data.ts';
import { writeCollection } from './write-resource.ts';

const CARRIED = { except: ['state', 'embedded', 'actions', 'fields', 'title', 'attributes'] } as const;

/** A submitted template is written as one again, unless it has gained what one cannot hold. */
export function writeRoot(resource: Resource<object>, options?: SerializeOptions): Members {
  warnParts(resource, CARRIED, options);
  const { links, actions, embedded, title, fields } = resource;
  const [nameless, attributes] = splitNameless(resource.attributes);
  const hasMore =
    links.size || actions.length || Object.keys(embedded).length || title !== undefined || attributes;
  if (hasMore || !shapeOf(resource).isRequest) return { collection: writeCollection(resource, options) };
  return { template: { data: writeData(stateOf(resource), fields, options).concat(nameless) } };
}
