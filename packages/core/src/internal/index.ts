// What only the packages of @links share. It may change in any minor release.

export { isPlainObject } from '../data/checks.ts';
export { NO_ENTRIES } from '../data/frozen.ts';
export { adoptParts, type OwnParts } from '../resource/adopt.ts';
export { LONE_SURROGATE } from '../templates/syntax.ts';
