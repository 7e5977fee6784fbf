import type { Action, Field, LinkSource, Resource, SerializeOptions, Serializer } from '@links/core';
import { isRecord, setOwn, toJsonData, warn, writeJson } from '@links/plugin-kit';
import { distinctByName, writeAttributes, writeField } from '@links/plugin-kit/forms';
import { TRUE_OR_FALSE } from '@links/plugin-kit/internal';
import type { HalSerializeOptions } from '@links/serializer-hal';
import { writeHalResource } from '@links/serializer-hal/profile';
import type { HalFormsDocument } from './document.ts';
import { targetFor } from './target.ts';
import {
  FIELD_SYNTAX,
  impliedStep,
  type Members,
  mayBeSize,
  meansAbsent,
  RANGE_OR_SIZE,
  SHAPE_KEY,
  type Shape,
  spellsBoolean,
  TEMPLATE_KEYS,
} from './vocabulary.ts';
import { writeOptions } from './write-choices.ts';

/** A field without what its `options` say: the choices, a selection that is a list, and that it takes a list. */
function withoutOptions(
  { choices, value, attributes, ...field }: Field,
  offered: Members | undefined,
): Field {
  if (!offered) return { ...field, value, attributes };
  const rest: Members = { ...attributes };
  if (isRecord(rest.options)) delete rest.options;
  if (rest.multiple === true && offered.maxItems !== 1) delete rest.multiple;
  return { ...field, value: Array.isArray(value) ? undefined : value, attributes: rest } as Field;
}

/** One member of a template's `properties`. */
function writeProperty(field: Field, options?: SerializeOptions): Members {
  const offered = field.choices && writeOptions(field, field.choices, options);
  const property = writeField(field.choices ? withoutOptions(field, offered) : field, FIELD_SYNTAX, options);
  for (const key of Object.keys(property)) {
    if (!meansAbsent(key, property[key])) continue;
    warn(options, 'lossy', `Left out the empty ${key} of field "${field.name}"`);
    delete property[key];
  }
  const step = impliedStep(property.type);
  if (step && property.step === 'any' && !mayBeSize({ ...property, step: undefined })) delete property.step;
  else if (step) property.step ??= step;
  if (property.type === RANGE_OR_SIZE) property.type = 'range';
  if (property.type === TRUE_OR_FALSE) delete property.type;
  if (offered) property.options = offered;
  // Here the text is what the box sends once it is ticked.
  if (property.value === 'true' && spellsBoolean(property)) property.checked = false;
  return property;
}

function writeTemplate(action: Action, target: string | undefined, options?: SerializeOptions): Members {
  const owner = `action "${action.name}"`;
  const template: Members = { method: action.method };
  for (const [key, text] of Object.entries({
    target,
    title: action.title,
    contentType: action.contentType,
  })) {
    if (text) template[key] = text;
    else if (text === '') warn(options, 'lossy', `Left out the empty ${key} of ${owner}`);
  }
  template.properties = action.fields.map((field) => writeProperty(field, options));
  writeAttributes(template, action.attributes, TEMPLATE_KEYS, owner, options);
  return template;
}

/**
 * The value of `_templates`. An action with no href gets `self` as its target: without one, ketting submits to the
 * URL that it asked, which after a POST is the collection's. A template that was read without one stays so.
 */
function writeTemplates(resource: Resource<object>, depth: number, options?: SerializeOptions): Members {
  const untargeted = new Set((resource.shape?.[SHAPE_KEY] as Shape | undefined)?.untargeted);
  const self = targetFor(resource.getLink('self'));
  const templates: Members = {};
  for (const action of distinctByName(resource.actions, 'action', options)) {
    const target = action.href ?? (untargeted.has(action.name) ? undefined : self);
    // Clients would send it to the URL of the document, which is the parent's.
    if (depth && !action.href && !self)
      warn(
        options,
        'lossy',
        `Left out action "${action.name}": it has no href, and its resource no self link`,
      );
    else setOwn(templates, action.name, writeTemplate(action, target, options));
  }
  return templates;
}

function writeDocument(source: Resource<object> | LinkSource, options?: HalSerializeOptions): object {
  return writeHalResource(source, options, {
    reserved: ['_templates'],
    carries: ['actions'],
    write: (resource, depth) =>
      resource.actions.length ? { _templates: writeTemplates(resource, depth, options) } : undefined,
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
