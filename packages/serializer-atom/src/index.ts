export { atomParser, parseAtom } from './parse.ts';
export { atomSerializer, serializeAtom } from './serialize.ts';
export type { AtomAttributes, AtomCategory, AtomPerson, AtomSerializeOptions, AtomState } from './types.ts';
