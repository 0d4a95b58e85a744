import { expect, test } from '@playwright/test';
import { offerTables } from './large';
import { button, enter, openApp } from './support';

/** A square grid of loads, with far too many radial states for a quick proof. */
function grid(side: number) {
  const cells = Array.from({ length: side * side }, (_, i) => i);
  const lines = cells.flatMap((i) => [
    ...(i % side > 0 ? [`h${i},${i - 1},${i},0.2,0.2,1`] : []),
    ...(i >= side ? [`v${i},${i - side},${i},0.2,0.2,${Number(i % side === 0)}`] : []),
  ]);
  return {
    'buses.csv': [
      'id,kv,p_kw,source',
      ...cells.map((i) => `${i},10,${20 + (i % 7)},${Number(i === 0)}`),
    ].join('\n'),
    'branches.csv': ['id,from,to,r_ohm,x_ohm,closed', ...lines].join('\n'),
  };
}

test('a long search takes a second core, outlives that helper, and ends it at Stop', async ({ page }) => {
  await openApp(page);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await (await offerTables(page, grid(9))).click();
  await page.locator('summary', { hasText: 'Locks and limits' }).click();
  await enter(page, 'Cores', '3');
  await button(page, 'Optimise').click();
  await expect.poll(() => page.workers().length).toBe(3);
  await page.workers()[2].evaluate(() => void setTimeout(() => close()));
  await expect.poll(() => page.workers().length).toBe(2);
  await button(page, 'Stop').click();
  await expect(page.getByRole('table', { name: 'Result' })).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(0);
});
