// `npm start`: the tour for files and formats, and the `links` command for anything else.
import { existsSync } from 'node:fs';
import { main } from './main.ts';
import { isUrl } from './reader.ts';
import { namesFormats, tour } from './tour.ts';

// npm runs scripts in the project's root; INIT_CWD is where the command was typed.
process.chdir(process.env.INIT_CWD ?? '.');

const words = process.argv.slice(2);
const laterWordIsRelation = words.slice(1).some((word) => !namesFormats(word) && !existsSync(word));
const isCommand = laterWordIsRelation || words.some((word) => word.startsWith('-') || isUrl(word));
await (isCommand ? main(words) : tour(words));
