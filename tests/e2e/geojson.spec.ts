import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { clickBus } from './diagram';
import { button, enter, openApp, openTab } from './support';

test('type where a bus lies, and save the results as GeoJSON', async ({ page }) => {
  const chooseGeoJson = async () => {
    await button(page, 'Save…').click();
    await page.getByRole('radio', { name: /^GeoJSON/ }).check();
  };
  await openApp(page, 'ring5');
  await chooseGeoJson();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('needs longitudes and latitudes');
  await page.keyboard.press('Escape');

  await openTab(page, 'Edit');
  await clickBus(page, '2');
  await enter(page, 'Longitude, latitude', '46.6, -119.1');
  await expect(page.getByRole('alert')).toContainText('may be swapped');
  await enter(page, 'Longitude, latitude', '-119.1, 46.6');

  await chooseGeoJson();
  await expect(page.getByRole('dialog')).toContainText('buses without longitude and latitude');
  const download = page.waitForEvent('download');
  await button(page, 'Download').click();
  const { features } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(features.filter(({ geometry }: { geometry: unknown }) => geometry)).toMatchObject([
    { geometry: { coordinates: [-119.1, 46.6] }, properties: { id: '2', v_pu: expect.any(Number) } },
  ]);
});
