import { createClient } from '@links/client';
import { collectionHalParser } from '@links/collection-hal';
import { useQuery } from '@tanstack/react-query';

const client = createClient({ parsers: [collectionHalParser] });

/** The cache holds snapshots, which are plain data. Components get visits. */
export function useVisit(url) {
  return useQuery({
    queryKey: [url],
    queryFn: async ({ signal }) => (await client.get(url, { signal })).snapshot(),
    select: client.restore,
  });
}
