// No id is read from an href. So a record that a body embeds may not name, by its `self`, one that the write would miss.
import type { RequestBody } from '@links/http';
import type { Violation } from '@links/plugin-kit';
import type { Join, Model } from './model.ts';
import { typeOf } from './query.ts';
import { resourceOf, type Site } from './read.ts';
import { Reader } from './reader.ts';
import { type Row, textOf } from './store.ts';
import { typedValue } from './values.ts';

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

/** The violation of the first relation that embeds a record which it neither has nor is given by id. */
export async function strayCopyIn(
  site: Site,
  context: unknown,
  subject: Model,
  body: RequestBody,
  input: Row,
  edited?: Row,
): Promise<Violation | undefined> {
  for (const join of subject.joins) {
    const given = input[join.name] ?? (join.key ? input[join.key] : undefined);
    const selves = edited || given != null ? body.selvesOf(join.name) : [];
    if (!selves.length) continue;
    const known = new Set(await hrefsOf(site, new Reader(context), subject, join, given, edited));
    // Ours may have been sent under a `base`.
    const lengths = [...new Set([...known].map(({ length }) => length))];
    if (selves.every((self) => lengths.some((length) => known.has(self.slice(-length))))) continue;
    const message = 'A link cannot change it: give the id of the record instead, or leave it out';
    return { field: join.name, rule: 'type', message };
  }
}
