import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { LinksError } from '@links/core';
import { checkSize } from '@links/plugin-kit';

/** The bytes of a file, or of standard input for `-`. An endless input ends in `limit`. */
export async function readFile(name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of name === '-' ? process.stdin : createReadStream(name)) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    const [, cause] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
    throw cause ? new LinksError('missing', `Cannot read it: ${cause}`) : error;
  }
  return Buffer.concat(chunks);
}
