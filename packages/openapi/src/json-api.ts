// The shapes of JSON:API's documents.
import type {
  DescribedAction,
  DescribedKind,
  DescribedRelation,
  DescribedRoute,
  DescribedSchema,
} from '@links/contract/description';
import { totalsOf } from './flat-formats.ts';
import { isOpen, listOf, mapValues, objectOf, type Schema, type Schemas, TEXT } from './schemas.ts';

const META = { type: 'object', additionalProperties: true };

/** The format has its own `id` and `type`, and its schema takes only names that can stand in a URL. */
function isFieldName(name: string): boolean {
  return (
    /^[a-z\d](?:[\w-]*[a-z\d])?$/i.test(name) && !['id', 'type', 'links', 'relationships'].includes(name)
  );
}

/** An object of these fields. It stays open if the writer may add one under another name. */
function fieldsOf(fields: Record<string, Schema>, required: string[], mayHaveMore: boolean): Schema {
  const named = Object.entries(fields).filter(([name]) => isFieldName(name));
  const isClosed = !mayHaveMore && Object.keys(fields).every((name) => name === 'id' || isFieldName(name));
  const schema = objectOf(Object.fromEntries(named), required.filter(isFieldName));
  return { ...schema, additionalProperties: !isClosed };
}

function links(schemas: Schemas): Schema {
  const link = { type: 'object', properties: { href: TEXT, title: TEXT }, required: ['href'] };
  return schemas.named('jsonApiLinks', 'JsonApiLinks', () => ({
    type: 'object',
    description: 'Links by their name.',
    additionalProperties: { oneOf: [TEXT, link, { type: 'null' }] },
  }));
}

function linkageOf({ target, isMany }: DescribedRelation): Schema {
  const identifier = objectOf({ type: { const: target.type }, id: TEXT, meta: META }, ['type', 'id']);
  // A to-one is null too where the caller may not see its record.
  return isMany ? listOf(identifier) : { oneOf: [identifier, { type: 'null' }] };
}

function resourceObject(kind: DescribedKind, schemas: Schemas): Schema {
  const { type, state, relations } = kind;
  const members = schemas.ofMembers(state, schemas.nameOf(kind));
  const required = schemas.requiredOf(kind).filter(isFieldName);
  const relationships = mapValues(relations, (relation) =>
    objectOf({ data: linkageOf(relation), links: links(schemas), meta: META }),
  );
  const properties = {
    type: { const: type },
    id: TEXT,
    attributes: fieldsOf(members, required, !!state && isOpen(state)),
    // A relation that has a member's name is sent under another.
    relationships: fieldsOf(
      relationships,
      [],
      [...relations.keys()].some((name) => state?.members.has(name)),
    ),
    links: links(schemas),
    meta: META,
  };
  const schema = objectOf(properties, ['type', 'id', ...(required.length ? ['attributes'] : [])]);
  return { title: schemas.nameOf(kind), ...schema };
}

function kindAt(path: string, root: DescribedKind): DescribedKind {
  return path.split('.').reduce((kind, step) => (kind.relations.get(step) as DescribedRelation).target, root);
}

export function jsonApiReply(route: DescribedRoute, schemas: Schemas): Schema {
  const { gives, items, query } = route;
  const root = (items ?? gives) as DescribedKind;
  const primary = resourceObject(root, schemas);
  const included = [...new Set(query.include.map((path) => kindAt(path, root)))];
  const listState = items && gives && schemas.ofMembers(gives.state, schemas.nameOf(gives));
  const properties = {
    data: items ? listOf(primary) : primary,
    ...(included.length > 0 && {
      included: listOf({ anyOf: included.map((kind) => resourceObject(kind, schemas)) }),
    }),
    links: links(schemas),
    meta: { ...META, properties: { ...listState, ...totalsOf(route) } },
  };
  return objectOf(properties, ['data']);
}

/** An action's input as a resource object. `name` is that of the input's own schema. */
export function jsonApiBody(action: DescribedAction, name: string, schemas: Schemas): Schema {
  const { subject, edits } = action;
  const input = action.input as DescribedSchema;
  const isRelation = (member: string): boolean => subject.relations.has(member);
  const required = [...input.members.values()]
    .filter(({ isRequired }) => isRequired)
    .map((each) => each.name);
  const members = Object.entries(schemas.ofMembers(input, name));
  const relations = [...subject.relations].filter(([relation]) => input.members.has(relation));
  const attributes = fieldsOf(
    Object.fromEntries(members.filter(([member]) => !isRelation(member))),
    required.filter((member) => !isRelation(member)),
    isOpen(input),
  );
  const relationships = fieldsOf(
    mapValues(relations, (relation) => objectOf({ data: linkageOf(relation) }, ['data'])),
    required.filter(isRelation),
    false,
  );
  const hasId = edits || input.members.has('id');
  const data = objectOf(
    { type: { const: subject.type }, ...(hasId && { id: TEXT }), attributes, relationships, meta: META },
    [
      'type',
      ...(edits ? ['id'] : []),
      ...(attributes.required ? ['attributes'] : []),
      ...(relationships.required ? ['relationships'] : []),
    ],
  );
  return objectOf({ data }, ['data']);
}

export function jsonApiErrors(schemas: Schemas): Schema {
  const source = objectOf({ pointer: TEXT, parameter: TEXT, header: TEXT });
  const error = {
    type: 'object',
    properties: { status: TEXT, code: TEXT, title: TEXT, detail: TEXT, source },
    required: ['status', 'title'],
  };
  return schemas.named('jsonApiErrors', 'JsonApiErrors', () => ({
    type: 'object',
    description: 'Why a request was refused.',
    properties: { errors: listOf(error) },
    required: ['errors'],
  }));
}
