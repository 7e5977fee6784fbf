// Prints the minified and gzipped size of a browser bundle for single imports. Build first.
// Fails when one is past its budget, or holds code that it should not.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const READING = /\/(?:reading\/|read-|scan-|(?<!templates\/)parse(?:-json)?\.js)/;
const WRITING = /\/(?:writing\/|write-|serialize[.-]|page\/)/;
/** The client writes JSON bodies, but no format. */
const WRITING_FORMATS = /\/(?:serialize[.-]|links-of|attribute-values|page\/)/;
const LINK = /core\/dist\/link\/link\.js/;
const RESOURCE = /core\/dist\/resource\/resource\.js/;
const DECODING = /plugin-kit\/dist\/reading\/(?:decode|json-|read-)/;
const CONTRACT_SERVER = /contract\/dist\/(?:server|description)\//;
/** The client converts the text of a form, but judges nothing. */
const VALUES = /plugin-kit\/dist\/values\/(?:constraints|judge|parse-values|untouched)/;
const HAL = ['serializer-hal'];
const HEADER = ['serializer-link-header'];
const XML_PARSER = ['@rgrove/parse-xml'];
const HTML_PARSER = ['htmlparser2', 'entities'];

const CLIENT = { client: 'createClient', 'serializer-hal': 'halParser' };
const CLIENT_PACKAGES = [...HEADER, 'url-template'];

/**
 * [exports by package, budget in bytes, files that it must not hold, further packages that it may hold]
 * A budget catches accidents: it is about 5% above the bundle.
 */
const BUNDLES = [
  [{ core: 'Link' }, 1600, [RESOURCE]],
  [{ core: 'UriTemplate' }, 2600, [LINK], ['url-template']],
  [{ 'serializer-link-header': 'hrefFromLinkHeader' }, 1620, [WRITING, LINK]],
  [{ 'serializer-link-header': 'parseLinkHeader' }, 4290, [WRITING, RESOURCE]],
  [{ 'serializer-link-header': 'serializeLinkHeader' }, 3330, [READING, LINK]],
  [{ 'serializer-link-template': 'parseLinkTemplate' }, 5800, [WRITING, RESOURCE], ['structured-headers']],
  [{ 'serializer-link-template': 'serializeLinkTemplate' }, 2800, [READING, LINK], ['structured-headers']],
  [{ 'serializer-html': 'serializeHtmlLinks' }, 3170, [READING, LINK, /page\//]],
  [{ 'serializer-html': 'linksFromDom' }, 3700, [WRITING, RESOURCE]],
  [{ 'serializer-html': 'parseHtmlLinks' }, 26_950, [WRITING, RESOURCE], HTML_PARSER],
  [{ 'serializer-html': 'renderPage' }, 24_800, [READING], ['url-template']],
  [{ 'serializer-hal': 'linksFromHal' }, 3420, [WRITING, RESOURCE, DECODING]],
  [
    { 'serializer-hal': 'linksFromHal', core: 'expandLink' },
    5240,
    [WRITING, RESOURCE, DECODING],
    ['url-template'],
  ],
  [{ 'serializer-hal': 'parseHal' }, 7350, [WRITING]],
  [{ 'serializer-hal': 'serializeHal' }, 8250, [READING]],
  [{ 'serializer-hal-xml': 'parseHalXml' }, 13_000, [WRITING], XML_PARSER],
  [{ 'serializer-hal-xml': 'serializeHalXml' }, 9500, [READING]],
  [{ 'hal-forms': 'parseHalForms' }, 10_050, [WRITING], HAL],
  [{ 'hal-forms': 'serializeHalForms' }, 10_050, [READING], HAL],
  [{ 'collection-hal': 'parseCollectionHal' }, 9250, [WRITING], HAL],
  [{ 'gc-embed': 'parseGc' }, 9600, [WRITING], [...HAL, ...HEADER]],
  [{ 'gc-embed': 'withEmbedding' }, 7650, [RESOURCE]],
  [{ 'serializer-json': 'parseJson' }, 15_100, [WRITING]],
  [{ 'serializer-json': 'serializeJson' }, 12_250, [READING]],
  [{ 'serializer-json-api': 'parseJsonApi' }, 12_700, [WRITING]],
  [{ 'serializer-json-api': 'serializeJsonApi' }, 14_950, [READING]],
  [{ 'serializer-siren': 'parseSiren' }, 9350, [WRITING]],
  [{ 'serializer-siren': 'serializeSiren' }, 11_250, [READING]],
  [{ 'serializer-collection-json': 'parseCollectionJson' }, 10_600, [WRITING]],
  [{ 'serializer-collection-json': 'serializeCollectionJson' }, 12_200, [READING]],
  [{ 'serializer-atom': 'parseAtom' }, 18_550, [WRITING], XML_PARSER],
  [{ 'serializer-atom': 'serializeAtom' }, 13_250, [READING]],
  [{ 'collection-hal': 'validate' }, 4850, [READING, WRITING, LINK]],
  [{ http: 'respond' }, 18_100, [], [...HEADER, 'content-type', 'js-xxhash']],
  // The goal is 17,000, which the client misses: docs/performance.md says why.
  [CLIENT, 32_500, [WRITING_FORMATS, VALUES], CLIENT_PACKAGES],
  [
    { contract: 'defineApi, typedClient', ...CLIENT },
    bundle(CLIENT).size + 5300,
    [WRITING_FORMATS, VALUES, CONTRACT_SERVER],
    CLIENT_PACKAGES,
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
    minified: outputFiles[0].contents.length,
    size: gzipSync(outputFiles[0].contents).length,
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
  const { minified, size, files } = bundle(exports);
  console.log(
    `| ${[name, ...[minified, size, budget].map((bytes) => bytes.toLocaleString('en'))].join(' | ')} |`,
  );

  const allowed = ['core', 'plugin-kit', ...Object.keys(exports), ...further];
  const strays = files.filter(
    (file) => !allowed.includes(packageOf(file)) || forbidden.some((pattern) => pattern.test(file)),
  );
  if (size > budget) console.error(`${name} is ${size - budget} bytes past its budget`);
  if (strays.length) console.error(`${name} pulls in ${strays.join(', ')}`);
  if (size > budget || strays.length) process.exitCode = 1;
}
