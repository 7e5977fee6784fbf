/** The field that a JSON pointer into a request's body names, without the members that only wrap the values. */
function fieldAt(pointer: string): string {
  const steps = pointer
    .replace(/^#?(?:\/data(?:\/(?:attributes|relationships)|(?=\/id$|$)))?/, '')
    .split('/');
  return steps.slice(1).join('.').replaceAll('~1', '/').replaceAll('~0', '~');
}

/**
 * The violations that a 422's body lists as `errors`, as problem+json and JSON:API do. There are none for any other
 * error or body. One that names no field has the field `''`, and its `rule` is whatever the server calls it.
 *
 * @example
 * await book.submit('update', { year: 3 }).catch((error) => show(violationsOf(error)));
 */
export function violationsOf(error: unknown): { field: string; rule: string | undefined; message: string }[] {
  const { status, body } = Object(error);
  const { errors } = Object(body);
  return (status === 422 && Array.isArray(errors) ? errors : []).flatMap((each) => {
    const {
      field,
      source,
      pointer = source?.pointer,
      code,
      rule = code,
      title,
      detail = title,
      message = detail,
    } = Object(each);
    return typeof message === 'string'
      ? { field: `${field ?? fieldAt(`${pointer ?? ''}`)}`, rule, message }
      : [];
  });
}
