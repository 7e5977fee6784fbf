import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister';
import { QueryClient } from '@tanstack/react-query';
import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client';
import { createRoot } from 'react-dom/client';
import { Orders } from './orders.tsx';

const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: 60_000 } } });
const persister = createAsyncStoragePersister({ storage: localStorage });

createRoot(document.getElementById('root') as HTMLElement).render(
  <PersistQueryClientProvider client={queryClient} persistOptions={{ persister }}>
    <Orders />
  </PersistQueryClientProvider>,
);
