import { useState } from 'react';
import { useVisit } from './api.js';
import { OrderForm } from './order-form.jsx';

function PageButton({ link, onChoose, children }) {
  return (
    <button type="button" disabled={!link} onClick={() => onChoose(link.href)}>
      {children}
    </button>
  );
}

export function Orders() {
  const [pageUrl, setPageUrl] = useState('/orders');
  const [orderUrl, setOrderUrl] = useState();
  const { data: page, error } = useVisit(pageUrl);
  if (!page) return <p>{error?.message ?? 'Loading…'}</p>;

  return (
    <>
      <h1>Orders</h1>
      <ul>
        {page.resource.items.map((order) => (
          <li key={order.state.id}>
            {order.state.quantity} × {order.state.product}{' '}
            <button type="button" onClick={() => setOrderUrl(order.getLink('self').href)}>
              Edit order {order.state.id}
            </button>
          </li>
        ))}
      </ul>
      <PageButton link={page.resource.getLink('prev')} onChoose={setPageUrl}>
        Previous
      </PageButton>
      <PageButton link={page.resource.getLink('next')} onChoose={setPageUrl}>
        Next
      </PageButton>
      {orderUrl && <OrderForm key={orderUrl} url={orderUrl} />}
    </>
  );
}
