// The members by which APIs tell about paging. A name counts by its words, so `has_more` is `hasMore` too.
import { isRecord } from '../records.ts';

/** What a member says. `other` is about paging, but tells nothing of what is left. */
export type PagingRole =
  | 'more'
  | 'truncated'
  | 'last'
  | 'pending'
  | 'next'
  | 'cursor'
  | 'pages'
  | 'total'
  | 'page'
  | 'offset'
  | 'size'
  | 'other';

/** A member that is about paging. */
export interface PagingMember {
  /** Its own key, as it is spelt. */
  readonly name: string;
  /** The words of its name that matter, joined: `nextpage` for `next_page`, and `total` for `totalItems`. */
  readonly term: string;
  readonly role: PagingRole;
  readonly value: unknown;
}

const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

/** Words that add nothing to a name: those for the objects around paging members, for items, and for grammar. */
const FILLER =
  /^(?:meta(?:data)?|paging|pagination|info|response|links|odata|d|data|(?:result|item|record|row|element|doc|object|value)s?|entries|table|x|wp|gc|is|has|of|num|nb|no|current|estimated|approximate)$/;

/** A member such as `page.number`, `total.value` or `next.href` is named by the object that it is in. */
const NAMED_BY_PARENT = /^(?:|number|href|url|uri|link|path)$/;

/** The first row that fits a term gives its role. */
const ROLES: readonly [role: PagingRole, terms: RegExp][] = [
  ['more', /^(?:more(?:pages|available)?|nextpageavailable)$/],
  ['truncated', /^truncated$/],
  ['last', /^(?:last(?:page)?|end(?:stream|list|page)?)$/],
  ['pending', /^pending$/],
  ['next', /^(?:next(?:page)?(?:number|offset|start|url|uri|link|href|path)?|after(?:url|link)|older)$/],
  [
    'cursor',
    /^(?:(?:next|after|end)?(?:page)?cursor|next(?:page)?(?:token|marker|key|after|(?:min|max|since)id)|(?:next)?continu(?:e|ation)(?:token)?|bookmark|scrollid|after)$/,
  ],
  ['pages', /^(?:total(?:number)?pages?|pages?(?:count|total)|(?:number)?pages)$/],
  [
    'total',
    /^(?:number|all)?(?:total|count|found|matched|matches|hits|filtered|filter(?=count))+(?:size|number)?$/,
  ],
  ['page', /^(?:page(?:number|index)?|number)$/],
  ['offset', /^(?:(?:page)?offset|skip|start|startat)$/],
  ['size', /^(?:limit|max|size|(?:hits)?perpage|page(?:size|len|limit))$/],
  [
    'other',
    /^(?:|(?:first|last|prev|previous|before|start|self)(?:page)?(?:url|uri|link|cursor|token|id)?|cursors|from|to|empty|sort|pageable|numberreturned|pagingcounter)$/,
  ],
];

function wordsOf(name: string): string[] {
  // A vocabulary's prefix, as in `hydra:totalItems`, says nothing.
  const local = name.slice(name.lastIndexOf(':') + 1) || name;
  return (local.match(WORD) ?? [local]).map((word) => word.toLowerCase());
}

/** Gives each name's term. The words of the list's own name add nothing either, as in `issue_count` for `issues`. */
function termsFor(list = ''): (name: string) => string {
  const singular = (word: string): string => word.replace(/s$/, '');
  const listWords = new Set(list ? wordsOf(list).map(singular) : []);
  listWords.delete('page');
  return (name) =>
    wordsOf(name)
      .filter((word) => !FILLER.test(word) && !listWords.has(singular(word)))
      .join('');
}

function roleOf(term: string): PagingRole | undefined {
  return ROLES.find(([, terms]) => terms.test(term))?.[0];
}

/** Whether each word of a name is about paging, or names the `list`. */
export function isPagingName(name: string, list?: string): boolean {
  return roleOf(termsFor(list)(name)) !== undefined;
}

function hasOnlyPagingBeside(object: object, own: string, list?: string): boolean {
  const others = Object.entries(object).filter(([name, value]) => name !== own && !Array.isArray(value));
  return others.length > 0 && others.every(([name]) => isPagingName(name, list));
}

/** The scalars of a state that are about paging, also within objects that are, such as `meta` or `page`. */
export function pagingMembers(state: object, list?: string): PagingMember[] {
  const termOf = termsFor(list);
  const members: PagingMember[] = [];
  function collect(object: object, parent: string): void {
    for (const [name, value] of Object.entries(object)) {
      if (Array.isArray(value)) continue;
      const own = termOf(name);
      const term = NAMED_BY_PARENT.test(own) || parent.startsWith('next') ? parent + own : own;
      // One word makes a flag, as in `shouldLoadMore`. With other words beside it, only a true one says anything.
      const isFlag = value === true && wordsOf(name).some((word) => /^(?:more|next|truncated)$/.test(word));
      // A task is not done either, but it has members of its own.
      const isUnfinished = term === 'done' && value === false && hasOnlyPagingBeside(object, name, list);
      const role = roleOf(term) ?? (isFlag ? 'truncated' : isUnfinished ? 'last' : undefined);
      // Spring's `pageable` repeats the request in terms that the server does not take.
      if (!role || term === 'pageable') continue;
      // Spring's page number is told from an invoice's by what stands beside it.
      if (term === 'number' && !('totalPages' in object || 'last' in object)) continue;
      const count = members.length;
      if (isRecord(value)) collect(value, term);
      // A `next` whose members are all unknown still shows that there is one.
      if (
        !isRecord(value) ||
        (role === 'next' && members.length === count && Object.values(value).some(Boolean))
      )
        members.push({
          name,
          term,
          value,
          role: role === 'next' && typeof value === 'boolean' ? 'more' : role,
        });
    }
  }
  collect(state, '');
  return members;
}
