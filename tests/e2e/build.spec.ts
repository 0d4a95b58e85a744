import { expect, test } from '@playwright/test';
import { clickBranch, clickBus, drawnAs, pointOf } from './diagram';
import { button, enter, figure, openApp, openTab } from './support';

test('build a ring from a blank feeder with the mouse, and optimise it', async ({ page }) => {
  await openApp(page);
  await button(page, 'New feeder').click();
  await openTab(page, 'Edit');
  await button(page, 'Add bus').click();
  const [one, two] = [await pointOf(page, 'bus', '1'), await pointOf(page, 'bus', '2')];
  await page.mouse.click(two.x, two.y + 128);
  await expect(button(page, 'Optimise')).toBeEnabled();
  await page.mouse.click(one.x, one.y + 128);
  await enter(page, 'Load, kW', '500');
  await expect(page.getByText('No branch links bus "4"').first()).toBeVisible();
  await button(page, 'Add branch').click();
  for (const bus of ['2', '3', '3', '4', '4', '1']) await clickBus(page, bus);
  await expect.poll(() => drawnAs(page, 'branch', 'open')).toEqual(['4']);

  await button(page, 'Select').click();
  const three = await pointOf(page, 'bus', '3');
  await page.mouse.move(three.x, three.y);
  await page.mouse.down();
  await page.mouse.move(three.x + 125, three.y + 5, { steps: 5 });
  await page.mouse.up();
  expect(await pointOf(page, 'bus', '3')).toEqual({ x: three.x + 128, y: three.y });
  expect(await pointOf(page, 'bus', '1')).toEqual(one);
  await clickBus(page, '3');
  await page.keyboard.press('Shift+ArrowRight');
  expect(await pointOf(page, 'bus', '3')).toEqual({ x: three.x + 160, y: three.y });
  await clickBranch(page, '4');
  await enter(page, 'Rating, A', '-1');
  await expect(page.getByRole('textbox', { name: 'Rating, A' })).toHaveAttribute('aria-invalid', 'true');
  expect(await drawnAs(page, 'branch', 'open')).toEqual(['4']);

  await clickBus(page, '1');
  await page.getByRole('checkbox', { name: 'Source' }).uncheck();
  await expect(page.getByText('There is no source.').first()).toBeVisible();
  await button(page, 'Undo').click();

  // The heavy load is three lines from the source today, and one line away through the tie.
  await button(page, 'Optimise').click();
  await expect(figure(page, 'change')).toContainText('2 switchings');
  await expect.poll(async () => (await drawnAs(page, 'branch', 'open')).join()).toMatch(/^[23]$/);
});

test('a tool chosen while the Edit tab loads is kept, and its hint fits a small screen', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/NetworkEditor-*.js', (route) => held.then(() => route.continue()));
  await openApp(page);
  await button(page, 'Edit drawing').click();
  await button(page, 'Add capacitor').click();
  await expect(button(page, 'New bus')).toBeHidden();
  release();
  await expect(button(page, 'New bus')).toBeVisible();
  await expect(button(page, 'Add capacitor')).toHaveAttribute('aria-pressed', 'true');
  const hint = page.getByText('Click a bus to give it a capacitor.');
  expect(await hint.evaluate((note) => note.scrollWidth - note.clientWidth)).toBe(0);

  await button(page, 'Done').click();
  await expect(page).not.toHaveURL(/edit/);
  await page.reload();
  await expect(button(page, 'Edit drawing')).toBeVisible();
});
