export { type HrefTemplate, hrefTemplate } from './href-template.ts';
export { pathOf, segmentsOf } from './path.ts';
export { literalHref, queryOf, withQuery } from './query.ts';
export { type RecordTemplate, recordTemplate } from './record-template.ts';
