export { Action, type ActionInit } from './action.ts';
export type { AttributeInput, Attributes, AttributeValue } from './attributes.ts';
export { Curies } from './curies.ts';
export { expandLink } from './expand-template.ts';
export type { Field } from './field.ts';
export type { ParseOptions, Parser, SerializeOptions, Serializer } from './format.ts';
export type {
  EvolvableLinkInterface,
  EvolvableLinkProviderInterface,
  LinkInterface,
  LinkProviderInterface,
  LinkSource,
  Stringable,
} from './interfaces.ts';
export { Link } from './link.ts';
export { LinkSet } from './link-set.ts';
export { LinksError, type LinksErrorCode, type LinksErrorDetails } from './links-error.ts';
export { LocalizedText } from './localized-text.ts';
export type { Rel } from './rel.ts';
export { resolveLink } from './resolve-link.ts';
export { type Embedded, Resource, type ResourceInit } from './resource.ts';
export { UriTemplate } from './uri-template.ts';
