import type { Action, Resource, SerializeOptions } from '@links/core';
import { setOwn, warn } from '@links/plugin-kit';
import { countAction, distinctByName, writeAttributes } from '@links/plugin-kit/forms';
import { targetFor } from './target.ts';
import { type Members, SHAPE_KEY, type Shape, TEMPLATE_KEYS } from './vocabulary.ts';
import { writeProperty } from './write-fields.ts';

function writeTemplate(action: Action, target: string | undefined, options?: SerializeOptions): Members {
  countAction(action, target, options);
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
export function writeTemplates(resource: Resource<object>, options?: SerializeOptions): Members {
  const untargeted = new Set((resource.shape?.[SHAPE_KEY] as Shape | undefined)?.untargeted);
  const self = targetFor(resource.getLink('self'));
  const templates: Members = {};
  for (const action of distinctByName(resource.actions, 'action', options)) {
    const target = action.href ?? (untargeted.has(action.name) ? undefined : self);
    setOwn(templates, action.name, writeTemplate(action, target, options));
  }
  return templates;
}
