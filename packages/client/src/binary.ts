/** A multiple of three, so that no piece of base64 but the last is padded. */
const PIECE = 3 * 1024;

/** The bytes of a string that has a character for each. `Uint8Array.from` would first make a list of them. */
export function bytesOfBinary(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

export function base64Of(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += PIECE)
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + PIECE)));
  return text;
}
