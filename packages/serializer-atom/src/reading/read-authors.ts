import type { XmlElement } from '@links/plugin-kit/xml';
import type { AtomPerson } from '../types.ts';
import { type Context, resolveUriAt, within } from './read-base.ts';
import { childFinder, type Find } from './read-names.ts';
import { firstText } from './read-text.ts';

/** By preference. A podcast often has several of them for one author. */
const AUTHOR_ELEMENTS = ['atom:author', 'rss:author', 'dc:creator', 'itunes:author', 'rss:managingeditor'];

/** RSS writes `ida@example.com (Ida Marsh)`, or the address alone. */
const EMAIL_FIRST = /^<?(?<email>[^\s@<(]+@[^\s@(>]+)>?(?:\s*\((?<name>.+)\))?$/s;
/** Many feeds write `Ida Marsh <ida@example.com>`, as mail does, or `Ida Marsh (ida@example.com)`. */
const NAME_FIRST = /^(?<name>.*)[<(](?<email>[^\s@<(]+@[^\s@<(>)]+)[>)]$/s;

function personFromText(text: string): AtomPerson {
  const parts = (EMAIL_FIRST.exec(text) ?? NAME_FIRST.exec(text))?.groups;
  const [name, email] = [parts?.name?.trim(), parts?.email];
  if (!email) return text ? { name: text } : {};
  return name ? { name, email } : { email };
}

function readPerson(element: XmlElement, outer: Context): AtomPerson {
  outer.coverage.add(element, []);
  if (!element.children.length) return personFromText(element.text.trim());
  const context = within(element, outer);
  const find = childFinder(element, context.dialect);
  const person: AtomPerson = {};
  for (const key of ['name', 'email'] as const) {
    const text = firstText(find(`atom:${key}`, `rss:${key}`), context);
    if (text !== undefined) person[key] = text;
  }
  const [address] = find('atom:uri', 'atom:url');
  const uri = address && firstText([address], context);
  if (address && uri !== undefined) person.uri = resolveUriAt(address, uri, context);
  context.coverage.finish(element, context.dialect);
  return person;
}

export function readAuthors(find: Find, context: Context): AtomPerson | AtomPerson[] | undefined {
  for (const name of AUTHOR_ELEMENTS) {
    const people = find(name)
      .map((element) => readPerson(element, context))
      .filter((person) => Object.keys(person).length);
    if (people.length) return people.length > 1 ? people : people[0];
  }
}
