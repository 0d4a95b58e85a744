import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import type { FlowOptions } from '../../src/core/run/options';
import { flow } from '../../src/core/studies/flow';
import { bundled } from '../support/cases';
import { clickBranch } from './diagram';
import { button, chooseCase, enter, figure, openApp, openTab, reload } from './support';

const NAME = 'unbalanced30';
const CEMIG = join(process.env.OPENPOINT_DATA ?? '', 'files/opendss/cemig');

/** The library's power flow, which the page must show whatever lies between them. */
const solved = (options: FlowOptions = {}) => flow(bundled(NAME), options).scenarios[0];
const lossOf = (options?: FlowOptions) => `${solved(options).lossKw?.toFixed(2)} kW`;

const choice = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
const rowOf = (page: Page, table: string, name: string) =>
  page.getByRole('table', { name: table, exact: true }).getByRole('row').filter({ hasText: name });

async function saved(page: Page, label: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return readFile(await file.path(), 'utf8');
}

/** One row of a table's CSV, by heading. */
async function savedRow(page: Page, table: string, id: string) {
  await page.getByRole('searchbox', { name: `Filter by name: ${table}` }).fill(id);
  const [head, row] = (await saved(page, `Download ${table} as CSV`)).split(/\r?\n/);
  const cells = row.split(',');
  return Object.fromEntries(
    head.match(/"[^"]*"|[^,]+/g)!.map((name, k) => [name.replaceAll('"', ''), cells[k]]),
  );
}

test('the flow follows the controls, the step and the switches, which a reload and a link keep', async ({
  page,
}) => {
  await openApp(page);
  await expect(choice(page, 'Controls')).toHaveCount(0);
  await expect(page.getByRole('tab', { name: 'Phases' })).toHaveCount(0);
  await chooseCase(page, NAME);
  await expect(figure(page, 'loss')).toContainText(lossOf());

  const { phases, nodes, branches } = solved();
  await openTab(page, 'Phases');
  await expect(rowOf(page, 'Loss', 'Transformers')).toContainText(phases!.lossParts.transformerKw.toFixed(2));
  await expect(rowOf(page, 'Regulator taps', 'transformer.reg')).toContainText(
    phases!.taps[0].tap.toFixed(4),
  );
  await openTab(page, 'Buses');
  const bus = await savedRow(page, 'Buses', 'b1');
  expect(Number(bus['V2, pu'])).toBeCloseTo(nodes!.find(({ id }) => id === 'b1.2')!.vPu, 6);
  expect([bus['V1, pu'], bus['Unbalance, %'], bus['Marginal loss, kW/kW']]).toEqual(['', '', undefined]);
  await openTab(page, 'Branches');
  const branch = await savedRow(page, 'Branches', 'line.n1');
  for (const { node, currentA } of branches.find(({ id }) => id === 'line.n1')!.currents!)
    expect(Number(branch[`I${node}, A`])).toBeCloseTo(currentA, 3);

  await page.getByText('Locks and limits').click();
  await enter(page, 'Voltage at least', '0.96');
  await expect(figure(page, 'topology')).toContainText('no worse than today');
  await choice(page, 'Limit rule').selectOption('strict');
  await expect(figure(page, 'topology')).toContainText('broken');
  await button(page, 'Undo').click();

  // Through a tie of one phase, the other two of bus n6 go dark.
  await clickBranch(page, 'line.t4');
  await clickBranch(page, 'line.n4');
  await openTab(page, 'Buses');
  await page.getByRole('searchbox').fill('n6');
  await expect(rowOf(page, 'Buses', 'n6')).toContainText('Phase 2: without supply');
  await button(page, 'Back to today').click();

  await choice(page, 'Controls').selectOption('off');
  await choice(page, 'Loads').selectOption('step');
  await enter(page, 'Step', '25');
  await expect(page.getByRole('alert')).toHaveText('Enter 24 or less.');
  await enter(page, 'Step', '19');
  await expect(figure(page, 'loss')).toContainText(lossOf({ controls: 'off', step: 19 }));
  await clickBranch(page, 'line.t1');
  await expect(figure(page, 'topology')).toContainText('1 loop');
  await page.getByRole('button', { name: /line\.m6.*kW/ }).click();
  const open = ['line.m6', 'line.t2', 'line.t3', 'line.t4'];
  const moved = lossOf({ controls: 'off', step: 19, open });
  await expect(figure(page, 'loss')).toContainText(moved);

  await reload(page);
  await expect(figure(page, 'loss')).toContainText(moved);
  await button(page, 'Save…').click();
  await page.getByRole('radio', { name: /^Link/ }).check();
  const link = await page.getByRole('textbox', { name: 'Link to this case' }).inputValue();
  await page.goto(link);
  await expect(choice(page, 'Case')).toHaveValue(/^own:/);
  await expect(figure(page, 'loss')).toContainText(moved);

  await openTab(page, 'Scenarios');
  await page.getByRole('searchbox').fill('a1');
  await page.getByRole('row').getByRole('textbox').first().fill('400');
  await page.keyboard.press('Enter');
  await expect(figure(page, 'loss')).not.toContainText(moved);
  await button(page, 'Undo').click();
  await expect(figure(page, 'loss')).toContainText(moved);
});

test('a run is proven, planned and compared under its own controls and step', async ({ page }) => {
  await openApp(page, NAME);
  await expect(choice(page, 'Method').getByRole('option')).toHaveText([
    'Benders',
    'Branch exchange',
    'Enumerate',
  ]);
  await expect(choice(page, 'Minimise')).not.toContainText('budget');
  await choice(page, 'Loads').selectOption('step');
  await enter(page, 'Step', '19');
  await page.getByText('Locks and limits').click();
  await expect(choice(page, 'Limit rule')).toHaveValue('no-worse');
  await enter(page, 'List the best', '3');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toContainText(/Proven.*States priced.*held.*step 19/);
  const open = (await page.getByText('Left open').locator('+ dd').innerText()).split(', ');
  const loss = lossOf({ step: 19, open });
  await expect(rowOf(page, 'Result', 'Loss').getByRole('cell')).toHaveText([lossOf({ step: 19 }), loss]);
  await expect(rowOf(page, 'With controls settled anew', 'Loss').getByRole('cell')).toHaveText([
    loss,
    lossOf({ step: 19, open, controls: 'on' }),
  ]);
  await expect(page.locator('.solve-best tbody tr')).toHaveCount(3);

  await choice(page, 'Loads').selectOption('snapshot');
  await expect(figure(page, 'loss')).toContainText(lossOf({ open }));
  await button(page, 'Switching plan').click();
  await expect(page.getByTestId('plan-figures')).toContainText(loss);
  expect(await saved(page, 'Download report')).toMatch(
    /three-phase steady-state[^]*Step 19 of the load shapes/,
  );
  await openTab(page, 'Feeder');
  await button(page, 'Show as in the run').click();
  await expect(figure(page, 'loss')).toContainText(loss);

  await openTab(page, 'Compare');
  await button(page, 'Run comparison').click();
  await expect(rowOf(page, 'Loss by topology and scenario', 'Best for base')).toContainText(
    loss.slice(0, -3),
  );
  await expect(page.getByRole('application').first()).toBeVisible();
  await expect(page.getByText(/“Out of sample”.*only for balanced/)).toBeVisible();
  await openTab(page, 'Runs');
  await expect(page.getByText(/Controls held · Step 19/)).toBeVisible();
});

test('a utility’s feeder opens, toggles and optimises with progress', async ({ page }) => {
  test.skip(!existsSync(CEMIG), 'needs OPENPOINT_DATA');
  test.slow();
  await openApp(page);
  await button(page, 'Open…').click();
  await page.locator('#folder-input').setInputFiles(CEMIG);
  await button(page, 'Open feeder').click();
  // The losses are those of OpenDSS.
  await expect(figure(page, 'loss')).toContainText('1,146.5');
  await choice(page, 'Loads').selectOption('own');
  await expect(figure(page, 'loss')).toContainText(/266\.(39|40)/);

  await openTab(page, 'Branches');
  await page.getByRole('searchbox').fill('ctr130109');
  await page.getByRole('switch').click();
  await expect(figure(page, 'topology')).toContainText('1 loop');
  await button(page, 'Back to today').click();

  await button(page, 'Optimise').click();
  await expect(page.getByRole('progressbar', { name: 'Running' })).toBeVisible();
  await expect(page.getByTestId('run-progress')).toContainText('priced');
  await expect(page.getByTestId('claim')).toContainText(/best found.*an estimate/, { timeout: 90_000 });
  const found = await rowOf(page, 'Result', 'Loss').getByRole('cell').last().innerText();
  expect(parseFloat(found)).toBeLessThan(240.15);
  await expect(figure(page, 'loss')).toContainText(found);
  await expect(page.locator('.bounds-lower')).toHaveText('LI, estimate');
});
