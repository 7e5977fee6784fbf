export { earlyHints } from './early-hints.ts';
export { type Negotiated, negotiate } from './negotiate.ts';
export { type Paging, pageLinks } from './page-links.ts';
export { readValues } from './read-values.ts';
export {
  type Representation,
  type RepresentOptions,
  type RespondOptions,
  represent,
  respond,
} from './represent.ts';
export { withLinkHeader } from './with-link-header.ts';
