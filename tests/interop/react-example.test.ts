import { expect, test } from 'vitest';
import { createShop } from '../../examples/shop/app.js';
import { openApp } from '../support/react-app.ts';
import { serveFetch } from '../support/server.ts';

test('the React example pages, edits with If-Match, shows messages, and works from its stored cache', async () => {
  const shop = await serveFetch(createShop());
  const page = await openApp('examples/react', shop);
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const see = (text) => page.getByText(text).first().waitFor();
  const stored = async () => (await (await fetch(`${shop.url}/orders/12`)).json()).quantity;
  async function saveQuantity(quantity) {
    await page.getByLabel('Quantity').fill(quantity);
    await click('Save');
  }

  await click('Next');
  await click('Edit order 12');
  await saveQuantity('100');
  await see('The order is not valid');
  expect(await page.locator('strong').allTextContents()).toEqual(['', expect.stringContaining('99'), '']);

  await saveQuantity('77');
  await see('Saved');
  await see('77 × Compass');
  expect(await stored()).toBe(77);
  expect(shop.requests.findLast(({ method }) => method === 'PUT').headers['if-match']).toMatch(/^".+"$/);

  // The cache is stored at most once a second. Both the page and the order must be there.
  const storedQueries = () =>
    page.evaluate(() => JSON.parse(localStorage.REACT_QUERY_OFFLINE_CACHE).clientState.queries);
  const isUpToDate = ({ state }) => JSON.stringify(state.data).includes('quantity\\":77');
  await expect
    .poll(async () => (await storedQueries()).filter(isUpToDate), { timeout: 20_000 })
    .toHaveLength(2);

  shop.requests.length = 0;
  await page.reload();
  await click('Next');
  await see('77 × Compass');
  await click('Edit order 12');
  await saveQuantity('78');
  await see('78 × Compass');
  await see('Saved');
  // The save made the first page stale. Nothing else was asked for before the write.
  expect(shop.requests.find(({ url }) => url !== '/orders')).toMatchObject({
    method: 'PUT',
    url: '/orders/12',
  });

  const body = JSON.stringify({ product: 'Compass', quantity: 5, customerId: 1 });
  await fetch(`${shop.url}/orders/12`, {
    method: 'PUT',
    body,
    headers: { 'content-type': 'application/json' },
  });
  await saveQuantity('79');
  await see('The order has changed');
  expect([await stored(), await page.getByLabel('Quantity').inputValue()]).toEqual([5, '5']);
});
