/** A media type or range without its parameters, in lower case. */
export function essenceOf(mediaType: string): string {
  const end = mediaType.indexOf(';');
  return (end < 0 ? mediaType : mediaType.slice(0, end)).trim().toLowerCase();
}

/** Splits a header's value, but not inside a quoted string (RFC 9110 5.6.4). */
export function splitUnquoted(text: string, separator: string): string[] {
  if (!text.includes('"')) return text.split(separator);
  const parts: string[] = [];
  let start = 0;
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted;
    else if (isQuoted && text[at] === '\\') at++;
    else if (!isQuoted && text[at] === separator) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

function unquote(value: string): string {
  return /^".*"$/s.test(value) ? value.slice(1, -1).replace(/\\(.)/gs, '$1') : value;
}

/** A media type's parameters (RFC 9110 5.6.6), with their names in lower case and their values unquoted. */
export function parametersOf(mediaType: string): Record<string, string> {
  const pairs = splitUnquoted(mediaType, ';')
    .slice(1)
    .map((parameter): [string, string] => {
      const [name = ''] = parameter.split('=', 1);
      return [name.trim().toLowerCase(), unquote(parameter.slice(name.length + 1).trim())];
    });
  return Object.fromEntries(pairs.filter(([name]) => name));
}
