import { LinksError, type ParseOptions } from '@links/core';
import { checkSize } from '@links/plugin-kit';

/** HTTP libraries hand over header bytes as Latin-1, so raw UTF-8 arrives as `Ã©` for `é`. */
function repairUtf8(line: string): string {
  // A UTF-8 sequence is at least two bytes long, so a look at every second one finds it.
  if (/^(?:.[\0-~])*.?$/s.test(line)) return line;
  try {
    // `escape` spells each Latin-1 character as its byte, and any other in a way that does not decode.
    return decodeURIComponent(escape(line));
  } catch {
    return line;
  }
}

/** The field lines of a header's value, within `maxBytes`. */
export function readLines(value: unknown, options?: ParseOptions): string[] {
  let size = 0;
  return (Array.isArray(value) ? [...value] : [value ?? '']).map((line) => {
    if (typeof line !== 'string') throw new LinksError('invalid', 'A Link header must be a string');
    size += line.length;
    checkSize(size, options);
    return repairUtf8(line);
  });
}
