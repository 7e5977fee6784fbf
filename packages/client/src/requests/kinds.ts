/** By its tag, because jsdom, node-fetch and frames have classes of their own. */
export function kindOf(value: unknown): string {
  // Node's streams have no tag.
  const { pipe, [Symbol.asyncIterator]: iterate } = Object(value);
  if (iterate || typeof pipe === 'function') return 'Stream';
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isBlob(value: unknown): value is Blob {
  return ['Blob', 'File'].includes(kindOf(value));
}

/** React Native's has no tag. */
export function isFormData(value: unknown): value is FormData {
  return kindOf(value) === 'FormData' || value instanceof FormData;
}

export function isSearchParams(value: unknown): value is URLSearchParams {
  return kindOf(value) === 'URLSearchParams';
}

/** An object whose own members are all that it holds. */
export function isDataRecord(value: unknown): value is Record<string, unknown> {
  return kindOf(value) === 'Object';
}
