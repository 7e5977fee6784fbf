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
const CONTRACT_SERVER = /contract\/dist\/server\//;
const VALUES = /plugin-kit\/dist\/values\//;
const HAL = ['serializer-hal'];
const HEADER = ['serializer-link-header'];
const XML_PARSER = ['@rgrove/parse-xml'];
const HTML_PARSER = ['htmlparser2', 'entities'];

const CLIENT = { client: 'createClient', 'serializer-hal': 'halParser' };
const CLIENT_PACKAGES = [...HEADER, 'url-template'];

/**
 * [exports by package, budget in bytes, files that it must not hold, further packages that it may hold]
 * A budget catches accidents: it is about 10% above the bundle, or the project's goal for it.
 */
const BUNDLES = [
  [{ core: 'Link' }, 1600, [RESOURCE]],
  [{ core: 'UriTemplate' }, 2600, [LINK], ['url-template']],
  [{ 'serializer-link-header': 'hrefFromLinkHeader' }, 1800, [WRITING, LINK]],
  [{ 'serializer-link-header': 'parseLinkHeader' }, 3900, [WRITING, RESOURCE]],
  [{ 'serializer-link-header': 'serializeLinkHeader' }, 2650, [READING, LINK]],
  [{ 'serializer-link-template': 'parseLinkTemplate' }, 5450, [WRITING, RESOURCE], ['structured-headers']],
  [{ 'serializer-link-template': 'serializeLinkTemplate' }, 2300, [READING, LINK], ['structured-headers']],
  [{ 'serializer-html': 'serializeHtmlLinks' }, 2450, [READING, LINK, /page\//]],
  [{ 'serializer-html': 'linksFromDom' }, 3200, [WRITING, RESOURCE]],
  [{ 'serializer-html': 'parseHtmlLinks' }, 27_750, [WRITING, RESOURCE], HTML_PARSER],
  [{ 'serializer-html': 'renderPage' }, 16_400, [READING], ['url-template']],
  [{ 'serializer-hal': 'linksFromHal' }, 3300, [WRITING, RESOURCE, DECODING]],
  [
    { 'serializer-hal': 'linksFromHal', core: 'expandLink' },
    5000,
    [WRITING, RESOURCE, DECODING],
    ['url-template'],
  ],
  [{ 'serializer-hal': 'parseHal' }, 6700, [WRITING]],
  [{ 'serializer-hal': 'serializeHal' }, 6900, [READING]],
  [{ 'serializer-hal-xml': 'parseHalXml' }, 12_600, [WRITING], XML_PARSER],
  [{ 'serializer-hal-xml': 'serializeHalXml' }, 8050, [READING]],
  [{ 'hal-forms': 'parseHalForms' }, 9300, [WRITING], HAL],
  [{ 'hal-forms': 'serializeHalForms' }, 8550, [READING], HAL],
  [{ 'collection-hal': 'parseCollectionHal' }, 8750, [WRITING], HAL],
  [{ 'gc-embed': 'parseGc' }, 9350, [WRITING], [...HAL, ...HEADER]],
  [{ 'gc-embed': 'withEmbedding' }, 8000, [RESOURCE]],
  [{ 'serializer-json': 'parseJson' }, 9350, [WRITING]],
  [{ 'serializer-json': 'serializeJson' }, 10_250, [READING]],
  [{ 'serializer-json-api': 'parseJsonApi' }, 11_050, [WRITING]],
  [{ 'serializer-json-api': 'serializeJsonApi' }, 11_000, [READING]],
  [{ 'serializer-siren': 'parseSiren' }, 9050, [WRITING]],
  [{ 'serializer-siren': 'serializeSiren' }, 8800, [READING]],
  [{ 'serializer-collection-json': 'parseCollectionJson' }, 9850, [WRITING]],
  [{ 'serializer-collection-json': 'serializeCollectionJson' }, 10_100, [READING]],
  [{ 'serializer-atom': 'parseAtom' }, 17_200, [WRITING], XML_PARSER],
  [{ 'serializer-atom': 'serializeAtom' }, 10_650, [READING]],
  [{ 'collection-hal': 'validate' }, 4200, [READING, WRITING, LINK]],
  [{ http: 'respond' }, 11_050, [], HEADER],
  [CLIENT, 20_500, [WRITING_FORMATS, VALUES], CLIENT_PACKAGES],
  [
    { contract: 'defineApi, typedClient', ...CLIENT },
    bundle(CLIENT).size + 2000,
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
