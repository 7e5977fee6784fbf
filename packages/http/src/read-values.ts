import { type Action, type Field, LinksError, type ParseOptions } from '@links/core';
import { checkSize, isRecord, readJson, setOwn } from '@links/plugin-kit';

async function readBytes(request: Request, options?: ParseOptions): Promise<Blob> {
  const chunks: BlobPart[] = [];
  const reader = request.body?.getReader();
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    checkSize(size, options);
    chunks.push(chunk.value);
  }
  return new Blob(chunks);
}

/** A form's strings as the values that a JSON client would have sent. What does not convert stays for `validate`. */
function formValue(field: Field, entries: FormDataEntryValue[]): unknown {
  if (field.type === 'checkbox' && typeof field.value !== 'string') return entries.length > 0;
  const isNumeric = field.type === 'number' || field.type === 'range';
  const values = entries.map((entry) => {
    if (!isNumeric || typeof entry !== 'string') return entry;
    return /^-?[\d.]+(?:e[+-]?\d+)?$/i.test(entry) && Number.isFinite(+entry) ? +entry : entry || undefined;
  });
  return values.length > 1 || field.attributes?.multiple ? values : values[0];
}

async function readSubmission(request: Request, options?: ParseOptions): Promise<(field: Field) => unknown> {
  const { method, headers, url } = request;
  if (method === 'GET' || method === 'HEAD') {
    const query = new URL(url).searchParams;
    return (field) => formValue(field, query.getAll(field.name));
  }
  const body = await readBytes(request, options);
  if (
    /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)/i.test(headers.get('content-type') ?? '')
  ) {
    const form = await new Response(body, { headers }).formData().catch((cause) => {
      throw new LinksError('syntax', 'The form in the request is malformed', { cause });
    });
    return (field) => formValue(field, form.getAll(field.name));
  }
  const json = body.size ? readJson(new Uint8Array(await body.arrayBuffer()), { ...options, headers }) : {};
  if (!isRecord(json))
    throw new LinksError('invalid', 'The body of the request must be a JSON object', { at: '' });
  return ({ name }) => (Object.hasOwn(json, name) ? json[name] : undefined);
}

/**
 * The values that a request submits for an action, whether as JSON, as a form or in a GET's query. A form's
 * numbers and checkboxes become numbers and booleans. Only the action's fields are read, and not the read-only
 * ones, which validation passes over. Nothing is checked: pass the result to `validate`.
 */
export async function readValues(
  request: Request,
  action: Action,
  options?: Pick<ParseOptions, 'maxBytes' | 'maxDepth' | 'onWarning'>,
): Promise<Record<string, unknown>> {
  if (!request?.headers?.get || !action?.fields)
    throw new LinksError('invalid', 'readValues takes a Request and an Action');
  const submitted = await readSubmission(request, options);
  const values: Record<string, unknown> = {};
  for (const field of action.fields) {
    const value = field.readOnly ? undefined : submitted(field);
    if (value !== undefined) setOwn(values, field.name, value);
  }
  return values;
}
