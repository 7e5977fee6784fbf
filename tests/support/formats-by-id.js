import { htmlParser, serializeHtmlLinks } from '@links/serializer-html';
import { linksetParser, serializeLinkHeader } from '@links/serializer-link-header';
import { formats as documents } from '../../examples/formats.js';

/** Each format by its id, after the two ways to write links that are no document of their own. */
export const formats = {
  // A linkset is the header's syntax as a document, so its parser takes a file's bytes.
  header: { name: 'Link header', parser: linksetParser, serializer: { serialize: serializeLinkHeader } },
  html: { name: 'HTML <link> tags', parser: htmlParser, serializer: { serialize: serializeHtmlLinks } },
  ...Object.fromEntries(documents.map((format) => [format.id, format])),
};
