import type { Resource } from '@links/core';
import { warnParts } from '@links/plugin-kit';
import type { JsonApiDocument, JsonApiResource } from '../document.ts';
import { Relationships } from './relationships.ts';
import { notesOf, type Refer, writeLinkage } from './write-linkage.ts';
import { writeLinks } from './write-links.ts';
import { type Writing, warnLoss, writeMeta } from './writing.ts';

/**
 * Adds a resource's relationships and links to its object. Only the root has a `document` to put links in.
 */
export function writeRelations(
  resource: Resource,
  object: JsonApiResource,
  document: JsonApiDocument | undefined,
  refer: Refer,
  writing: Writing,
): Relationships {
  warnParts(resource, { except: ['state', 'embedded'] }, writing.options);
  if (resource.state._documentMeta !== undefined)
    warnLoss('the _documentMeta of an embedded resource', 'only the root has one', writing);

  const relationships = new Relationships(object, writing);
  writeLinkage(resource, relationships, refer, writing);
  writeLinks({ resource, document, object, relationships }, writing);
  for (const [rel, note] of notesOf(resource) ?? []) {
    if (Object.hasOwn(resource.embedded, rel)) continue;
    const meta = writeMeta(note.meta, "a relationship's meta", writing);
    if (meta) (relationships.of(rel) ?? relationships.add(rel)).object.meta = meta;
  }
  return relationships;
}
