import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { sunnyRing } from '../support/sunny-ring';
import { button, dropFiles, figure, openApp, openTab, reload } from './support';

test('the year is compared, read from its heat map, and planned for', async ({ page }) => {
  await openApp(page);
  await dropFiles(page, sunnyRing(10));
  await button(page, 'Open feeder').click();

  await openTab(page, 'Compare');
  await button(page, 'Run over the year').click();
  await expect(page.getByTestId('year-verdict')).toContainText(
    'The peak’s topology keeps the limits, and loses',
  );
  await reload(page);
  await page
    .getByRole('row', { name: /^Best over the steps/ })
    .getByRole('button')
    .click();

  await openTab(page, 'Year');
  await expect(page.getByTestId('year-saving')).toContainText('less than today’s');
  await expect(
    page.getByRole('table', { name: 'Totals' }).getByRole('row', { name: /^Today/ }),
  ).toContainText('kWh10 h');
  const reading = page.getByTestId('year-reading');
  await expect(reading).toContainText('2024-03-31 19:00');
  const map = page.getByRole('slider', { name: 'Loss, by day and hour' });
  await map.press('ArrowRight');
  await expect(reading).toContainText('2024-04-01 19:00');

  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: /heat map.*CSV/ }).click();
  const rows = (await readFile(await (await saving).path(), 'utf8')).trim().split('\r\n');
  expect(rows).toHaveLength(241);

  // The middle of the first day's noon, which is step 13.
  const plot = page.getByTestId('year-plot').nth(1);
  const { width, height } = (await plot.boundingBox())!;
  await plot.click({ position: { x: width / 20, y: (12.5 * height) / 24 } });
  const afterKw = rows[13].split(',')[rows[0].split(',').indexOf('after_loss_kw')];
  await expect(figure(page, 'loss')).toContainText(Number(afterKw).toFixed(2));

  await openTab(page, 'Plan');
  await expect(page.getByText('the saving of those 240 h is scaled to 8,760 h')).toBeVisible();
});

test('Year leads to a run and to the schedule, and keeps the result through a reload', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openApp(page);
  await dropFiles(page, sunnyRing(10));
  await button(page, 'Open feeder').click();
  await openTab(page, 'Year');
  await button(page, 'Optimise for the year').click();
  await expect(page.getByTestId('claim')).toContainText('It covers 240 steps');
  await button(page, 'See the year').click();
  await reload(page);
  await expect(page.getByTestId('year-saving')).toContainText('less than today’s');
  const tables = page.locator('.year .compare-scroller');
  expect(await tables.evaluateAll((all) => all.map((at) => at.scrollWidth - at.clientWidth))).toEqual([
    0, 0, 0,
  ]);
  await button(page, 'Switching schedule').click();
  await expect(page.getByRole('heading', { name: 'Switching schedule' })).toBeInViewport();
});
