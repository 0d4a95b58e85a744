import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { button, chooseMethod, openApp, openTab, reload } from './support';

test('a result is read by feeder, and the drawing keeps its choices', async ({ page }) => {
  await openApp(page, 'feeder16');
  const [colouring, layout] = ['Colour by', 'Layout'].map((name) => page.getByRole('combobox', { name }));
  await expect(colouring).toHaveValue('feeder');
  await expect(page.getByRole('list', { name: 'Colours' }).getByRole('listitem')).toHaveText([
    '1',
    '5',
    '10',
  ]);

  await chooseMethod(page, 'exchange');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('transfers')).toContainText('2 loads change feeder: 1,600 kW');
  await page
    .getByRole('button', { name: /^Zoom to/ })
    .first()
    .press('Enter');
  await expect(page.locator('.diagram-readout')).toContainText(/Branch.*Click to (open|close)/);

  await openTab(page, 'Feeders');
  await expect(page.getByRole('row', { name: /^Total/ })).toContainText(/511\.4\d.*466\.1\d/);
  const saving = page.waitForEvent('download');
  await page.getByRole('tabpanel', { name: 'Feeders' }).getByRole('button', { name: /CSV/ }).click();
  const csv = await readFile(await (await saving).path(), 'utf8');
  expect(csv).toContain('"Load today, kW","Load after, kW"');
  expect(csv).toMatch(/\n5,15100,13500,.*\nSubstations,.*\nTotal,28700,28700,/s);

  const stage = page.locator('.shell-stage');
  await button(page, 'Fill the window').click();
  expect(await stage.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await expect(button(page, 'Optimise')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Optimise')).toBeVisible();

  await colouring.selectOption('loss');
  await layout.selectOption('switching');
  await reload(page);
  await expect(colouring).toHaveValue('loss');
  await expect(layout).toHaveValue('switching');
});

test('the town’s feeders can all be read, in the key and in the table', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openApp(page, 'town');
  const names = page.locator('.network-colours .network-swatch-name');
  await expect(names).toHaveCount(6);
  expect(await names.evaluateAll((all) => all.filter((at) => at.scrollWidth > at.clientWidth).length)).toBe(
    0,
  );

  await page.setViewportSize({ width: 1280, height: 800 });
  await openTab(page, 'Feeders');
  for (const name of [/Orchard/, /^Total/])
    await expect(page.getByRole('row', { name })).toBeInViewport({ ratio: 0.9 });

  await chooseMethod(page, 'exchange');
  await button(page, 'Optimise').click();
  await expect(page.getByRole('columnheader', { name: /Loss\s+after/ })).toBeVisible();
  expect(await page.locator('.table-scroller').evaluate((at) => at.scrollWidth - at.clientWidth)).toBe(0);
});
