/**
 * The life of one set of credentials. Every request that was sent in it shares the one call of `renew` that ends it,
 * even if its 401 comes after that call is over.
 */
export interface Term {
  renewed?: Promise<true>;
}

export interface Renewal {
  term: Term;
}

export function renewOnce(renewal: Renewal, term: Term, renew: () => unknown): Promise<true> {
  async function endTerm(): Promise<true> {
    try {
      await renew();
      return true;
    } finally {
      renewal.term = {};
    }
  }
  term.renewed ??= endTerm();
  return term.renewed;
}
