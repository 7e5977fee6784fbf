// No id is read from an href. So a body may not name, by a link or an embedded `self`, a record that the write would miss.
import type { LinkSet } from '@links/core';
import type { RequestBody } from '@links/http';
import { isRecord, type Violation } from '@links/plugin-kit';
import { type Join, joinNamed, type Model } from './model.ts';
import { typeOf } from './query.ts';
import { resourceOf, type Site } from './read.ts';
import { Reader } from './reader.ts';
import { type Row, textOf } from './store.ts';
import { typedValue } from './values.ts';

/** A schema's words for an embedded copy with no id, such as "expected number", would name no cure. */
export function explainCopy(subject: Model, submitted: Row, violation: Violation): Violation {
  const join = joinNamed(subject, violation.field);
  if (!join || ![submitted[violation.field]].flat().some(isRecord)) return violation;
  return { ...violation, message: 'An embedded copy shows no id: give the id instead, or leave it out' };
}

/** The hrefs of the records that a relation has in the `edited` row, and of those that the input gives it. */
async function hrefsOf(site: Site, reader: Reader, subject: Model, join: Join, given: unknown, edited?: Row) {
  const { name, target } = join;
  const ids = [given ?? []].flat().map((id) => typedValue(textOf(id), typeOf(subject, name)));
  const named = await reader.records(target, await reader.withIds(target, ids), []);
  const [current] = edited ? await reader.records(subject, [edited], [name]) : [];
  const records = [...named, ...([current?.[name] ?? []].flat() as Row[])];
  return records.flatMap(
    (record) => resourceOf(site, reader, target.kind.name, record).getLink('self')?.href ?? [],
  );
}

/** The violation of the first relation that embeds or links what it neither has nor is given by id. */
export async function strayCopyIn(
  site: Site,
  context: unknown,
  subject: Model,
  body: RequestBody,
  input: Row,
  edited?: Row,
  links?: LinkSet,
): Promise<Violation | undefined> {
  for (const join of subject.joins) {
    const given = input[join.name] ?? (join.key ? input[join.key] : undefined);
    if (!edited && given == null) continue;
    // Ours may have been sent under a `base`.
    const isOwn = (href: string) => links?.getLinksByRel(join.name).some((own) => href.endsWith(own.href));
    const hrefs = [...body.selvesOf(join.name), ...body.linksOf(join.name).filter((href) => !isOwn(href))];
    if (!hrefs.length) continue;
    const known = new Set(await hrefsOf(site, new Reader(context), subject, join, given, edited));
    const lengths = [...new Set([...known].map(({ length }) => length))];
    if (hrefs.every((href) => lengths.some((length) => known.has(href.slice(-length))))) continue;
    const message = 'A link cannot change it: give the id of the record instead, or leave it out';
    return { field: join.name, rule: 'type', message };
  }
}
