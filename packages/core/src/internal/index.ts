// What only the packages of @links share. It may change in any minor release.
export { NO_ENTRIES } from '../data/frozen.ts';
export { adoptParts, type OwnParts } from '../resource/adopt.ts';
