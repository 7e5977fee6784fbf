// Packs every package into a folder: `npm run pack -- DIR`, or tarballs/ by default.
import { resolve } from 'node:path';
import { packInto } from './packages.js';

const destination = process.argv[2]
  ? resolve(process.env.INIT_CWD ?? '', process.argv[2])
  : resolve('tarballs');
packInto(destination);
console.log(`Tarballs are in ${destination}`);
