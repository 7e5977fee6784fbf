import { type Action, type Field, type Link, Resource } from '@links/core';
import { isReference } from '@links/plugin-kit';
import { escapeLine } from './escape.ts';
import type { Format } from './formats.ts';
import { styled } from './terminal.ts';

type Row = [name: string, text: string];

/** A longer name stands out of its column, so that one URI does not push every row aside. */
const WIDEST_COLUMN = 24;

function table(rows: Row[], indent = ''): string[] {
  const width = rows.reduce((widest, [name]) => Math.max(widest, Math.min(name.length, WIDEST_COLUMN)), 0);
  return rows.map(([name, text]) =>
    `${indent}${styled('cyan', name.padEnd(width))}  ${escapeLine(text)}`.trimEnd(),
  );
}

function section(heading: string, lines: string[]): string[] {
  return lines.length ? ['', styled('bold', heading), ...lines] : [];
}

function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

function quoted(title: string | undefined): string | undefined {
  return title && JSON.stringify(title);
}

function linkRow(link: Link): Row {
  const type = link.getText('type');
  return [link.rels.join(' '), words(link.href, quoted(link.title), type && `(${type})`)];
}

function embeddedRow([rel, slots]: [string, Resource | readonly Resource[]]): Row {
  const members = Resource.is(slots) ? [slots] : slots;
  const present = members.filter(({ isPlaceholder, isError }) => !isPlaceholder && !isError).length;
  const named = members.filter(isReference).length;
  const errors = members.filter(({ isError }) => isError).length;
  const counts = [
    present && `${present} embedded`,
    named && `${named} only named`,
    errors && `${errors} failed`,
  ];
  return [rel, counts.filter(Boolean).join(', ') || 'empty'];
}

function fieldRow({ name, type = 'text', required }: Field): Row {
  return [name, required ? `${type}, required` : type];
}

function actionLines({ name, method, href, title, fields }: Action): string[] {
  return [
    ...table([[name, words(method, href, quoted(title))]], '  '),
    ...table(fields.map(fieldRow), '    '),
  ];
}

export function stateSection({ state }: Resource): string[] {
  const lines = Object.keys(state).length ? JSON.stringify(state, undefined, 2).split('\n') : [];
  return section(
    'state',
    lines.map((line) => `  ${escapeLine(line)}`),
  );
}

export function actionSection({ actions }: Resource): string[] {
  return section('actions', actions.flatMap(actionLines));
}

/** What a person wants to know of a resource, as lines for the terminal. */
export function overviewOf(resource: Resource, format: Format | undefined): string[] {
  const head: Row[] = [['format', format?.name ?? 'none: only the Link header was read']];
  if (format) head.push(['parser', format.importLine]);
  if (resource.title) head.push(['title', resource.title]);
  const relations = [
    ...resource.getLinks().map(linkRow),
    ...Object.entries(resource.embedded).map(embeddedRow),
  ];
  return [
    ...table(head),
    ...stateSection(resource),
    ...section('relations', table(relations, '  ')),
    ...actionSection(resource),
  ];
}
