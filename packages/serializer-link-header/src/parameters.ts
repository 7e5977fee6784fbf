/** RFC 9110 5.6.2. */
export const TOKEN: RegExp = /^[\w!#$%&'*+.^`|~-]+$/;

/** RFC 8288 3.2 and 3.4.1: of these parameters only the first counts. */
export function isSingleValued(name: string): boolean {
  return /^(?:title|type|media|anchor)$/.test(name);
}
