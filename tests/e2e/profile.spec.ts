import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { button, chooseCase, openApp } from './support';

test("the town's profile runs in km, by feeder, and answers the pointer and the keys", async ({ page }) => {
  await openApp(page);
  const profile = page.getByRole('figure', { name: 'Voltage along the feeder' });
  await expect(profile).toContainText('Line impedance from the source, Ω');
  await expect(page.locator('optgroup[label$="on a map"] option')).toHaveAttribute('value', 'town');
  await chooseCase(page, 'town');
  await expect(profile).toContainText('Distance from the source, km');
  // Six feeders, and the substations.
  await expect(profile.locator('.profile-line')).toHaveCount(7);

  const [chart, reading] = [profile.getByRole('application'), profile.getByRole('status')];
  await chart.press('Home');
  await chart.press('ArrowRight');
  await expect(reading).toContainText('Bus West0.00 km from the source');
  const { width, height } = (await chart.boundingBox())!;
  await chart.click({ position: { x: width - 5, y: height / 2 } });
  const [, id, km] = /Bus (\d+) ([\d.]+) km/.exec((await reading.innerText()).replaceAll('\n', ' '))!;
  await page.mouse.move(0, 0);
  await expect(reading).toHaveCount(0);
  await expect(profile.locator('.profile-ring')).toHaveCount(1);

  const saved = page.waitForEvent('download');
  await button(page, 'Download voltage profile as CSV').click();
  const rows = (await readFile(await (await saved).path(), 'utf8')).split(/\r?\n/);
  expect(rows[0]).toContain('from the source (km)');
  expect(Number(rows.find((row) => row.startsWith(`${id},`))!.split(',')[3])).toBeCloseTo(Number(km), 1);
});
