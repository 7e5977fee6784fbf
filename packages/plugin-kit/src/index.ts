export { checkCount, checkDepth, checkExpansion, checkSize } from './limits.ts';
export { applyBase, applyBaseToAction } from './reading/apply-base.ts';
export { joinBase } from './reading/join-base.ts';
export {
  type MemberReader,
  placeOf,
  readEntries,
  readList,
  readMember,
  readObject,
  warnSkipped,
} from './reading/members.ts';
export { readData } from './reading/read-data.ts';
export { readJson, readJsonObject } from './reading/read-json.ts';
export { type EncodingHints, readHeader, readText, splitRels } from './reading/read-text.ts';
export { isRecord, ownValue, pointerTo, setOwn } from './records.ts';
export { type ParsedValues, parseValues, type Violation, validate } from './values/parse-values.ts';
export { warn } from './warn.ts';
export {
  attributeText,
  attributeValues,
  type TextValue,
  warnAttribute,
  wordRels,
} from './writing/attribute-values.ts';
export { embeddedOf, isReference, itemsOf, withCuriesInScope, withItemLinks } from './writing/embedded.ts';
export { concreteLinksOf, linksOf } from './writing/links-of.ts';
export { type ResourcePart, resourceOf, warnParts } from './writing/resource-parts.ts';
export { checkUnfolded, type Unfolding } from './writing/unfolded-size.ts';
export { jsonMembersOf, toJsonData, writeJson } from './writing/write-json.ts';
