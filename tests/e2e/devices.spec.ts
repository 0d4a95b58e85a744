import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { clickBranch, clickBus, drawnAs, pointOf } from './diagram';
import { button, enter, figure, openApp, openTab } from './support';

test('give two buses reactive power to dispatch, and read the limits that bind', async ({ page }, info) => {
  await openApp(page, 'feeder33');
  await openTab(page, 'Edit');
  await button(page, 'Add reactive dispatch').click();
  for (const [bus, kvar] of [
    ['17', '300'],
    ['29', '600'],
  ]) {
    await clickBus(page, bus);
    await enter(page, 'Min dispatch, kvar', `-${kvar}`);
    await enter(page, 'Max dispatch, kvar', kvar);
  }
  await expect(figure(page, 'loss')).toContainText('147.75 kW');
  const limits = page.getByRole('group', { name: 'Binding limits' }).getByRole('button');
  await expect(limits).toHaveText([
    /Bus 29 Q ≤ 600 kvar: costs \d\.\d+ kW per 100 kvar/,
    /Bus 17 Q ≤ 300 kvar: costs \d\.\d+ kW per 100 kvar/,
  ]);
  expect(await drawnAs(page, 'bus', 'binding')).toEqual(['17', '29']);

  await enter(page, 'Min dispatch, kvar', '700');
  await expect(page.getByRole('textbox', { name: 'Min dispatch, kvar' })).toHaveAccessibleDescription(
    /lower limit, 700, is above the upper limit, 600/,
  );
  await expect(figure(page, 'loss')).toContainText('147.75 kW');

  await openTab(page, 'Buses');
  await page.getByLabel('Filter by name: Buses').fill('29');
  await expect(page.getByRole('row').filter({ hasText: 'Q ≤ 600 kvar' })).toContainText('600.0');
  const saved = page.waitForEvent('download');
  await page.locator('.network-foot').getByRole('button', { name: /SVG/ }).click();
  await (await saved).saveAs(info.outputPath('drawing.svg'));
  const svg = await readFile(info.outputPath('drawing.svg'), 'utf8');
  for (const words of ['+300 kvar', '+600 kvar', 'Reactive dispatch']) expect(svg).toContain(words);

  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toBeVisible({ timeout: 60_000 });
  const priced = page.getByRole('table', { name: 'Reactive dispatch' }).getByRole('listitem');
  await expect(priced.first()).toHaveText(/Bus 29 Q ≤ 600 kvar: costs \d\.\d+ kW per 100 kvar/);
});

test('add a capacitor and a generator on the drawing, and delete one without its bus', async ({ page }) => {
  await openApp(page, 'feeder33');
  await openTab(page, 'Edit');
  await button(page, 'Add generator').click();
  await clickBus(page, '13');
  await button(page, 'Add capacitor').click();
  await clickBus(page, '30');
  await expect(page.getByRole('textbox', { name: 'Capacitor, kvar' })).toHaveValue('200');
  const legend = page.getByRole('list', { name: 'Legend' }).first();
  await expect(legend).toContainText('Capacitor');
  await expect(legend).toContainText('Generator');

  await button(page, 'Delete').click();
  const { x, y } = await pointOf(page, 'capacitor' as 'bus', '30');
  await page.mouse.click(x, y);
  await expect(legend).not.toContainText('Capacitor');
  await expect(page.getByRole('textbox', { name: 'Capacitor, kvar' })).toHaveValue('0');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, 'Undo').click();
  await expect(legend).toContainText('Capacitor');
});

test('sites and placed devices are marked, and a click on the preview keeps the devices', async ({
  page,
}) => {
  await openApp(page, 'feeder33');
  await page.getByText('Place devices', { exact: true }).click();
  await enter(page, 'Capacitors, up to', '1');
  await enter(page, 'Capacitor size', '600');
  await enter(page, 'Candidate buses', '13, 29');
  await expect.poll(() => drawnAs(page, 'bus', 'site')).toEqual(['13', '29']);
  await button(page, 'Optimise').click();
  const legend = page.getByRole('list', { name: 'Legend' }).first();
  await expect(legend).toContainText('Placed by the run');
  await expect(button(page, 'Optimise')).toBeVisible();
  await clickBranch(page, '33');
  await expect(legend).not.toContainText('Placed by the run');
  await expect(legend).toContainText('Capacitor');
  await button(page, 'Undo').click();
  await expect(legend).not.toContainText('Capacitor');
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
});
