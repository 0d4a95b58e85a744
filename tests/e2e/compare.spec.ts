import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { button, chooseCase, enter, figure, openApp, openTab } from './support';

const table = (page: Page) => page.getByRole('table', { name: 'Loss by topology and scenario' });
const row = (page: Page, name: string) => table(page).getByRole('row').filter({ hasText: name });

/** Each row's first cells, in order. */
async function expectRows(page: Page, rows: Record<string, string[]>) {
  await expect(page.getByRole('status', { name: 'Conclusion' })).toBeVisible({ timeout: 60_000 });
  const read = async ([name, cells]: [string, string[]]) =>
    expect((await row(page, name).getByRole('cell').allTextContents()).slice(0, cells.length)).toEqual(cells);
  await Promise.all(Object.entries(rows).map(read));
}

async function saved(page: Page, what: string, format: string) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, `Download ${what} as ${format}`).click(),
  ]);
  return readFile(await file.path());
}

test('shows Table 4.7 with its conclusion, linked drawings, fresh draws and files', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Compare');
  await button(page, 'Run comparison').click();
  await expectRows(page, {
    'least sum': ['7, 9, 14, 28, 32', 'proven', '139.98', '187.82', '119.04', '446.84'],
    'Best for base': ['7, 9, 14, 32, 37', 'proven', '139.55', '179.75', '133.06', '452.36'],
    'Best for s1': ['7, 9, 14, 31, 37', 'proven', '142.60', '178.70', '129.87', '451.18'],
    'Best for s2': ['7, 9, 14, 28, 31', 'proven', '144.18', '185.98', '118.64', '448.80'],
    'least worst loss': ['7, 9, 14, 31, 37', 'proven'],
    'least regret': ['7, 9, 14, 28, 31', 'proven'],
  });
  await expect(page.getByRole('status', { name: 'Conclusion' })).toContainText('base alone loses 14.42 kW');
  await button(page, 'Regret').click();
  await expect(row(page, 'Best for base').getByRole('cell').nth(4)).toHaveText('14.42');

  const drawings = page.getByRole('application');
  await expect(drawings).toHaveCount(5);
  const zooms = () => drawings.evaluateAll((all: any[]) => all.map(({ _cyreg }) => _cyreg.cy.zoom()));
  const [fitted] = await zooms();
  await drawings.last().press('+');
  expect(await zooms()).toEqual(Array(5).fill(expect.closeTo(fitted * 1.4)));
  await drawings.last().press('ArrowRight');
  await expect(page.getByTestId('diagram-readout')).toHaveCount(5);
  await expect(page.getByText('Against A: opens 37; closes 28')).toBeVisible();

  await enter(page, 'Draws', '0');
  await button(page, 'Draw and test').click();
  await expect(page.getByRole('textbox', { name: 'Draws' })).toBeFocused();
  await enter(page, 'Draws', '1000');
  await button(page, 'Draw and test').click();
  await expect(page.getByRole('table', { name: 'Loss in fresh draws' }).getByRole('row')).toHaveCount(6);

  expect(String(await saved(page, 'comparison table', 'CSV'))).toContain(',446.837');
  expect(String(await saved(page, 'drawings', 'PNG'))).toContain('PNG');
  const chart = String(await saved(page, 'loss distributions', 'SVG'));
  expect(chart).toContain('Loss, kW');
  expect(chart).not.toContain('var(--');
});

test('sweeps the budget, draws a worst point, and pins topologies', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Compare');
  await enter(page, 'Budgets', '1, -2');
  await expect(page.getByRole('alert')).toContainText('“-2” is not a budget');
  await enter(page, 'Budgets', '4, 0, 1');
  await button(page, 'Sweep the budget').click();
  await expect(page.getByRole('table', { name: 'Loss by budget' }).locator('tbody tr')).toHaveText(
    [
      /proven7, 9, 14, 32, 37 139.55139.55/,
      /proven7, 9, 14, 28, 32 changes139.98163.76/,
      /proven7, 9, 14, 31, 37 changes142.60198.56/,
    ],
    { timeout: 60_000 },
  );
  await button(page, 'Show the worst point of budget 4').click();
  const raised = await page
    .getByRole('application', { name: 'Worst point of budget 4' })
    .evaluate(({ _cyreg }: any) => _cyreg.cy.$('.raised').map((bus: any) => bus.data('name')));
  expect(raised).toEqual(['23', '24', '29', '31']);

  await button(page, 'Pin: Budget 4').click();
  await expect(row(page, 'Pin 1: Budget 4')).toContainText('178.70');
  await button(page, 'Pin the Feeder view’s topology').click();
  await expect(row(page, 'Pin 2: by hand')).toContainText('202.68');
  await button(page, 'Unpin: Budget 4').click();
  await expect(row(page, 'Budget 4')).toHaveCount(0);
});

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
  await expectRows(page, published);
  await expect(row(page, 'least sum').locator('.compare-best')).toHaveText(['665.75', '2.61']);

  await chooseCase(page, 'ring5');
  await expect(table(page).getByRole('rowheader')).toHaveText([/Today/]);
  await expect(table(page).locator('.compare-best')).toHaveCount(0);
  await chooseCase(page, 'feeder16');
  await expect(row(page, 'least sum')).toContainText('665.75');
  await expect(page.getByRole('checkbox', { name: 'base' })).not.toBeChecked();

  await page.getByRole('button', { name: 'Apply: Robust: least sum' }).click();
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
  await expect(row(page, 'least sum')).toContainText('iteration 0');
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(row(page, 'least sum')).toContainText('stopped');
  await expect(page.getByRole('button', { name: 'Run comparison' })).toBeEnabled();
});
