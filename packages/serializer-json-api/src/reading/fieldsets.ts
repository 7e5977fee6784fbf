/** The members that a URL's `fields[…]` ask for, by type. Unlike a server, a reader refuses no query. */
export function fieldsetsIn(url: string | URL = ''): Map<string, readonly string[]> | undefined {
  const query = /\?[^#]*/.exec(`${url}`)?.[0];
  if (!query?.includes('fields')) return;
  const fieldsets = new Map<string, readonly string[]>();
  for (const [name, value] of new URLSearchParams(query)) {
    const type = /^fields\[(.+)\]$/.exec(name)?.[1];
    if (type) fieldsets.set(type, Object.freeze(value.split(',')));
  }
  return fieldsets;
}
