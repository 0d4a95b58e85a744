import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { chooseCase, figure, openApp, openTab } from './support';

const table = (page: Page) => page.getByRole('table', { name: 'Loss by topology and scenario' });
const row = (page: Page, name: string) => table(page).getByRole('row').filter({ hasText: name });

test('shows Table 4.4, applies a row, and goes stale after an edit', async ({ page }) => {
  await openApp(page, 'feeder16');
  await openTab(page, 'Compare');
  await page.getByRole('checkbox', { name: 'base' }).uncheck();
  await page.getByRole('button', { name: 'Run comparison' }).click();

  const published = {
    'Robust: least sum': ['7, 8, 16', 'proven', '274.44', '391.31', '665.75'],
    'Best for s1': ['4, 7, 8', 'proven', '271.83', '422.88', '694.71'],
    'Best for s2': ['7, 14, 16', 'proven', '282.45', '390.28', '672.73'],
  };
  await Promise.all(
    Object.entries(published).map(([name, cells]) =>
      expect(row(page, name).getByRole('cell')).toHaveText([...cells, 'Apply']),
    ),
  );
  await expect(table(page).locator('.compare-best')).toHaveText(['665.75', '271.83', '390.28']);

  await chooseCase(page, 'ring5');
  await expect(table(page)).toHaveCount(0);
  await chooseCase(page, 'feeder16');
  await expect(row(page, 'Robust')).toContainText('665.75');
  await expect(page.getByRole('checkbox', { name: 'base' })).not.toBeChecked();

  await page.getByRole('button', { name: 'Apply: Robust' }).click();
  const stale = page.getByText('has been edited since this comparison');
  await expect(stale).toBeHidden();
  await openTab(page, 'Feeder');
  await expect(figure(page, 'loss')).toContainText('466.13');

  await openTab(page, 'Scenarios');
  await page.getByRole('button', { name: 'Scale loads' }).click();
  await openTab(page, 'Compare');
  await expect(stale).toBeVisible();
});

test('a stopped comparison claims no proof', async ({ page, context }) => {
  // The solver never arrives, so the stop comes first on a machine of any speed.
  await context.route('**/*.wasm', () => {});
  await openApp(page, 'feeder33-day');
  await openTab(page, 'Compare');
  await page.getByRole('button', { name: 'All', exact: true }).click();
  await page.getByRole('button', { name: 'Run comparison' }).click();
  await expect(row(page, 'Robust')).toContainText('iteration 0');
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(row(page, 'Robust')).toContainText('none found');
  await expect(page.getByRole('button', { name: 'Run comparison' })).toBeEnabled();
});
