import { expect, test } from 'vitest';
import { createShop } from '../released/0.2.0/shop/app.js';
import { openApp } from '../support/react-app.ts';
import { serveFetch } from '../support/server.ts';

test("0.2.0's React app pages and edits in 0.2.0's shop", async () => {
  const shop = await serveFetch(createShop());
  const page = await openApp('tests/released/0.2.0/react', shop);
  const click = (name) => page.getByRole('button', { name, exact: true }).click();

  await click('Next');
  await click('Edit order 12');
  await page.getByLabel('Quantity').fill('77');
  await click('Save');
  await page.getByText('77 × Compass').waitFor();
  expect((await (await fetch(`${shop.url}/orders/12`)).json()).quantity).toBe(77);
});
