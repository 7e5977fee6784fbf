export { Curies, relKey } from './curies/curies.ts';
export { relExpander } from './curies/scope.ts';
export type {
  DecodeOptions,
  ParseOptions,
  Parser,
  Problem,
  SerializeOptions,
  Serializer,
  SilentPage,
  Submission,
} from './format.ts';
export type { AttributeInput, Attributes, AttributeValue } from './link/attributes.ts';
export type {
  EvolvableLinkInterface,
  EvolvableLinkProviderInterface,
  LinkInterface,
  LinkProviderInterface,
  LinkSource,
  Stringable,
} from './link/interfaces.ts';
export { Link } from './link/link.ts';
export { LinkSet } from './link/link-set.ts';
export { LocalizedText } from './link/localized-text.ts';
export type { Rel } from './link/rel.ts';
export { resolveLink } from './link/resolve-link.ts';
export { LinksError, type LinksErrorCode, type LinksErrorDetails, type RequestFault } from './links-error.ts';
export { Action, type ActionInit } from './resource/action.ts';
export type { Choice, Choices, Field } from './resource/field.ts';
export type { Embedded, Identity, ResourceInit, Shape } from './resource/init.ts';
export { Resource } from './resource/resource.ts';
export { expandLink } from './templates/expand-link.ts';
export { UriTemplate } from './templates/uri-template.ts';
export type { RequiredVariable, TemplateVariables } from './templates/variables.ts';
