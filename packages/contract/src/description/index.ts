// For packages that build on a description, such as a server or a generator of documents.
export type {
  Actions,
  Input,
  KindOf,
  Names,
  Output,
  Part,
  Relations,
  Target,
  ToMany,
  ToOne,
  Values,
} from '../inference.ts';
export type { Operator } from '../kinds.ts';
export { isSame } from '../values.ts';
export {
  type DescribedAction,
  type DescribedKind,
  type DescribedRelation,
  describeKinds,
  type Href,
} from './described-kind.ts';
export type { DescribedSchema, Member, ValueType } from './described-schema.ts';
export { type JsonSchema, resolveRef } from './json-schema.ts';
export { mayTransform } from './libraries.ts';
export { type DescribedRoute, hasRecords, type RouteQuery, relationHref, routesOf } from './routes.ts';
