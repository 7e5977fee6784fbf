// What a document says, piece by piece, by readers that share no code with ours.
import { SaxesParser } from 'saxes';

/** Each scalar, empty list and empty object: its JSON pointer, its keys without the indexes, and its value. */
export function jsonFacts(text) {
  const facts = [];
  (function visit(value, pointer, keys) {
    const members = typeof value === 'object' && value ? Object.entries(value) : [];
    if (!members.length) facts.push({ pointer, path: keys.join('/'), value });
    for (const [key, member] of members) {
      const step = key.replaceAll('~', '~0').replaceAll('/', '~1');
      visit(member, `${pointer}/${step}`, Array.isArray(value) ? keys : [...keys, key]);
    }
  })(JSON.parse(text), '', []);
  return facts;
}

/**
 * Each attribute, and each element with its trimmed text. `names` lead there as the document spells them, and `path`
 * has the same without prefixes: `feed/link/@href`. Declarations of namespaces say nothing of their own.
 */
export function xmlFacts(text) {
  const facts = [];
  const open = [];
  const parser = new SaxesParser({ xmlns: true });
  const add = (names, path, value) => facts[facts.push({ names, path, value }) - 1];
  parser.on('opentag', ({ name, local, attributes }) => {
    const outer = open.at(-1);
    const element = add([...(outer?.names ?? []), name], outer ? `${outer.path}/${local}` : local, '');
    open.push(element);
    for (const each of Object.values(attributes)) {
      if (!/^xmlns\b/.test(each.name))
        add([...element.names, each.name], `${element.path}/@${each.local}`, each.value);
    }
  });
  const addText = (part) => {
    if (open.length) open.at(-1).value += part;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    element.value = element.value.trim();
  });
  parser.write(text).close();
  return facts;
}

/** The facts of `original` that `written` lacks. One that is there twice must be written twice. */
export function missingFrom(written, original) {
  const keyOf = ({ path, value }) => JSON.stringify([path, value]);
  const counts = new Map();
  for (const key of written.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return original.filter((fact) => {
    const count = counts.get(keyOf(fact)) ?? 0;
    counts.set(keyOf(fact), count - 1);
    return count <= 0;
  });
}
