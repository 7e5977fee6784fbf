// Prints the minified and gzipped size of a browser bundle for single imports. Build first.
// Fails when one is past its budget, or holds code that it should not.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const READING = /\/(?:parse|scan|read-|decode\.|json-fault|linkset-json-parse)/;
const WRITING = /\/(?:serialize\.|serialize-|write-|links-of|attribute-values|page\/|linkset-json-serialize)/;
const LINK = /core\/dist\/link\.js/;
const RESOURCE = /core\/dist\/resource\.js/;
const HTML_PARSER = ['htmlparser2', 'entities'];

/** [exports by package, budget in bytes, files that it must not hold, further packages that it may hold] */
const BUNDLES = [
  [{ core: 'Link' }, 1400, [RESOURCE]],
  [{ core: 'UriTemplate' }, 2020, [LINK], ['url-template']],
  [{ 'serializer-link-header': 'parseLinkHeader' }, 3200, [WRITING, RESOURCE]],
  [{ 'serializer-link-header': 'serializeLinkHeader' }, 2330, [READING, LINK]],
  [{ 'serializer-html': 'serializeHtmlLinks' }, 2060, [READING, LINK, /page\//]],
  [{ 'serializer-html': 'linksFromDom' }, 2700, [WRITING, RESOURCE]],
  [{ 'serializer-html': 'parseHtmlLinks' }, 25_200, [WRITING, RESOURCE], HTML_PARSER],
  [{ 'serializer-html': 'renderPage' }, 10_150, [READING], ['url-template']],
  [{ 'serializer-hal': 'parseHal' }, 4800, [WRITING]],
  [{ 'serializer-hal': 'serializeHal' }, 5480, [READING]],
  [{ 'serializer-hal-xml': 'parseHalXml' }, 10_000, [WRITING], ['@rgrove/parse-xml']],
  [{ 'serializer-hal-xml': 'serializeHalXml' }, 5820, [READING]],
  [{ 'collection-hal': 'parseCollectionHal' }, 6170, [WRITING], ['serializer-hal']],
  [{ 'collection-hal': 'validate' }, 2200, [READING, WRITING, LINK]],
  [{ 'gc-embed': 'parseGc' }, 6500, [WRITING], ['serializer-hal', 'serializer-link-header']],
  [{ 'gc-embed': 'withEmbedding' }, 5380, [RESOURCE]],
  [{ http: 'respond' }, 7120, [], ['serializer-link-header']],
  [
    { client: 'createClient', 'serializer-hal': 'halParser' },
    10_000,
    [WRITING],
    ['serializer-link-header', 'url-template'],
  ],
];

function bundle(exports) {
  const contents = Object.entries(exports)
    .map(([name, member]) => `export { ${member} } from '@links/${name}';`)
    .join('\n');
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles, metafile } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    code: outputFiles[0].contents,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file),
  };
}

function packageOf(file) {
  return /.*(?:node_modules|^packages)\/((?:@[^/]+\/)?[^/]+)/.exec(file)[1];
}

console.log('| import | minified | gzipped | budget |\n|---|---|---|---|');
for (const [exports, budget, forbidden, further = []] of BUNDLES) {
  const name = Object.values(exports)
    .map((member) => `\`${member}\``)
    .join(' with ');
  const { code, files } = bundle(exports);
  const size = gzipSync(code).length;
  console.log(
    `| ${[name, ...[code.length, size, budget].map((bytes) => bytes.toLocaleString('en'))].join(' | ')} |`,
  );

  const allowed = ['core', 'plugin-kit', ...Object.keys(exports), ...further];
  const strays = files.filter(
    (file) => !allowed.includes(packageOf(file)) || forbidden.some((pattern) => pattern.test(file)),
  );
  if (size > budget) console.error(`${name} is ${size - budget} bytes past its budget`);
  if (strays.length) console.error(`${name} pulls in ${strays.join(', ')}`);
  if (size > budget || strays.length) process.exitCode = 1;
}
