import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { exportCase } from '../../src/core/io/export';
import { bundled } from '../support/cases';
import { button, dropFiles, enter, figure, openApp, openTab, reload } from './support';

const comma = (value: number) => String(value).replace('.', ',');
const yes = (flag: boolean) => (flag ? 'sim' : 'não');
const lines = (rows: string[][]) => rows.map((cells) => cells.join(';')).join('\r\n');

async function paste(page: Page, text: string) {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

test('Portuguese tables with a bad row become a plan that survives a reload', async ({ page }) => {
  const { buses, branches } = bundled('feeder33');
  await openApp(page, 'ring5');
  await expect(figure(page, 'loss')).not.toContainText('202.68 kW');
  const before = (await figure(page, 'loss').textContent()) ?? '';
  await dropFiles(page, {
    'barras.csv': lines([
      ['Barra', 'Tensão (kV)', 'P [MW]', 'Q [kvar]', 'Fonte'],
      ...buses.map((b) => [b.id, comma(b.kv), comma(b.pKw / 1000), comma(b.qKvar), yes(b.source)]),
    ]),
    'ramos.csv': lines([
      ['Ramo', 'De', 'Para', 'R (Ω)', 'X (Ω)', 'Estado'],
      ...branches.map((b, at) => [
        b.id,
        b.from,
        b.to,
        at === 19 ? 'O,4' : comma(b.rOhm),
        comma(b.xOhm),
        b.closed ? 'fechado' : 'aberto',
      ]),
    ]),
  });
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('ramos.csv, row 21');
  const cell = page.getByRole('textbox', { name: 'Row 21, R (Ω)' });
  await expect(cell).toHaveAttribute('aria-invalid', 'true');
  await expect(button(page, 'Open feeder')).toBeDisabled();
  await expect(figure(page, 'loss')).toHaveText(before);
  await cell.fill(comma(branches[19].rOhm));
  await cell.press('Enter');
  await expect(page.getByRole('region', { name: 'Import report' })).toContainText('33 buses, 37 branches');
  await button(page, 'Open feeder').click();
  await expect(figure(page, 'loss')).toContainText('202.68 kW');

  const most = page.getByRole('textbox', { name: 'Most switchings' });
  if (!(await most.isVisible())) await page.locator('summary', { hasText: 'Locks and limits' }).click();
  await enter(page, 'Most switchings', '4');
  await button(page, 'Optimise').click();
  await expect(page.getByRole('table', { name: 'Result' })).toContainText('144.54');
  await expect(button(page, 'Stop')).toBeHidden();
  await openTab(page, 'Plan');
  const plan = page.getByRole('tabpanel', { name: 'Plan' });
  await expect(plan).toContainText('144.54');

  await reload(page);
  await expect(page.getByRole('combobox', { name: 'Case', exact: true })).toHaveValue(/^own:/);
  await openTab(page, 'Feeder');
  await expect(page.getByRole('table', { name: 'Result' })).toContainText('144.54');
  if (!(await most.isVisible())) await page.locator('summary', { hasText: 'Locks and limits' }).click();
  await expect(most).toHaveValue('4');
  await openTab(page, 'Plan');
  await expect(plan).toContainText('144.54');
});

test('pasted tables are mapped by hand, and their names stay text', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await openApp(page);
  await paste(page, `id\tkv\tsource\tzzz\n${markup}\t11\t1\t0\n=1+1\t11\t0\t0.5\n`);
  await paste(page, `id\tfrom\tto\tr_ohm\tx_ohm\nL\t${markup}\t=1+1\t1\t1\n`);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('zzz');
  await page.getByRole('combobox', { name: 'Meaning of zzz' }).selectOption('p_kw');
  await page.getByRole('combobox', { name: 'Unit of zzz' }).selectOption('MW');
  await button(page, 'Open feeder').click();
  // About P²R/V² = 0.5² × 1 / 11² MW.
  await expect(figure(page, 'loss')).toContainText('2.08 kW');
  await expect(figure(page, 'voltage')).toContainText('at bus =1+1');
  await openTab(page, 'Buses');
  await expect(page.getByRole('tabpanel', { name: 'Buses' })).toContainText(markup);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('the templates open as they are, through the file picker', async ({ page }, info) => {
  await openApp(page);
  await button(page, 'Open…').click();
  const paths = [];
  for (const name of ['buses.csv', 'branches.csv', 'scenarios.csv']) {
    const download = page.waitForEvent('download');
    await button(page, name).click();
    await (await download).saveAs(info.outputPath(name));
    paths.push(info.outputPath(name));
  }
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose files…').click();
  await (await chooser).setFiles(paths);
  await button(page, 'Open feeder').click();
  await expect(page.getByRole('contentinfo')).toContainText('4 buses, 4 branches');
});

test('a pandapower network opens, and survives a reload', async ({ page }) => {
  const file = join(process.env.OPENPOINT_DATA ?? '', 'files', 'pandapower', 'mv_oberrhein.json');
  test.skip(!existsSync(file), 'OPENPOINT_DATA does not hold mv_oberrhein.json');
  await openApp(page);
  await page.locator('input[type=file]').setInputFiles(file);
  await button(page, 'Open feeder').click();
  await reload(page);
  await expect(page.getByRole('contentinfo')).toContainText('179 buses');
  await expect(figure(page, 'topology')).toContainText('Radial');
});

test('a lone table with a strange column gets advice that the dialog can follow', async ({ page }) => {
  await openApp(page);
  await dropFiles(page, { 'mine.csv': 'from,to,r_ohm,x_ohm,Crew\nS,A,0.5,0.4,north' });
  const problems = page.getByRole('dialog').getByRole('alert');
  await expect(problems).toContainText('The table of buses is missing: one row a bus');
  await expect(problems).toContainText('mine.csv: “Crew” is not a known column. Choose what it holds');
  await expect(button(page, 'buses.csv')).toBeVisible();
  await page.getByLabel('Meaning of Crew').selectOption({ label: 'Leave out' });
  await expect(problems).toContainText('1 problem to settle');
});

test('one table as a paper prints it opens once its voltage and its units are settled', async ({ page }) => {
  const { buses, branches } = bundled('feeder33');
  const load = (id: string) => buses.find((bus) => bus.id === id) ?? buses[0];
  await openApp(page, 'ring5');
  await dropFiles(page, {
    'paper.csv': lines([
      ['Branch No.', 'Sending bus', 'Receiving bus', 'R (Ω)', 'X (Ω)', 'Peak MW', 'QL (kvar)'],
      ...branches.map(({ id, from, to, rOhm, xOhm, closed }) => [
        ...[id, from, to, rOhm, xOhm].map(String),
        ...(closed ? [load(to).pKw / 1000, load(to).qKvar].map(String) : ['-', '-']),
      ]),
    ]),
  });
  await page.getByRole('combobox', { name: 'Meaning of Peak MW' }).selectOption('p_kw');
  await expect(page.getByRole('combobox', { name: 'Unit of Peak MW' })).toHaveValue('MW');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('nominal voltage');
  await expect(page.getByRole('textbox', { name: 'Nominal voltage, kV' })).toBeInViewport();
  await page.getByRole('textbox', { name: 'Nominal voltage, kV' }).fill('12.66');
  await expect(page.getByRole('region', { name: 'Import report' })).toContainText('37 branches (5 open)');
  await button(page, 'Open feeder').click();
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
});

test('a zip of tables opens, and a file of another program is named', async ({ page }) => {
  await openApp(page, 'ring5');
  await dropFiles(page, { 'town.glm': 'module powerflow;\n' });
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('This is a GridLAB-D model');
  const { files } = await exportCase(bundled('feeder33'), 'tables');
  const buffer = Buffer.from(zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))));
  await page.locator('#file-input').setInputFiles({ name: 'town.zip', mimeType: 'application/zip', buffer });
  await button(page, 'Open feeder').click();
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
});

test('a MATPOWER case without voltages asks for one', async ({ page }) => {
  const text = readFileSync('tests/inputs/base-kv-0.m', 'utf8');
  await openApp(page, 'ring5');
  await dropFiles(page, { 'base-kv-0.m': text });
  await page.getByRole('textbox', { name: 'Nominal voltage, kV' }).fill('11');
  await button(page, 'Open feeder').click();
  await expect(figure(page, 'loss')).toContainText('44.80 kW');
});
