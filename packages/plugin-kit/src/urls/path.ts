/** An href or a URI template, without its query and its fragment. */
export function pathOf(href: string): string {
  return href.replace(/\{?[?#].*/s, '');
}

/** A URI template without its `{?…}`, `{&…}` and `{#…}`, which vanish when their variables have no value. */
export function withoutOptional(template: string): string {
  return template.replace(/\{[?&#][^{}]*\}/g, '');
}

/** The segments of a URL's path, decoded. Empty ones are left out. */
export function segmentsOf(url: string | URL): string[] {
  const path = pathOf(`${url}`).replace(/^[^/]*\/\/[^/]*/, '');
  // Unlike `decodeURIComponent`, a query's parser takes a stray `%`.
  return [...new URLSearchParams(path.replace(/[+&=]/g, encodeURIComponent).replaceAll('/', '&')).keys()];
}
