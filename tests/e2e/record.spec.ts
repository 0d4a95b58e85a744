import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { encodeLink } from '../../src/core/io/link';
import { checksum, packCase } from '../../src/core/io/link-work';
import { flow, parseCase } from '../../src/index';
import { bundled } from '../support/cases';
import { clickBus } from './diagram';
import {
  button,
  chooseCase,
  chooseMethod,
  dropFiles,
  ENDLESS_METHOD,
  enter,
  figure,
  openApp,
  openTab,
  reload,
  showScenario,
} from './support';

const ring = bundled('ring5');
const picker = (page: Page) => page.getByRole('combobox', { name: 'Case', exact: true });
const field = (page: Page, name: string) => page.getByRole('textbox', { name });
const box = (page: Page, name: string) => page.getByRole('checkbox', { name, exact: true });
const run = (page: Page) => page.getByTestId('run');
const runRows = (page: Page) => page.getByRole('row', { name: /Run \d+,/ });

async function openLinked(page: Page, { locked = [] as string[], settings = {} }) {
  await page.goto(`./${encodeLink({ case: ring, open: ['5'], locked, scenario: 'base', settings })}`);
  await expect(figure(page, 'loss')).toContainText('kW');
}

async function optimise(page: Page) {
  await button(page, 'Optimise').click();
  await expect(run(page)).toContainText('Proven optimal');
}

async function renameScenario(page: Page, from: string, to: string) {
  await showScenario(page, from);
  await button(page, 'Rename scenario').click();
  await enter(page, 'New name', to);
}

test('a link’s hours, price and currency stay in its own case', async ({ page }) => {
  await openLinked(page, { settings: { plan: { hours: 2000, price: 310, currency: 'BRL' } } });
  const linked = await picker(page).inputValue();
  await openTab(page, 'Plan');
  await expect(field(page, 'Currency')).toHaveValue('BRL');
  await chooseCase(page, 'feeder16');
  await enter(page, 'Hours a year', '10');
  await reload(page);
  await expect(field(page, 'Price of 1 MWh')).toHaveValue('100');
  await expect(field(page, 'Currency')).toHaveValue('EUR');
  await chooseCase(page, linked);
  await expect(field(page, 'Hours a year')).toHaveValue('2000');
});

test('a run goes on while another case is open, and a reload asks first and keeps its best topology', async ({
  page,
}) => {
  await openApp(page, 'feeder69');
  await chooseMethod(page, ENDLESS_METHOD);
  await button(page, 'Optimise').click();
  await expect(page.locator('.solve-switches')).toBeVisible();
  await chooseCase(page, 'ring5');
  await expect(run(page)).toHaveCount(0);
  await expect(picker(page)).toContainText('(running)');
  await chooseCase(page, 'feeder69');
  await expect(button(page, 'Stop')).toBeVisible();

  const asked: string[] = [];
  page.on('dialog', (dialog) => void (asked.push(dialog.type()), dialog.accept()));
  await page.reload();
  expect(asked).toEqual(['beforeunload']);
  await expect(page.getByText('Run 1 was under way')).toBeVisible();
  await expect(run(page)).toContainText(/stopped/i);
  const open = (await page.locator('.solve-switches > div:last-child dd').textContent())!.split(/,\s*/);
  const { lossKw } = flow(bundled('feeder69'), { open }).scenarios[0];
  await expect(page.getByRole('table', { name: 'Result' })).toContainText(lossKw!.toFixed(2));
});

test('runs keep their numbers, none is dropped, and a removed one can be put back', async ({ page }) => {
  test.slow();
  await openApp(page, 'feeder16');
  await optimise(page);
  await chooseCase(page, 'ring5');
  await optimise(page);
  await openTab(page, 'Runs');
  for (let count = 3; count <= 23; count += 2) {
    await page.locator('.runs-bar .primary', { hasText: 'Compare' }).click();
    await expect(runRows(page)).toHaveCount(count);
  }
  await button(page, 'Remove run 1').click();
  await button(page, 'Remove run 23').click();
  await button(page, 'Put it back').click();
  await button(page, 'Put it back').click();
  await button(page, 'Remove run 2').click();
  await reload(page);
  await chooseCase(page, 'feeder16');
  await expect(runRows(page)).toHaveText([/Run 1,/]);
  await chooseCase(page, 'ring5');
  const later = Array.from({ length: 21 }, (_, index) => new RegExp(`Run ${index + 3},`));
  await expect(runRows(page)).toHaveText([/Run 1,.*Proven optimal/, ...later]);
});

test('a failed run is still that after a reload', async ({ page, context }) => {
  await context.route('**/*.wasm', (route) => route.fulfill({ status: 503 }));
  await openApp(page, 'ring5');
  await button(page, 'Optimise').click();
  await expect(run(page).getByRole('alert')).toContainText('could not be loaded');
  await reload(page);
  await expect(run(page).getByRole('alert')).toContainText('could not be loaded');
});

test('the comparison, the draws, the curve and the plan’s target survive a reload', async ({ page }) => {
  await openApp(page, 'ring5');
  await openTab(page, 'Compare');
  await button(page, 'Run comparison').click();
  await expect(page.getByRole('status', { name: 'Conclusion' })).toBeVisible();
  await button(page, 'Draw and test').click();
  await expect(page.getByRole('table', { name: 'Loss in fresh draws' })).toBeVisible();
  await expect(button(page, 'Draw and test')).toBeVisible();
  const tables = page.getByRole('table');
  const compared = await tables.allTextContents();
  await openTab(page, 'Plan');
  await enter(page, 'Switchings, up to', '2');
  await button(page, 'Trace the curve').click();
  await expect(page.locator('.plan-dot')).toHaveCount(2);
  const target = page.getByRole('combobox', { name: 'Plan for' });
  await target.selectOption({ label: 'Curve: no limit' });
  await reload(page);
  await expect(page.locator('.plan-dot')).toHaveCount(2);
  await expect(target.locator(':checked')).toHaveText('Curve: no limit');
  await openTab(page, 'Compare');
  await expect(tables).toHaveText(compared);
});

test('ticks, weights and runs follow a scenario through a rename, a delete and undo', async ({ page }) => {
  await openLinked(page, {
    settings: { solve: { scope: 'chosen', chosen: ['base', 'day', 'night'], weights: '1, 2, 3' } },
  });
  await optimise(page);
  await openTab(page, 'Scenarios');
  await renameScenario(page, 'day', 'all');
  await expect(page.getByRole('alert')).toContainText('stands for every scenario');
  await enter(page, 'New name', 'noon');
  await expect(box(page, 'noon')).toBeChecked();
  await expect(run(page)).toContainText('Proven optimal');
  await button(page, 'Delete scenario').click();
  await expect(field(page, 'Weights')).toHaveValue('1, 3');
  await expect(run(page)).toContainText('Stale');
  await button(page, 'Undo').click();
  await reload(page);
  await expect(box(page, 'noon')).toBeChecked();
  await expect(field(page, 'Weights')).toHaveValue('1, 2, 3');
  await box(page, 'base').uncheck();
  await expect(field(page, 'Weights')).toHaveValue('2, 3');
});

test('a run is current again once the data is the same again, also after a reload', async ({ page }) => {
  await openApp(page, 'ring5');
  await optimise(page);
  await openTab(page, 'Scenarios');
  await enter(page, 'Load at bus 2, kW', '1100');
  await expect(run(page)).toContainText('Stale');
  await reload(page);
  await enter(page, 'Load at bus 2, kW', '1000');
  await expect(run(page)).toContainText('Proven optimal');
  await expect(run(page)).not.toContainText('Stale');
});

test('undoing a deleted bus brings back its locks, and the list follows the case’s name', async ({
  page,
}) => {
  await openLinked(page, { locked: ['2'] });
  const lock = page.getByText('branch 2 locked');
  await expect(lock).toBeVisible();
  await openTab(page, 'Edit');
  await expect(field(page, 'Case name')).toBeVisible();
  await clickBus(page, '3');
  await button(page, 'Delete: Bus 3').click();
  await expect(lock).toBeHidden();
  await button(page, 'Undo').click();
  await expect(lock).toBeVisible();

  await enter(page, 'Case name', 'North');
  await chooseCase(page, 'feeder16');
  await enter(page, 'Case name', 'South');
  await chooseCase(page, 'feeder33');
  const renamed = picker(page).getByRole('option', { name: /North|South|ring5/ });
  await expect(renamed).toHaveText(['South (edited)', 'North (edited)']);
  await reload(page);
  await expect(renamed).toHaveText(['South (edited)', 'North (edited)']);
});

test('a file and a link hold the placed capacitors that the drawing shows', async ({ page, browser }) => {
  await openApp(page, 'feeder16');
  await page.getByText('Place devices').click();
  await enter(page, 'Capacitors, up to', '1');
  await optimise(page);
  await expect(page.getByTestId('placements')).toContainText('capacitor at bus');
  const shown = /[\d.]+ kW/.exec((await figure(page, 'loss').textContent())!)![0];
  await button(page, 'Save…').click();
  await page.getByRole('radio', { name: /^Link/ }).check();
  const colleague = await browser.newPage();
  await colleague.goto(await field(page, 'Link to this case').inputValue());
  await expect(figure(colleague, 'loss')).toContainText(shown);
  await colleague.close();

  await page.getByRole('radio', { name: /^Openpoint file/ }).check();
  await page.getByRole('checkbox', { name: /switch state as today/ }).check();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  const saved = parseCase(readFileSync(await file.path(), 'utf8'));
  expect(`${flow(saved).scenarios[0].lossKw!.toFixed(2)} kW`).toBe(shown);
});

test('a second tab says that its data is old, shows the latest, and lists new cases', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await openApp(page);
  await openApp(other);
  await openTab(page, 'Scenarios');
  await enter(page, 'Load at bus 2, kW', '150');
  await expect(other.getByRole('alert')).toContainText('shows older data');
  await button(other, 'Show the latest').click();
  await openTab(other, 'Scenarios');
  await expect(field(other, 'Load at bus 2, kW')).toHaveValue(/^150/);
  await button(page, 'New feeder').click();
  await expect(picker(other)).toContainText('My feeder');
  for (const tab of [page, other]) await expect(tab.getByRole('alert')).toHaveCount(0);
});

test('the rescue file of a case with a scenario named "all" opens', async ({ page }) => {
  const named = { ...ring, scenarios: [{ ...ring.scenarios[0], name: 'all' }] };
  const body = JSON.stringify({
    open: ['5'],
    locked: [],
    scenario: 'all',
    parts: {},
    cases: [packCase(named)],
    runs: [],
  });
  const record = { version: 1, revision: 'r', title: 'Ring', edited: true, checksum: checksum(body), body };
  await openApp(page);
  await dropFiles(page, { 'openpoint-storage.json': JSON.stringify({ ring5: record }) });
  await expect(page.getByRole('combobox', { name: 'Scenario shown' })).toHaveValue('all1');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  const { lossKw } = flow(ring, { scenarios: ['day'] }).scenarios[0];
  await expect(figure(page, 'loss')).toContainText(lossKw!.toFixed(2));
});
