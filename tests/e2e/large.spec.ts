import { expect, test } from '@playwright/test';
import { clickBranch, drawnAs } from './diagram';
import { find, largeTables, offerTables } from './large';
import { button, figure, openApp, openTab } from './support';

test('on 3,000 buses a search leads to a bus, and only what is in view is built', async ({ page }) => {
  await openApp(page);
  await (await offerTables(page, largeTables(30))).click();
  await expect(page.getByRole('contentinfo')).toContainText(/3,?000 buses/);
  const canvas = page.locator('.diagram-canvas');
  const detailed = () => canvas.evaluate(({ _cyreg }: any) => _cyreg.cy.$('.bus').length);
  const inked = () =>
    page.locator('.diagram-sketch').evaluate((sketch: any) => {
      const { data } = sketch.getContext('2d').getImageData(0, 0, sketch.width, sketch.height);
      return data.filter((value: number, at: number) => at % 4 === 3 && value > 0).length;
    });
  await expect.poll(inked).toBeGreaterThan(3000);
  expect(await detailed()).toBe(0);

  const field = page.getByRole('combobox', { name: 'Find a bus or branch' });
  await field.fill('nowhere');
  await expect(page.getByText('No such name')).toBeVisible();
  await field.fill('f17-4');
  await field.press('ArrowDown');
  await field.press('Enter');
  await expect.poll(() => drawnAs(page, 'bus', 'chosen')).toEqual(['F17-40']);
  await expect(page.locator('.diagram-readout')).toContainText('Bus F17-40');
  expect(await detailed()).toBeLessThan(300);
  await canvas.click();
  await expect(page.locator('.diagram-readout')).toContainText('Bus F17-40');

  await find(page, 'T9', 'Branch T9');
  await clickBranch(page, 'T9');
  await expect(figure(page, 'topology')).toContainText(/loop/i);
  await expect.poll(() => drawnAs(page, 'branch', 'loop')).toContain('T9');
  await button(page, 'Fit the drawing').click();
  await expect.poll(detailed).toBe(0);

  for (const [name, rows, shown] of [
    ['Buses', '3001', 'F0-0'],
    ['Branches', '3000', 'T9'],
  ]) {
    await openTab(page, name);
    const table = page.locator(`table[aria-rowcount="${rows}"]`);
    await expect(table.getByText(shown, { exact: true }).first()).toBeVisible();
    expect(await table.getByRole('row').count()).toBeLessThan(80);
  }
});
