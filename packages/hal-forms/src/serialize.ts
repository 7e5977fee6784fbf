import type { LinkSource, Resource, Serializer } from '@links/core';
import { toJsonData, withCeiling, writeJson } from '@links/plugin-kit';
import type { HalSerializeOptions } from '@links/serializer-hal';
import { writeHalResource } from '@links/serializer-hal/profile';
import type { HalFormsDocument } from './document.ts';
import { writeTemplates } from './write-actions.ts';

function writeDocument(source: Resource<object> | LinkSource, given?: HalSerializeOptions): object {
  const options = withCeiling(given);
  return writeHalResource(source, options, {
    reserved: ['_templates'],
    carries: ['actions'],
    write: (resource) =>
      resource.actions.length ? { _templates: writeTemplates(resource, options) } : undefined,
  });
}

/** Writes a resource, or bare links, as HAL-FORMS: HAL, with each resource's actions as its templates. */
export function serializeHalForms(
  source: Resource<object> | LinkSource,
  options?: HalSerializeOptions,
): string {
  return writeJson(writeDocument(source, options));
}

/** The document that `serializeHalForms` writes, as an object of your own to change or to hand to a framework. */
export function toHalForms(
  source: Resource<object> | LinkSource,
  options?: HalSerializeOptions,
): HalFormsDocument {
  return toJsonData(writeDocument(source, options)) as HalFormsDocument;
}

/** Writes `application/prs.hal-forms+json`. */
export const halFormsSerializer: Serializer = {
  mediaTypes: ['application/prs.hal-forms+json'],
  serialize: serializeHalForms,
};
