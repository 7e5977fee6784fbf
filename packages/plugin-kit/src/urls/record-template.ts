import { UriTemplate } from '@links/core';
import { ownValue } from '../records.ts';
import { type HrefTemplate, hrefTemplate } from './href-template.ts';

type Read<Source> = (source: Source, name: string) => unknown;

export interface RecordTemplate extends HrefTemplate {
  /** `expand`, with the values that `read` finds in a source, such as a record. */
  expandFrom<Source>(source: Source, read: Read<Source>): string;
}

const WORD = /^[\w-]+$/;

/** An `hrefTemplate` to expand for each of many records, whose ids mostly need no escape and cannot stray. */
export function recordTemplate(text: string): RecordTemplate {
  const template = hrefTemplate(text);
  // Literals and names take turns here. There are none if an expression is more than a bare name.
  const pieces = /\{(?!\w+\})/.test(text)
    ? []
    : text.split(/[{}]/).map((piece, index) => (index % 2 ? piece : new UriTemplate(piece).expand()));

  function expandWords<Source>(source: Source, read: Read<Source>): string | undefined {
    let href = pieces[0];
    for (let index = 1; index < pieces.length; index += 2) {
      const value = read(source, pieces[index] as string);
      if (!(typeof value === 'string' ? WORD.test(value) : Number.isSafeInteger(value))) return;
      href += `${value}${pieces[index + 1]}`;
    }
    return href;
  }

  return {
    ...template,
    expand: (values = {}) => expandWords(values, ownValue) ?? template.expand(values),
    expandFrom: (source, read) =>
      expandWords(source, read) ??
      template.expand(new Map(template.variables.map((name) => [name, read(source, name)]))),
  };
}
