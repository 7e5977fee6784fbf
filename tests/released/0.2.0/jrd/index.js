export { jrdParser } from './parse.js';
export { jrdSerializer } from './serialize.js';
