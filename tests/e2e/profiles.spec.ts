import { stat } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { button, chooseCase, enter, figure, openApp, openTab, reload } from './support';

const choice = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
const shapes = (page: Page) => page.getByRole('listbox', { name: 'Shapes' });
const run = (page: Page) => page.getByTestId('run');

/** As the clipboard gives it: typing a year would take minutes. */
function paste(page: Page, name: string, table: string) {
  return page.getByRole('textbox', { name }).evaluate((box, text) => {
    Reflect.set(HTMLTextAreaElement.prototype, 'value', text, box);
    box.dispatchEvent(new Event('input', { bubbles: true }));
  }, table);
}

/** The hours of 2027, day first. The load is highest at 18:00, and the sun at noon. */
function pastedYear(): string {
  const rows = Array.from({ length: 8760 }, (_, k) => {
    const [year, month, day, hour] = new Date(Date.UTC(2027, 0, 1, k)).toISOString().split(/[-T:]/);
    const wave = (peak: number, period: number) => Math.cos((2 * Math.PI * (k - peak)) / period);
    const load = 0.7 + 0.25 * wave(18, 24) + 0.1 * wave(4400, 8760);
    return `${day}/${month}/${year} ${hour}:00\t${load.toFixed(3)}\t${Math.max(0, 5 * wave(12, 24)).toFixed(2)}`;
  });
  return ['time\tload\tsun', ...rows].join('\n');
}

async function optimise(page: Page) {
  await button(page, 'Optimise').click();
  await expect(run(page)).toHaveAttribute('data-running', 'false', { timeout: 100_000 });
}

test('the town takes a pasted year, is optimised for it, and is saved small', async ({ page }, info) => {
  await openApp(page, 'town');
  await openTab(page, 'Profiles');
  await button(page, 'Add profiles…').click();
  await paste(page, 'Table of profiles', pastedYear());
  await expect(page.getByTestId('profiles-read')).toContainText('8,760 steps');
  await button(page, 'Replace all profiles').click();
  await button(page, 'Follow load').click();
  await expect(shapes(page).getByRole('option')).toHaveText([/^load · \d{3} buses$/, 'sun · 3 buses']);

  await choice(page, 'Optimise for').selectOption('year');
  await choice(page, 'Method').selectOption('exchange');
  await optimise(page);
  await expect(page.getByTestId('claim')).toContainText('It covers 8,760 steps');
  const energy = run(page)
    .getByRole('row', { name: /^Energy lost/ })
    .getByRole('cell');
  await expect(energy).toHaveText([/^[\d,.]+ MWh$/, /^[\d,.]+ MWh$/]);
  const [today, after] = (await energy.allTextContents()).map((cell) =>
    Number(cell.replaceAll(/[^\d.]/g, '')),
  );
  expect(after).toBeLessThan(0.9 * today);

  await expect(run(page)).toContainText('Notable steps');
  await button(page, 'See the year').click();
  const saving = (await page.getByTestId('year-saving').textContent())!;
  expect(Number(/loses ([\d,]+) kWh/.exec(saving)![1].replace(',', '')) / 1000).toBeCloseTo(today - after, 2);
  const map = page.getByTestId('year-plot').last();
  const { width, height } = (await map.boundingBox())!;
  const position = { x: width / 2, y: (18.5 / 24) * height };
  await map.hover({ position });
  await expect(page.getByTestId('year-reading')).toContainText(/2027-07-0\d 18:00/);
  const reading = (await page.getByTestId('year-reading').textContent())!;
  await map.click({ position });
  await expect(page.getByTestId('step-shown')).toContainText(/2027-07-0\d 18:00/);
  const loss = (await figure(page, 'loss').locator('.shell-figure').textContent())!;
  expect(reading).toContain(loss);

  await button(page, 'Save…').click();
  const download = page.waitForEvent('download');
  await button(page, 'Download').click();
  const path = info.outputPath('town.json');
  await (await download).saveAs(path);
  expect((await stat(path)).size).toBeLessThan(2_000_000);
  await page.keyboard.press('Escape');
  await chooseCase(page, 'ring5');
  await page.locator('#file-input').setInputFiles(path);
  await expect(page.getByRole('dialog')).toBeHidden();
  await openTab(page, 'Profiles');
  await expect(shapes(page).getByRole('option')).toHaveText([/^load · \d{3} buses$/, 'sun · 3 buses']);
  await expect(page.getByTestId('shape-range')).toHaveText('2027-01-01 – 2027-12-31');
});

test('a table is asked about, shown at a step, kept, and makes only its own runs stale', async ({ page }) => {
  await openApp(page);
  const base = (await figure(page, 'loss').locator('.shell-figure').textContent())!;
  await optimise(page);
  await button(page, 'Back to today').click();
  await openTab(page, 'Year');
  await button(page, 'Add profiles to this case').click();
  await paste(
    page,
    'Table of profiles',
    'time\thomes\n01/02/2025 00:00\t0\n01/02/2025 01:00\t100\n01/02/2025 02:00\t50',
  );
  await expect(page.getByRole('alert')).toContainText('either the day or the month');
  await page.getByRole('combobox', { name: 'Dates' }).selectOption('day-first');
  await page.getByRole('combobox', { name: 'Values' }).selectOption('percent');
  await button(page, 'Add 1 shape').click();
  await button(page, 'Follow homes').click();
  await expect(run(page)).toContainText('Proven optimal');

  await button(page, 'Step').click();
  await expect(figure(page, 'loss')).toContainText('Loss0.00 kW');
  await button(page, 'Next step').click();
  await expect(figure(page, 'loss')).toContainText(base);
  await choice(page, 'Optimise for').selectOption('year');
  await choice(page, 'Minimise').selectOption('budget');
  await expect(page.getByRole('alert')).toContainText(
    '“Worst loss in a budget set” cannot be used over the year',
  );
  await choice(page, 'Minimise').selectOption('sum');
  await enter(page, 'First step', '2');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toContainText('It covers 2 steps, 2 to 3 (2 h)');

  await reload(page);
  await expect(page.getByTestId('step-shown')).toContainText('Sat 2025-02-01 01:00');
  await enter(page, 'Name', 'flats');
  await expect(shapes(page)).toContainText('flats · 32 buses');
  await expect(run(page)).toContainText('Proven optimal');
  await button(page, 'Follow none').click();
  await expect(run(page)).toContainText('Stale');
  await button(page, 'Undo').click();
  await expect(run(page)).toContainText('Proven optimal');
  await openTab(page, 'Buses');
  await expect(
    page.getByRole('table', { name: 'Buses' }).getByRole('cell', { name: 'flats' }).first(),
  ).toBeVisible();
});

test('a shape for Q is not offered to the load', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Year');
  await button(page, 'Add profiles to this case').click();
  await paste(page, 'Table of profiles', 'H_qload\tH_pload\n-0.1\t0.5\n0.2\t1');
  await button(page, 'Add 2 shapes').click();
  await button(page, 'Follow H_pload').click();
  await reload(page);
  await expect(page.getByRole('tab', { name: 'Profiles', exact: true })).toBeVisible();
  await shapes(page).selectOption('H_qload');
  await expect(choice(page, 'Power')).toHaveValue('qProfile');
});

test('the Profile tool sends a year to Profiles', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Scenarios');
  await button(page, 'Profile').click();
  await choice(page, 'Series').selectOption('pasted');
  await paste(page, 'Profile from a spreadsheet', pastedYear());
  await expect(page.getByRole('alert')).toContainText('at most 1,000');
  await button(page, 'Send to Profiles').click();
  await button(page, 'Add 2 shapes').click();
  await expect(page.getByRole('img', { name: /^load, from 0\.35 to 1\.05/ })).toBeVisible();
});
