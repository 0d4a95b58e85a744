import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { clickBranch } from './diagram';
import { button, chooseCase, downloaded, enter, figure, openApp, openTab, reload } from './support';

async function openInput(page: Page, name: string) {
  await openApp(page);
  await page.locator('input[type=file]').setInputFiles(`tests/inputs/${name}`);
  await button(page, 'Open feeder').click();
}

async function chooseCopy(page: Page, program: string) {
  await button(page, 'Save…').click();
  await page.getByRole('radio', { name: `Your ${program} file` }).check();
}

test('the drawn state goes into a copy of a MATPOWER file, also after a reload', async ({ page }) => {
  await openInput(page, 'added-row.m');
  await expect(figure(page, 'loss')).toContainText('44.80');
  await clickBranch(page, '4');
  await clickBranch(page, '3');
  await openTab(page, 'Scenarios');
  await enter(page, 'Load at bus 2, kW', '900');
  await reload(page);
  await chooseCopy(page, 'MATPOWER');
  await expect(page.getByRole('dialog')).toContainText('Your other edits are not in this copy');
  expect(await downloaded(page, 'Download')).toBe(
    readFileSync('tests/inputs/added-row.m', 'utf8')
      .replace('0.03 0.02 0 0 0 0 0 0 1', '0.03 0.02 0 0 0 0 0 0 0')
      .replace('0.04 0.03 0 0 0 0 0 0 0', '0.04 0.03 0 0 0 0 0 0 1'),
  );
  await chooseCase(page, 'feeder16');
  await button(page, 'Save…').click();
  await expect(page.getByRole('radio', { name: /^Your/ })).toHaveCount(0);
});

test('a pandapower file comes back as it was, and its MATPOWER export tells what loss it lacks', async ({
  page,
}) => {
  await openInput(page, 'both-ends.json');
  await chooseCopy(page, 'pandapower');
  await page.keyboard.press('Escape');
  await reload(page);
  await chooseCopy(page, 'pandapower');
  await expect(page.getByRole('dialog')).toContainText('The file has this state already');
  await expect(page.getByRole('dialog')).not.toContainText('other edits');
  expect(await downloaded(page, 'Download')).toBe(readFileSync('tests/inputs/both-ends.json', 'utf8'));
  await button(page, 'Save…').click();
  await page.getByRole('radio', { name: /^MATPOWER/ }).check();
  await expect(page.getByRole('dialog')).toContainText(/kW of loss: in today's state MATPOWER will give/);
});

test('a transformer that is drawn open at both ends has both its switches opened', async ({ page }) => {
  await openInput(page, 'both-ends.json');
  await clickBranch(page, 'trafo 1');
  await expect(figure(page, 'loss')).toContainText('16.08');
  await chooseCopy(page, 'pandapower');
  const { columns, data } = JSON.parse(
    JSON.parse(await downloaded(page, 'Download'))['_object'].switch['_object'],
  );
  const opened = (data as unknown[][]).filter((row) => !row[columns.indexOf('closed')]);
  expect(opened.map((row) => row[columns.indexOf('element')])).toEqual([1, 1]);
});

test('a case with phases gives a script for OpenDSS, and a balanced one a whole model', async ({ page }) => {
  await openApp(page);
  await button(page, 'Save…').click();
  await page.getByRole('radio', { name: /^OpenDSS A whole/ }).check();
  expect(await downloaded(page, 'Download')).toContain('\nnew circuit.feeder33 bus1=33 basekv=12.66');
  await chooseCase(page, 'unbalanced30');
  await clickBranch(page, 'line.t1');
  await clickBranch(page, 'line.m6');
  await button(page, 'Save…').click();
  await expect(page.getByRole('radio', { name: /^MATPOWER/ })).toHaveCount(0);
  await page.getByRole('radio', { name: /^OpenDSS script/ }).check();
  await expect(page.getByRole('dialog')).toContainText('closes 1 branch and opens 1');
  expect(await downloaded(page, 'Download')).toMatch(/\nclose line.t1 1\nopen line.m6 1\n$/);
});
