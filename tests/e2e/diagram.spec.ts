import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { clickBranch, clickBus, drawnAs, pointOf } from './diagram';
import { figure, openApp } from './support';

const notices = (page: Page) => page.getByTestId('diagram-notices');
const readout = (page: Page) => page.getByTestId('diagram-readout');

/** Opens a line from a source at bus a to a load at bus b, with the branches given. */
async function openLine(page: Page, pKw: number, branches: object[]) {
  const { format, version } = JSON.parse(readFileSync('public/cases/ring5.json', 'utf8'));
  const file = {
    format,
    version,
    name: 'line',
    scenarios: [],
    buses: [
      { id: 'a', kv: 10, source: true },
      { id: 'b', kv: 10, pKw },
    ],
    branches: branches.map((branch) => ({ from: 'a', to: 'b', rOhm: 10, xOhm: 0, ...branch })),
  };
  const buffer = Buffer.from(JSON.stringify(file));
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'line.json', mimeType: 'application/json', buffer });
}

test.beforeEach(({ page }) => openApp(page));

test('a loop is marked, nothing moves, and the best offer opens it at the loss promised', async ({
  page,
}) => {
  const before = await pointOf(page, 'bus', '17');
  await clickBranch(page, '33');
  await expect(notices(page)).toContainText('Loop');
  expect((await drawnAs(page, 'branch', 'loop')).join()).toBe('2,3,4,5,6,7,18,19,20,33');
  expect(await pointOf(page, 'bus', '17')).toEqual(before);

  const offers = notices(page).getByRole('button', { name: /^Open branch/ });
  await expect(offers).toHaveCount(10);
  await expect(offers.first()).toHaveAccessibleName(/^Open branch 7,/);
  const [promised] = /[\d.]+(?= kW)/.exec((await offers.first().getAttribute('aria-label'))!)!;
  await offers.first().click();
  await expect(figure(page, 'loss')).toContainText(promised);
  expect((await drawnAs(page, 'branch', 'open')).join()).toBe('7,34,35,36,37');
  expect(await drawnAs(page, 'branch', 'loop')).toEqual([]);
});

test('unfed buses are greyed and counted', async ({ page }) => {
  await clickBranch(page, '22');
  await expect(notices(page)).toContainText('3 buses unfed');
  expect(await drawnAs(page, 'bus', 'unfed')).toEqual(['22', '23', '24']);
  await clickBranch(page, '37');
  await expect(notices(page)).not.toContainText('unfed');
  expect(await drawnAs(page, 'bus', 'unfed')).toEqual([]);
});

test('broken limits are marked where they are, and parallel branches switch apart', async ({ page }) => {
  // Over 10 Ω at 10 kV, 1,600 kW leaves 0.8 pu and draws 115 A; two such lines leave 0.91 pu at 51 A each.
  await openLine(page, 1600, [
    { id: 'one', maxA: 100 },
    { id: 'two', closed: false },
  ]);
  await expect(notices(page)).toContainText('2 limits broken');
  expect(await drawnAs(page, 'bus', 'broken')).toEqual(['b']);
  expect(await drawnAs(page, 'branch', 'broken')).toEqual(['one']);
  await clickBranch(page, 'two');
  await expect(notices(page)).not.toContainText('broken');
  expect(await drawnAs(page, 'branch', 'loop')).toEqual(['one', 'two']);
});

test('a load with no solution is said plainly, and a branch with no switch is only selected', async ({
  page,
}) => {
  await openLine(page, 5000, [{ id: 'one', switchable: false }]);
  await expect(notices(page)).toContainText('No power-flow solution');
  await clickBranch(page, 'one');
  await expect.poll(() => drawnAs(page, 'branch', 'chosen')).toEqual(['one']);
  expect(await drawnAs(page, 'branch', 'open')).toEqual([]);
});

test('the mouse reads and selects without switching', async ({ page }) => {
  await clickBus(page, '17');
  await expect(readout(page)).toContainText('0.9131 pu');
  await page.keyboard.down('Shift');
  await clickBranch(page, '5');
  await page.keyboard.up('Shift');
  await expect.poll(() => drawnAs(page, 'branch', 'chosen')).toEqual(['5']);
  expect(await drawnAs(page, 'bus', 'chosen')).toEqual(['17']);
  expect(await drawnAs(page, 'branch', 'open')).not.toContain('5');
});

test('the keyboard walks the feeder and opens a switch', async ({ page }) => {
  await page.getByRole('application', { name: 'Single-line diagram' }).focus();
  await page.keyboard.press('ArrowRight');
  await expect(readout(page)).toContainText('Source bus 33');
  await page.keyboard.press('ArrowRight');
  await expect(readout(page)).toContainText('Branch 1,');
  await page.keyboard.press('Enter');
  await expect(notices(page)).toContainText('32 buses unfed');
});
