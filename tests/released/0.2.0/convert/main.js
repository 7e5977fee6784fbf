// Writes one resource in some formats and reads each back.
// Usage: npm start -- [FILE ...] [FORMAT ... | all]. With a file, it does that for the file's resource.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Action, Link, LinksError, Resource } from '@links/core';
import { detectFormat } from './detect.js';
import { formats } from './formats.js';

const order = new Resource({
  state: { id: 7, status: 'open' },
  links: [
    new Link('/orders/7', 'self'),
    new Link('/orders/8', 'next', { title: 'Next order' }),
    new Link('/orders{?status}', 'search'),
  ],
  actions: [new Action({ name: 'delete', method: 'DELETE' })],
});

/** A document's text may hold control characters, which must not reach the terminal. */
function print(text) {
  console.log(
    text.replace(/(?![\n\t])\p{Cc}/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

function printWarning({ code, message }) {
  print(`  ${code === 'lossy' ? 'lost' : 'skipped'}: ${message}`);
}

function printLinks(label, resource) {
  print(`  ${label} ${resource.links.size} link(s)`);
  for (const { rels, href, title } of resource.links) {
    print(`    ${rels.join(' ')} → ${href}${title === undefined ? '' : ` ${JSON.stringify(title)}`}`);
  }
}

function readFile(name) {
  // npm runs scripts in the project's root; INIT_CWD is where the command was typed.
  const bytes = readFileSync(resolve(process.env.INIT_CWD ?? '', name));
  const format = detectFormat(name, bytes);
  print(`── ${name}, as ${format.name}`);
  const resource = format.parser.parse(bytes, { onWarning: printWarning });
  printLinks('read', resource);
  return resource;
}

function show(resource, format) {
  const warnings = [];
  const options = { onWarning: (warning) => warnings.push(warning) };
  const text = format.serializer.serialize(resource, options);
  const headers = new Headers(format.serializer.headers?.(resource, options));
  print(`\n── ${format.name}`);
  for (const [name, value] of headers) print(`${name}: ${value}`);
  print(
    format === formats.page
      ? `(${text.length} characters: \`npm run example:server\` shows pages like it)`
      : text,
  );
  const back = format.parser.parse(text, { ...options, headers });
  warnings.forEach(printWarning);
  printLinks('read back', back);
}

const MAIN_FORMATS = ['hal', 'header', 'html'];
const words = process.argv.slice(2);
const isFormat = (word) => word === 'all' || Object.hasOwn(formats, word);
const asked = words.includes('all') ? Object.keys(formats) : words.filter(isFormat);
const names = words.filter((word) => !isFormat(word));

for (const name of names.length ? names : [undefined]) {
  try {
    const resource = name === undefined ? order : readFile(name);
    for (const id of asked.length ? asked : MAIN_FORMATS) show(resource, formats[id]);
  } catch (error) {
    if (!LinksError.is(error) && !error.syscall) throw error;
    console.error(`${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
if (!asked.length) {
  const others = Object.keys(formats).filter((id) => !MAIN_FORMATS.includes(id));
  print(`\nOther formats: npm start -- [FILE] all, or any of\n  ${others.join(' ')}`);
}
