import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { button, chooseMethod, dropFiles, enter, figure, openApp, openTab } from './support';

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

const BRANCHES = 'id,from,to,r_ohm,x_ohm\nL,S,A,1,1';
const WITHOUT_KV = { 'buses.csv': 'id,source,p_kw,q_kvar\nS,1,0,0\nA,0,100,50', 'branches.csv': BRANCHES };

test('a double click on Optimise starts a run, and one on Stop starts no other', async ({ page }) => {
  await openApp(page, 'feeder69');
  await chooseMethod(page, 'classic');
  await button(page, 'Optimise').dblclick({ delay: 40 });
  await expect(page.getByText(/Trying the topology of iteration \d+/)).toBeVisible();
  await button(page, 'Stop').dblclick({ delay: 40 });
  await expect(page.getByTestId('run')).toContainText(/stopped/i);
  await expect(button(page, 'Optimise')).toBeVisible();
});

test('the voltage limits are under Locks and limits', async ({ page }) => {
  await openApp(page);
  await page.getByText('Locks and limits').click();
  await enter(page, 'Voltage at least', '0.95');
  await expect(figure(page, 'topology')).not.toContainText('within limits');
  await enter(page, 'Voltage at most', '1,050');
  await button(page, 'Optimise').click();
  await expect(field(page, 'Voltage at most')).toBeFocused();
  await button(page, 'Undo').click();
  await expect(figure(page, 'topology')).toContainText('within limits');
});

test("a source's kV goes to the buses that lines join to it, and the app says so", async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Buses');
  await page.getByLabel('Filter by name: Buses').fill('33');
  await page.getByLabel('Select bus 33', { exact: true }).click();
  await openTab(page, 'Edit');
  await enter(page, 'Nominal, kV', '13.8');
  await expect(page.getByText('All 33 buses joined by lines')).toBeVisible();
  await button(page, 'Select all buses').click();
  await expect(field(page, 'Nominal, kV')).toHaveValue('13.8');
  await button(page, 'Undo').click();
  await expect(figure(page, 'loss')).toContainText('202.68');
});

test('a pasted profile skips its hours and reads per cents, and 3,000 is read', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Scenarios');
  await enter(page, 'Load at bus 2, kW', '3,000');
  await expect(field(page, 'Load at bus 2, kW')).toHaveValue('3000');
  await button(page, 'Profile').click();
  await page.getByRole('combobox', { name: 'Series' }).selectOption('pasted');
  await field(page, 'Profile from a spreadsheet').fill('hora\tload %\n0\t50\n1\t80');
  await field(page, 'Buses of group 1').fill('2; 3');
  await expect(page.getByText('“load %” is read as factors from 0.50 to 0.80.')).toBeVisible();
  await button(page, 'Make 2 scenarios').click();
  await page.getByRole('combobox', { name: 'Scenario shown' }).selectOption('hour0');
  await expect(field(page, 'Load at bus 2, kW')).toHaveValue('1500');
});

test('Escape in a cell gives up the typing, and keeps the import', async ({ page }) => {
  await openApp(page);
  await dropFiles(page, WITHOUT_KV);
  const cell = field(page, 'Row 3, p_kw');
  await cell.fill('999');
  for (let press = 0; press < 3; press++) await cell.press('Escape');
  await expect(cell).toHaveValue('100');
  await field(page, 'Nominal voltage, kV').fill('11');
  for (let press = 0; press < 3; press++) await page.keyboard.press('Escape');
  await expect(button(page, 'Open feeder')).toBeEnabled();
});

test('values typed for files that were removed do not apply to the next', async ({ page }) => {
  await openApp(page);
  await dropFiles(page, WITHOUT_KV);
  await field(page, 'Nominal voltage, kV').fill('11');
  await expect(button(page, 'Open feeder')).toBeEnabled();
  await button(page, 'Remove branches.csv').click();
  await expect(field(page, 'Nominal voltage, kV')).toHaveValue('11');
  await button(page, 'Remove buses.csv').click();
  await dropFiles(page, WITHOUT_KV);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/voltage/i);
  await expect(field(page, 'Nominal voltage, kV')).toHaveValue('');
  await expect(button(page, 'Open feeder')).toBeDisabled();
});

test('a MATPOWER file that needed answers in the dialog can be written back', async ({ page }) => {
  const file = readFileSync('tests/inputs/base-kv-0.m', 'utf8');
  await openApp(page);
  await dropFiles(page, WITHOUT_KV);
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill('another');
  await dropFiles(page, { 'kv0.m': file });
  await page.getByRole('dialog').getByRole('checkbox').check();
  await expect(page.getByRole('dialog').getByRole('textbox', { name: 'Name' })).toHaveCount(0);
  await field(page, 'Nominal voltage, kV').fill('11');
  await button(page, 'Open feeder').click();
  await button(page, 'Save…').click();
  await page.getByRole('radio', { name: 'Your MATPOWER file' }).check();
  const download = page.waitForEvent('download');
  await button(page, 'Download').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(file);
});
