import { API } from './support.js';

/** The path that a visit's `delete` goes to, or the code that it throws before any request. */
export async function deletedBy({ requests }, visit) {
  const before = requests.length;
  const outcome = await visit.delete().catch(({ code }) => code);
  return requests[before]?.url.replace(API, '') ?? outcome;
}
