export { readEmbedded } from './read-embedded.ts';
export { type HalLinks, readLinks } from './read-links.ts';
export { writeLinks } from './write-links.ts';
