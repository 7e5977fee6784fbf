import type { SerializeOptions } from '@links/core';
import { checkDepth, countExpansion, isRecord, pointerTo, toJsonData, warn } from '@links/plugin-kit';
import { escapeXml, isXmlName } from '@links/plugin-kit/xml';
import { indentAt } from './indent.ts';
import { XSI_NAMESPACE } from './namespaces.ts';

/** What an element counts for beside its name: its markup, and the memory of a line. */
const ELEMENT_SIZE = 48;

/** Adds a resource's state to `lines`, as elements at this depth. */
export function writeState(state: object, depth: number, lines: string[], options?: SerializeOptions): void {
  const lose = (at: string, reason: string): void =>
    warn(options, 'lossy', `Left out the state at ${at}: ${reason}`, at);

  function writeMembers(record: Record<string, unknown>, parent: string, level: number): void {
    checkDepth(level, { maxDepth: Infinity }, parent);
    for (const [name, value] of Object.entries(record)) {
      const at = pointerTo(parent, name);
      if (!isXmlName(name)) lose(at, 'its key is no XML name');
      else if (!parent && /^(?:link|resource)$/i.test(name)) lose(at, 'its key is reserved');
      else if (!Array.isArray(value)) writeValue(name, value, at, level);
      else if (!value.length) lose(at, 'XML has no empty list');
      else writeList(name, value, at, level);
    }
  }

  function writeList(name: string, list: unknown[], at: string, level: number): void {
    countExpansion(
      (list.length - 1) * (ELEMENT_SIZE + 2 * name.length),
      'The elements of lists',
      options,
      at,
    );
    for (const [index, member] of list.entries()) writeValue(name, member, pointerTo(at, index), level);
  }

  function writeValue(name: string, value: unknown, at: string, level: number): void {
    const indent = indentAt(level, options);
    if (value === null) {
      lines.push(`${indent}<${name} xmlns:xsi="${XSI_NAMESPACE}" xsi:nil="true"/>`);
    } else if (Array.isArray(value)) {
      lose(at, 'XML has no list of lists');
    } else if (isRecord(value)) {
      const start = lines.push(`${indent}<${name}>`);
      writeMembers(value, at, level + 1);
      if (lines.length > start) {
        lines.push(`${indent}</${name}>`);
      } else {
        lines.pop();
        lose(at, 'XML has no empty object');
      }
    } else {
      lines.push(`${indent}<${name}>${escapeXml(`${value}`, options)}</${name}>`);
    }
  }

  writeMembers(toJsonData(state) as Record<string, unknown>, '', depth);
}
