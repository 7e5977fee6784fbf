import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useVisit } from './api.js';

export function OrderForm({ url }) {
  const queryClient = useQueryClient();
  const { data: order, error } = useVisit(url);
  const save = useMutation({
    // The server refuses with 412 if the order has changed since it was read.
    mutationFn: (form) =>
      order.submit('update', form, { headers: { 'if-match': order.headers.get('etag') } }),
    onSettled: () => queryClient.invalidateQueries(),
  });
  if (!order) return <p>{error?.message ?? 'Loading…'}</p>;

  const { title, fields } = order.resource.getAction('update');
  const problem = save.error?.body;
  function submit(event) {
    event.preventDefault();
    save.mutate(new FormData(event.currentTarget));
  }

  return (
    // The key gives a new version of the order new inputs.
    <form key={order.headers.get('etag')} onSubmit={submit}>
      {fields.map((field) => (
        <p key={field.name}>
          <label>
            {field.title} <input name={field.name} type={field.type} defaultValue={field.value} />
          </label>{' '}
          <strong>{problem?.errors?.find((each) => each.field === field.name)?.message}</strong>
        </p>
      ))}
      <button type="submit" disabled={save.isPending}>
        {title}
      </button>{' '}
      <output>{save.isSuccess ? 'Saved' : (problem?.title ?? save.error?.message)}</output>
    </form>
  );
}
