import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { drawnAs } from './diagram';
import { button, chooseMethod, enter, figure, openApp, openTab, reload } from './support';

/** By enumeration of the 33-bus feeder. */
const BEST_KW = [
  139.5513, 139.9782, 140.279, 140.7058, 141.2042, 141.6311, 141.9164, 142.1654, 142.4293, 142.6041,
];
const LOSSES = BEST_KW.map((loss) => loss.toFixed(2));

const table = (page: Page) => page.getByRole('table', { name: 'The best few' });
const losses = (page: Page) => table(page).locator('tbody td:nth-child(3)');

test('the best ten are listed, and a row is shown, planned, applied and kept', async ({ page }) => {
  await openApp(page);
  const summary = page.locator('summary', { hasText: 'Locks and limits' });
  await summary.click();
  await enter(page, 'List the best', '1001');
  await expect(page.getByRole('textbox', { name: 'List the best' })).toHaveAttribute('aria-invalid', 'true');
  await enter(page, 'List the best', '10');
  await expect(summary).toContainText('best 10');
  await button(page, 'Optimise').click();
  await expect(losses(page)).toHaveText(LOSSES);
  await expect(page.getByTestId('claim')).toHaveAttribute('data-status', 'optimal');
  await expect(page.getByText('Runners-up')).toHaveCount(0);

  const rows = (await table(page).getByRole('button', { name: 'Show row' }).allInnerTexts()).map((row) =>
    row.split(', '),
  );
  const ids = [...new Set(rows.flat())].toSorted((one, other) => Number(one) - Number(other));
  const steady = ids.filter((id) => rows.every((row) => row.includes(id)));
  const movable = ids.filter((id) => !steady.includes(id));
  await expect(page.getByTestId('open-points')).toHaveText(
    `Open in every row: ${steady.join(', ')}. Free to move, open in some rows only: ${movable.join(', ')}.`,
  );
  await page.getByRole('button', { name: 'Show row 3:' }).click();
  await expect(figure(page, 'loss')).toContainText('140.28 kW');
  expect(await drawnAs(page, 'switch', 'steady')).toEqual(steady);
  expect(await drawnAs(page, 'switch', 'movable')).toEqual(movable);
  await expect(page.locator('.network-legend')).toContainText('Free to move');
  await button(page, 'Back to my switches').click();
  await expect.poll(() => drawnAs(page, 'switch', 'movable')).toEqual([]);

  await button(page, 'Plan row 3').click();
  await expect(page.getByTestId('plan-figures')).toContainText('140.28');
  await expect(page.getByTestId('plan-claims')).toContainText('row 3 of the run’s list, 0.73 kW above row 1');
  await reload(page);
  await expect(page.getByTestId('plan-claims')).toContainText('row 3');

  await openTab(page, 'Feeder');
  await expect(losses(page)).toHaveText(LOSSES);
  await expect(summary).toContainText('best 10');
  await button(page, 'Apply row 2').click();
  await expect(figure(page, 'loss')).toContainText('139.98 kW');
  await expect(button(page, 'Apply row 2')).toBeDisabled();
});

test('runners-up lead to the proven list, and a long list fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openApp(page);
  await chooseMethod(page, 'exchange');
  await button(page, 'Optimise').click();
  await page.getByText(/Runners-up \(\d+\)/).click();
  await button(page, 'Find the proven best 10').click();
  await expect(losses(page)).toHaveText(LOSSES);

  await chooseMethod(page, 'enumerate');
  await page.getByText('Locks and limits').click();
  await enter(page, 'List the best', '1000');
  await button(page, 'Optimise').click();
  await page.getByRole('combobox', { name: 'Rows' }).selectOption('981 to 1,000');
  await page.getByRole('button', { name: 'Show row 1000:' }).click();
  await expect(figure(page, 'loss')).toContainText(await losses(page).last().innerText());
  const box = (await table(page).boundingBox())!;
  expect(box.x + box.width).toBeLessThanOrEqual(360);
});
