import { expect, test } from '@playwright/test';
import { audit } from './audit';
import { button, figure, openApp, openTab, reload } from './support';

test('scores pasted topologies, names the bad lines, and keeps the pins', async ({ page }) => {
  await openApp(page, 'feeder16');
  await openTab(page, 'Compare');
  await button(page, 'Paste topologies').click();
  const field = page.getByRole('textbox', { name: 'Topologies' });
  const typed = 'Method\tOpen switches\n<b>Mine</b>\t7-8-16\nTheirs\ts7, s14, s16\nTypo\t7 8 61\nLoop\t7 8';
  await field.fill(typed);
  await button(page, 'Pin and score').click();
  await expect(page.getByRole('alert', { name: 'Lines to check' }).locator('p')).toHaveText([
    'Line 4, "Typo": The case has no branch "61". It is left out.',
    /Line 5, "Loop": Not radial: branches .*16.* form a loop/,
  ]);
  const rows = page.getByRole('table', { name: 'Scores of the pinned topologies' }).locator('tbody tr');
  const scores = [
    /<b>Mine<\/b>.*466\.130\.000\.00optimal/,
    /Theirs.*483\.8717\.743\.81above/,
    /Loop.*not radial/,
  ];
  await expect(rows).toHaveText(scores);
  await expect(page.getByText('The proven optimum is 466.13 kW.')).toBeVisible();
  await expect(page.getByRole('status', { name: 'Conclusion' })).toBeVisible();
  await expect(page.getByText(/^Against A: closes 16$/)).toBeVisible();
  await audit(page, 'scores', '[aria-label="Score your own topologies"]');

  await reload(page);
  await expect(rows).toHaveText(scores);
  await button(page, 'Paste topologies').click();
  await expect(field).toHaveValue(typed);
  await field.fill(typed.replace('7 8 61', '4 7 8').replace('Loop\t7 8', 'Loop\t7 8 16'));
  await button(page, 'Pin and score').click();
  await expect(rows).toHaveText([/Mine/, /Theirs/, /Loop.*optimal/, /Typo/]);
  await expect(field).toHaveValue('');
  await page.getByRole('combobox', { name: 'Scored in' }).selectOption('s2');
  await expect(rows.nth(1)).toContainText('390.280.000.00optimal');
  await button(page, 'Remove: Theirs').click();
  await expect(rows).toHaveCount(3);

  // Mine, Loop and the best for base are now one topology.
  await expect(button(page, 'Pinned: Best for base')).toBeDisabled();
  await button(page, 'Unpin: Loop').click();
  await expect(rows).toHaveText([/Mine/, /Typo/]);

  const buffer = Buffer.from('nome;abertos\r\nJoão;4, 7, 8\r\n', 'latin1');
  await page.getByTestId('pin-file').setInputFiles({ name: 'pins.csv', mimeType: 'text/csv', buffer });
  await expect(field).toHaveValue(/João/);
  await button(page, 'Pin and score').click();
  await expect(rows.last()).toContainText(/João.*422\.88/);
});

test('runs the dissertation beside its published figures, and stops', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Compare');
  await page.getByRole('button', { name: 'The dissertation, reproduced' }).click();
  const row = (table: string, name: string) =>
    page.getByRole('table', { name: table }).getByRole('row').filter({ hasText: name });
  await expect(row('feeder69: Today', 'Least loss')).toContainText(/99\.02 kW.*99\.62 kW.*proven.*differs/);
  await expect(page.getByRole('group', { name: 'Where they differ' })).toContainText(
    /99\.02 kW published, 99\.62 kW here.*3,901\.81 kW/,
  );
  await expect(row('feeder33: Today', 'Least loss')).toContainText(/139\.55 kW.*139\.55 kW.*agrees/);
  const slow = row('feeder69: Runs', 'For base');
  await expect(slow).toContainText('not run');
  await button(page, 'Run ferreira on this feeder').click();
  await expect(page.getByText(/Iteration [1-9]\d*; the published run took 268/)).toBeVisible();
  await button(page, 'Stop ferreira').click();
  await expect(slow).toContainText('stopped');
  await audit(page, 'dissertation', '[aria-label="The 69-bus feeder"]');

  await button(page, 'Show on the feeder: feeder69, Least loss').click();
  await expect(figure(page, 'loss')).toContainText('99.62');
});

test('keeps the figures of the draws, the sweep and the runs in view on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openApp(page, 'ring5');
  await button(page, 'Optimise').click();
  await openTab(page, 'Compare');
  await button(page, 'Draw and test').click();
  await button(page, 'Sweep the budget').click();
  for (const name of ['Loss in fresh draws', 'Loss by budget']) {
    const last = page
      .getByRole('table', { name })
      .locator('tbody tr')
      .first()
      .locator('[data-heading]')
      .last();
    await expect(last).toContainText(/\d\.\d/);
    expect(await last.evaluate((cell) => cell.getBoundingClientRect().right)).toBeLessThan(390);
  }
  await openTab(page, 'Runs');
  const grid = page.locator('.runs-plot .recharts-cartesian-grid');
  await expect.poll(async () => (await grid.boundingBox())?.width).toBeGreaterThan(210);
});

test('cuts no digit off the town’s three scenarios in Portuguese', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await openApp(page, 'town');
  await openTab(page, 'Compare');
  await button(page, 'Run comparison').click();
  await page.getByRole('combobox', { name: 'Language' }).selectOption({ label: 'PT' });
  const scroller = page.locator('.compare-scroller:has(.compare-study)');
  await expect(scroller).toContainText(/comprovada.*142,94/, { timeout: 60_000 });
  expect(await scroller.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
