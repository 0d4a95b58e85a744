import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { parseCase } from '../../src/core/io/json';
import { encodeLink } from '../../src/core/io/link';
import { todayOpen } from '../../src/core/model/case';
import { button, chooseMethod, enter, figure, openApp, openTab, reload } from './support';

test('place two capacitors with the switching, compare, plan, apply and undo', async ({ page }) => {
  await openApp(page);
  await page.getByText('Place devices').click();
  await enter(page, 'Capacitors, up to', '2');
  await enter(page, 'Capacitor size', '600');
  const sites = page.getByLabel('Candidate buses');
  await sites.fill('7, 99');
  await expect(page.getByRole('alert')).toHaveText('There is no bus “99”.');
  await sites.fill('7,13,23,24,29,31');
  await chooseMethod(page, 'ferreira');
  await expect(page.getByRole('alert')).toContainText('cannot place devices');
  await expect(button(page, 'Optimise')).toBeDisabled();
  await chooseMethod(page, 'benders');

  await button(page, 'Compare switching, devices and both').click();
  const ways = page.getByTestId('ways');
  await expect(ways).toContainText(/Today202\.68.*Switching alone139\.55.*Both101\.93/, { timeout: 60_000 });
  await expect(ways).toContainText(/Together they save 100\.7\d kW/);
  await expect(page.getByTestId('claim')).toContainText('Proven: with up to 2 capacitors of 600 kvar');
  await expect(page.getByTestId('placements')).toContainText(/capacitor at bus.*capacitor at bus/);
  await expect(figure(page, 'loss')).toContainText('101.93 kW');

  await button(page, 'Switching plan').click();
  await expect(page.getByTestId('plan-devices')).toContainText('Install first: 600 kvar capacitor');
  await expect(page.getByTestId('plan-figures')).toContainText('101.93 kW today: 202.68 kW');
  const [report] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download report').click(),
  ]);
  const html = readFileSync(await report.path(), 'utf8');
  for (const part of [
    'Install first: 600 kvar',
    'Today (base: 202.68 kW)',
    'After the plan (base: 101.93 kW)',
  ])
    expect(html).toContain(part);

  await openTab(page, 'Compare');
  await expect(button(page, 'Pin the Feeder view’s topology')).toBeDisabled();
  await expect(page.getByText('A result with devices cannot be pinned')).toBeVisible();

  await openTab(page, 'Feeder');
  await button(page, 'Apply').click();
  await expect(button(page, 'Applied')).toBeDisabled();
  await expect(figure(page, 'loss')).toContainText('101.93 kW');
  await button(page, 'Undo').click();
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
  await expect(button(page, 'Apply')).toBeEnabled();

  await reload(page);
  await page.getByText('Place devices').click();
  await expect(sites).toHaveValue('7,13,23,24,29,31');
  await expect(ways).toContainText('101.93');
});

test('a link without placement settings opens, and its result shows the dispatch', async ({ page }) => {
  await openApp(page);
  const feeder = parseCase(await (await page.request.get('cases/feeder33.json')).text(), 'feeder33.json');
  const buses = feeder.buses.map((bus) =>
    bus.id === '29' ? { ...bus, qMinKvar: -100, qMaxKvar: 100 } : bus,
  );
  const work = { case: { ...feeder, buses }, open: todayOpen(feeder), locked: [], scenario: 'base' };
  await page.goto('about:blank');
  await page.goto(`./${encodeLink({ ...work, settings: { solve: { method: 'exchange' } } })}`);
  await expect(page.getByTestId('method-note')).toContainText('A fast search');
  await button(page, 'Optimise').click();
  // The bus draws far more reactive power than the range gives, so the best dispatch is its top.
  await expect(page.getByRole('table', { name: 'Reactive dispatch' })).toContainText('29: 100.0');
  await expect(page.getByTestId('placements')).toHaveCount(0);
});
