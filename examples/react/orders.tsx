import type { Link } from '@links/core';
import { type ReactNode, useState } from 'react';
import { useOrders } from './api.ts';
import { OrderForm } from './order-form.tsx';

interface PageButtonProps {
  link: Link | undefined;
  onChoose(url: string): void;
  children: ReactNode;
}

function PageButton({ link, onChoose, children }: PageButtonProps) {
  return (
    <button type="button" disabled={!link} onClick={() => link && onChoose(link.href)}>
      {children}
    </button>
  );
}

export function Orders() {
  const [pageUrl, setPageUrl] = useState('/orders');
  const [orderUrl, setOrderUrl] = useState<string>();
  const { data: page, error } = useOrders(pageUrl);
  if (!page) return <p>{error?.message ?? 'Loading…'}</p>;

  return (
    <>
      <h1>Orders</h1>
      <ul>
        {page.orders.map((order) => (
          <li key={order.id}>
            {order.quantity} × {order.product}{' '}
            <button type="button" onClick={() => setOrderUrl(order.url)}>
              Edit order {order.id}
            </button>
          </li>
        ))}
      </ul>
      <PageButton link={page.links.getLink('prev')} onChoose={setPageUrl}>
        Previous
      </PageButton>
      <PageButton link={page.links.getLink('next')} onChoose={setPageUrl}>
        Next
      </PageButton>
      {orderUrl && <OrderForm key={orderUrl} url={orderUrl} />}
    </>
  );
}
