/**
 * The life of one set of credentials. Every request that was sent in it shares the one call of `renew` that ends it,
 * even if its 401 comes after that call is over.
 */
export interface Term {
  renewed?: Promise<boolean>;
}

export interface Renewal {
  term: Term;
}

export function renewOnce(renewal: Renewal, term: Term, renew: () => unknown): Promise<boolean> {
  // Not called at once, so that the requests that `renew` makes find the renewal under way.
  term.renewed ??= Promise.resolve()
    .then(() => renew())
    .then(() => true)
    .finally(() => {
      renewal.term = {};
    });
  return term.renewed;
}
