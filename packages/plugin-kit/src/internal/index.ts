// What only the packages of @links share. It may change in any minor release.
export { TRUE_OR_FALSE } from '../forms/field-kinds.ts';
export { mediaTypeOf } from '../reading/read-text.ts';
export { bareRecord, groupBy, hasKeys, hasLanguage, isScalar } from '../records.ts';
export { convertForm } from '../values/convert-form.ts';
export { fitsInput } from '../values/scales.ts';
export { convertValues, initialField } from '../values/untouched.ts';
export { excerptOf, withoutSecrets } from '../warn.ts';
export { checkData, kindOf } from '../writing/check-data.ts';
export { curiesOf, mapEmbedded } from '../writing/embedded.ts';
export { plainNextIn } from '../writing/links-of.ts';
export { Meter } from '../writing/unfolded-size.ts';
