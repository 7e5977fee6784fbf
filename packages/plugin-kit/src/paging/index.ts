export { isPagingName, type PagingMember, type PagingRole, pagingMembers } from './members.ts';
export {
  hasCursor,
  hasId,
  listsIn,
  onlyListIn,
  PAGING_HEADERS,
  type Paging,
  type PagingOptions,
  pagingOf,
} from './paging.ts';
export { unreadNext } from './unread-next.ts';
