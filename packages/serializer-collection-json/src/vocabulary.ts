import type { Link } from '@links/core';
import type { FieldSyntax } from '@links/plugin-kit/forms';

/** A JSON object of a document. */
export type Members = Record<string, unknown>;

export const MEDIA_TYPE = 'application/vnd.collection+json';

// The members that are no attributes. Beside the specification's, these are of its registered extensions:
// `title`, `properties`, `commands`, `read-only`, `array`, `object`, `required` and `regexp`.
export const ITEM_KEYS: readonly string[] = ['href', 'title', 'data', 'links', 'read-only'];
export const COLLECTION_KEYS: readonly string[] = [
  'version',
  'href',
  'title',
  'links',
  'items',
  'queries',
  'commands',
  'template',
  'error',
  'properties',
  'total',
];
export const LINK_KEYS: readonly string[] = ['href', 'rel', 'prompt', 'templated'];
export const TEMPLATE_KEYS: readonly string[] = ['prompt', 'data'];
export const QUERY_KEYS: readonly string[] = ['name', 'href', 'prompt', 'data'];

/** An entry of a template, a query or a command. */
export const FIELD_SYNTAX: FieldSyntax = {
  keys: { prompt: 'title', value: 'value', type: 'type', required: 'required', regexp: 'pattern' },
  reserved: ['array', 'object'],
};

/** An entry of an item, whose value is state. Its `type`, where there is one, is no HTML input type. */
export const DISPLAY_SYNTAX: FieldSyntax = {
  keys: { prompt: 'title' },
  reserved: ['value', 'array', 'object'],
};

/** The key of this format in a resource's `shape`. */
export const SHAPE_KEY = 'collection-json';

/** What a resource remembers of the document that it was read from. */
export interface Shape {
  version?: unknown;
  /** The `href` that a `self` link overruled. As a link, it moves with the others under a server's `base`. */
  address?: Link | undefined;
  /** Whether `total` was a member of the collection, as ChRIS writes it. */
  hasTotal?: boolean | undefined;
  /** Whether the document was a filled-in template. */
  isRequest?: boolean | undefined;
}

export function shapeOf(resource: { shape?: Readonly<Members> | undefined }): Shape {
  return resource.shape?.[SHAPE_KEY] ?? {};
}
