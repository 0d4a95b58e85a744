import { expect, test } from '@playwright/test';
import { gridTables } from '../support/grid';
import { offerTables } from './large';
import { button, enter, openApp } from './support';

test('a long search takes a second core, outlives that helper, and ends it at Stop', async ({ page }) => {
  await openApp(page);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await (await offerTables(page, gridTables(9))).click();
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
