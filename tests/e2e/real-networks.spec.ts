import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { clickBranch, drawnAs } from './diagram';
import { button, chooseMethod, dropFiles, enter, figure, openApp, openTab, reload } from './support';

const DATA = process.env.OPENPOINT_DATA;

async function openFile(page: Page, path: string) {
  await openApp(page);
  await page.locator('input[type=file]').setInputFiles(path);
  await button(page, 'Open feeder').click();
}

/** A ring whose far bus is below its limit in every radial state, with a spare bus and one without a branch. */
async function openWeakRing(page: Page) {
  await openApp(page);
  const line = (id: string, from: string, to: string, rOhm: number, closed = true) => ({
    id,
    from,
    to,
    rOhm,
    xOhm: 1,
    closed,
  });
  const ring = {
    format: 'openpoint-case',
    version: 1,
    name: 'weak',
    buses: [
      { id: 's', kv: 10, source: true },
      { id: 'a', kv: 10, pKw: 500 },
      { id: 'b', kv: 10, pKw: 1000, vMinPu: 0.99 },
      { id: 'stub', kv: 10 },
      { id: 'alone', kv: 10 },
    ],
    branches: [
      line('1', 's', 'a', 2),
      line('2', 'a', 'b', 2),
      line('3', 's', 'b', 2, false),
      line('4', 'a', 'stub', 1, false),
    ],
  };
  await dropFiles(page, { 'weak.json': JSON.stringify(ring) });
  await expect(page.getByTestId('diagram-notices')).toContainText('1 spare bus, 1 bus left out');
}

test('the ends of a result are kept by the preview, the plan, a pin, a reload and today’s state', async ({
  page,
}) => {
  await openFile(page, 'tests/inputs/both-ends.json');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toContainText('Proven');
  await expect(figure(page, 'loss')).toContainText('16.08');
  await expect(page.getByTestId('moves')).toContainText(/Open .*trafo \d at bus/);
  await button(page, 'Switching plan').click();
  await expect(page.getByTestId('plan-figures')).toContainText('16.08');
  const download = page.waitForEvent('download');
  await button(page, 'Download report').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/trafo \d@both/);
  await openTab(page, 'Compare');
  await page.getByRole('button', { name: /^Pin the/ }).click();
  const losses = page.getByRole('table', { name: 'Loss by topology and scenario' });
  await expect(losses.getByRole('row').filter({ hasText: '16.08' })).toContainText('@both');
  await openTab(page, 'Feeder');
  await button(page, 'Apply').click();
  await reload(page);
  await expect(button(page, 'Applied')).toBeVisible();
  await expect(figure(page, 'loss')).toContainText('16.08');
  await openTab(page, 'Edit');
  await button(page, 'Make the shown state today’s').click();
  await expect(figure(page, 'change')).not.toContainText('switching');
  await expect(figure(page, 'loss')).toContainText('16.08');
  const [parted] = (await drawnAs(page, 'branch', 'parted-to')).filter((id) => id.startsWith('trafo'));
  await clickBranch(page, parted);
  await expect(page.getByRole('combobox', { name: 'Open today at' })).toHaveValue('both');
  await page.getByRole('combobox', { name: 'Open today at' }).selectOption('to');
  await enter(page, 'Switch at the to end', 'Q7');
  await expect(figure(page, 'loss')).not.toContainText('16.08');
  await button(page, 'Optimise').click();
  await expect(figure(page, 'change')).toContainText('1 switching');
  await expect(figure(page, 'loss')).toContainText('16.08');
});

test('a standby transformer stays dark, and is no fault', async ({ page }) => {
  await openFile(page, 'tests/inputs/standby.json');
  await expect(figure(page, 'topology')).toContainText('within');
  await expect(page.getByTestId('diagram-notices')).toContainText(/spare bus/);
  await expect(page.getByTestId('diagram-notices')).not.toContainText('unfed');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toContainText('Proven');
  await expect(figure(page, 'loss')).toContainText('20.60');
  await expect(page.getByTestId('run')).not.toContainText('not comparable');
  await openTab(page, 'Branches');
  await expect(page.getByRole('columnheader', { name: 'Loading, %' })).toBeVisible();
});

test('where nothing can move, one click lets every line switch, and undo takes it back', async ({ page }) => {
  await openFile(page, 'tests/inputs/one-coupler.json');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toContainText('There was no choice');
  await button(page, 'Let every line switch').click();
  await expect(page.getByTestId('claim')).not.toContainText('There was no choice');
  await expect(figure(page, 'loss')).toContainText('20.65');
  await button(page, 'Undo').click();
  await expect(figure(page, 'loss')).toContainText('61.48');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toContainText('There was no choice');
});

test('an infeasible result offers limits no worse than today, which every view then uses', async ({
  page,
}) => {
  await openWeakRing(page);
  await button(page, 'Optimise').click();
  await expect(page.getByRole('table', { name: 'Today and the closest topology' })).toContainText(
    'Limits broken11',
  );
  await button(page, 'Optimise with limits no worse than today').click();
  await expect(page.getByTestId('claim')).toContainText('Proven: with broken limits moved');
  await expect(figure(page, 'change')).toContainText('2 switchings');
  await page.getByText('Limits moved (1)').click();
  await expect(page.getByTestId('moved-limits')).toContainText('bus b is at');
  await reload(page);
  await expect(figure(page, 'topology')).toContainText('no worse than today');
  await openTab(page, 'Plan');
  await expect(page.getByTestId('plan-claims')).toContainText('limits moved');
  await expect(page.getByText(/below its lower limit/)).toHaveCount(0);
  await openTab(page, 'Compare');
  await expect(page.getByText('Compared with broken limits moved')).toBeVisible();
  await openTab(page, 'Feeder');
  await page.getByRole('combobox', { name: 'Minimise' }).selectOption('budget');
  await expect(page.getByRole('alert')).toContainText('A budget set cannot be combined with limits moved');
  await expect(button(page, 'Optimise')).toBeDisabled();
});

test('a spare site and an absurd size are refused beside their fields', async ({ page }) => {
  await openWeakRing(page);
  await page.getByText('Place devices').click();
  await enter(page, 'Capacitors', '1');
  await enter(page, 'Candidate buses', 'stub');
  await expect(page.getByText('Bus "stub" is spare')).toBeVisible();
  await enter(page, 'Candidate buses', 'a');
  await enter(page, 'Capacitor size', '1e12');
  await expect(page.getByRole('alert')).toContainText('beyond what a network can have');
  await expect(button(page, 'Optimise')).toBeDisabled();
});

test('locked parallel lines are one path on the screen', async ({ page }) => {
  await openApp(page);
  await dropFiles(page, {
    'buses.csv': 'id,kv,source,p_kw\ns,10,1,0\na,10,0,500',
    'branches.csv': 'id,from,to,r_ohm,x_ohm\nA,s,a,1,1\nB,s,a,1,1',
  });
  await button(page, 'Open feeder').click();
  await expect(figure(page, 'topology')).toContainText('Not radial');
  await openTab(page, 'Branches');
  for (const id of ['A', 'B']) {
    await button(page, `Select branch ${id}`).click({ modifiers: ['ControlOrMeta'] });
  }
  await page.getByText('Locks and limits').click();
  await button(page, 'Lock selected').click();
  await expect(figure(page, 'topology')).toContainText('within');
});

for (const name of ['cigre_mv', 'mv_oberrhein']) {
  test(`${name}: the loss on the screen is the result’s, in Portuguese too`, async ({ page }) => {
    test.skip(!DATA, 'needs OPENPOINT_DATA');
    await openFile(page, `${DATA}/files/pandapower/${name}.json`);
    await page.getByText('Locks and limits').click();
    await page.getByRole('combobox', { name: 'Limit rule' }).selectOption('no-worse');
    await chooseMethod(page, 'exchange');
    await button(page, 'Optimise').click();
    await button(page, 'Apply').click();
    const result = page.getByRole('table', { name: 'Result' }).getByRole('cell').nth(1);
    await expect(figure(page, 'loss')).toContainText(await result.innerText());
    await page.getByRole('combobox', { name: 'Language' }).selectOption({ label: 'PT' });
    await expect(page.getByTestId('moves')).toContainText('Chaves');
  });
}
