/** What a document describes. An embedded resource that is no collection is an `item`. */
export type Role = 'collection' | 'resource' | 'item';

/** The root keys that are not state. */
export const KEYWORDS: readonly string[] = [
  '_links',
  '_embedded',
  '_schema',
  '_properties',
  '_actions',
  '_fields',
];

/** The actions of a document that has no `_actions`. When it has them, they are the whole list. */
export function defaultActions(role: Role): string[] {
  if (role === 'collection') return ['create'];
  return role === 'resource' ? ['update', 'delete'] : ['delete'];
}

/** From the profile's ALPS description. Any other action must name its method. */
export function defaultMethod(action: string): string | undefined {
  if (action === 'create') return 'POST';
  if (action === 'update') return 'PUT';
  return action === 'delete' ? 'DELETE' : undefined;
}

/** The properties of a `Field` by the kind of value that they take. On the wire their names are lower case. */
export const FIELD_PROPERTIES = {
  type: 'text',
  title: 'text',
  value: 'any',
  required: 'flag',
  readOnly: 'flag',
  pattern: 'text',
  min: 'bound',
  max: 'bound',
  step: 'bound',
  minLength: 'count',
  maxLength: 'count',
} as const;

export type FieldProperty = keyof typeof FIELD_PROPERTIES;

/** The property that a key on the wire stands for, in any case. */
export function fieldProperty(key: string): FieldProperty | undefined {
  const wanted = key.toLowerCase();
  return (Object.keys(FIELD_PROPERTIES) as FieldProperty[]).find((name) => name.toLowerCase() === wanted);
}

/** The keys of an action on the wire that are not its attributes. */
export const ACTION_KEYS: readonly string[] = ['href', 'templated', 'method', 'title', 'contentType'];
