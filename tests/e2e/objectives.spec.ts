import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { button, chooseMethod, enter, figure, openApp, openTab } from './support';

const choose = (page: Page, name: string, value: string) =>
  page.getByRole('combobox', { name, exact: true }).selectOption(value);
const claim = (page: Page) => page.getByTestId('claim');
const row = (page: Page, name: string) =>
  page.getByRole('table', { name: 'Result' }).getByRole('row', { name: new RegExp(`^${name}`) });
const scenarios = (page: Page) => page.getByRole('combobox', { name: 'Scenario shown' }).locator('option');

test('minimises energy, the worst loss and regret, and refuses bad weights', async ({ page }) => {
  await openApp(page, 'ring5');
  await choose(page, 'Optimise for', 'chosen');
  await page.getByRole('checkbox', { name: 'day' }).check();
  await page.getByRole('checkbox', { name: 'night' }).check();
  await enter(page, 'Weights', '1 -2');
  await expect(page.getByRole('alert')).toContainText('Weight 2, “-2”, is negative');
  await enter(page, 'Weights', '1');
  await expect(page.getByRole('alert')).toContainText('there are 2, and 1 was given');
  await expect(button(page, 'Optimise')).toBeDisabled();
  await enter(page, 'Weights', '1000, 1000');
  await page.getByRole('checkbox', { name: 'As hours' }).check();
  await button(page, 'Optimise').click();
  await expect(claim(page)).toContainText('loses less energy');
  await expect(row(page, 'Energy lost')).toContainText(/116\.672 MWh$/);

  await choose(page, 'Minimise', 'worst');
  await button(page, 'Optimise').click();
  await expect(row(page, 'Worst loss')).toContainText(/58\.34 kW$/);
  await choose(page, 'Minimise', 'regret');
  await button(page, 'Optimise').click();
  await expect(claim(page)).toContainText('has a smaller largest regret');
  await expect(row(page, 'Largest regret')).toContainText(/\d kW8\.30 kW$/);

  await chooseMethod(page, 'ferreira');
  await expect(page.getByRole('alert')).toContainText('has only the sum');
});

test('proves a budget set, draws its worst point and saves it', async ({ page }) => {
  await openApp(page);
  await choose(page, 'Minimise', 'budget');
  await enter(page, 'Budget', '-1');
  await expect(page.getByRole('alert')).toContainText(/at least 0|0 or more/i);
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('run')).toHaveCount(0);
  await enter(page, 'Budget', '4');
  await button(page, 'Optimise').click();
  await expect(claim(page)).toContainText('at its worst point of the budget set');
  await expect(page.getByTestId('worst-point')).toContainText('Load +40% at buses 23, 24, 29, 31.');
  await expect(figure(page, 'loss')).toContainText('198.56');
  await expect(row(page, 'Worst loss')).toContainText(/2[89]\d\.\d\d kW198\.56 kW$/);

  await button(page, 'Save as scenario').click();
  await expect(page.getByRole('combobox', { name: 'Scenario shown' })).toHaveValue('worst1');
  await expect(figure(page, 'loss')).toContainText('198.56');
  await expect(page.getByTestId('run')).toContainText('Proven optimal');
});

test('lays the two kinds of cut over each other, by round and by time', async ({ page }) => {
  await openApp(page, 'feeder16');
  await choose(page, 'Minimise', 'budget');
  await button(page, 'Compare cuts').click();
  const findings = page.getByRole('list', { name: 'What the runs show' });
  await expect(findings).toContainText(/C&CG.*Proven.*round.*Benders-dual.*round/, { timeout: 40_000 });
  await expect(button(page, 'By round')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'By time').click();
  await expect(page.getByRole('figure').locator('.recharts-line-curve')).toHaveCount(4);
  const download = page.waitForEvent('download');
  await button(page, 'Download runs as CSV').click();
  expect((await download).suggestedFilename()).toMatch(/runs\.csv$/);
});

test('makes 1,000 scenarios and a day, each as one step of undo', async ({ page }) => {
  await openApp(page);
  const before = await scenarios(page).count();
  await openTab(page, 'Scenarios');
  await button(page, 'Sample').click();
  await enter(page, 'How many', '1000');
  await expect(scenarios(page)).toHaveCount(before + 1000);
  await button(page, 'Choose them for a run').click();
  await choose(page, 'Minimise', 'worst');
  await button(page, 'Optimise').click();
  await expect(claim(page)).toContainText('loses less in its worst scenario');
  await expect(page.getByTestId('run')).toContainText('worst of 1,000 scenarios');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(scenarios(page)).toHaveCount(before);
  await expect(page.getByTestId('run')).toContainText('Stale');

  await button(page, 'Profile').click();
  await button(page, 'Add solar').click();
  await enter(page, 'Buses of group 2', '2-99');
  await expect(page.getByRole('alert')).toHaveText('There is no bus “2-99”.');
  await enter(page, 'Buses of group 2', '2-4');
  await expect(scenarios(page)).toHaveCount(before + 24);
  await choose(page, 'Scenario shown', 'hour12');
  await expect(page.getByRole('textbox', { name: 'Generation at bus 3, kW' })).toHaveValue('100');
});
