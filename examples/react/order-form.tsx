import type { Violation, Visit } from '@links/client';
import { LinksError } from '@links/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { SubmitEvent } from 'react';
import { shop, useOrder } from './api.ts';

async function update(visit: Visit<object>, form: FormData) {
  const order = await shop.at('order', visit);
  const values = {
    product: `${form.get('product')}`,
    quantity: Number(form.get('quantity')),
    customerId: Number(form.get('customerId')),
  };
  // The server refuses with 412 if the order has changed since it was read.
  await order.submit('update', values, { ifMatch: true });
}

export function OrderForm({ url }: { url: string }) {
  const queryClient = useQueryClient();
  const { data: order, error } = useOrder(url);
  const save = useMutation({
    mutationFn: (given: Parameters<typeof update>) => update(...given),
    onSettled: () => queryClient.invalidateQueries(),
  });
  const action = order?.resource.getAction('update');
  if (!order || !action) return <p>{error?.message ?? 'Loading…'}</p>;

  const problem = (LinksError.is(save.error) ? save.error.body : undefined) as
    | { title?: string; errors?: Violation[] }
    | undefined;
  const submit = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    save.mutate([order, new FormData(event.currentTarget)]);
  };

  return (
    // The key gives a new version of the order new inputs.
    <form key={order.headers.get('etag')} onSubmit={submit}>
      {action.fields.map((field) => (
        <p key={field.name}>
          <label>
            {field.title} <input name={field.name} type={field.type} defaultValue={`${field.value ?? ''}`} />
          </label>{' '}
          <strong>{problem?.errors?.find((each) => each.field === field.name)?.message}</strong>
        </p>
      ))}
      <button type="submit" disabled={save.isPending}>
        {action.title}
      </button>{' '}
      <output>{save.isSuccess ? 'Saved' : (problem?.title ?? save.error?.message)}</output>
    </form>
  );
}
