import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { clickBranch } from './diagram';
import { chooseCase, figure, openApp } from './support';

test('a case keeps its edits and their history while another is open', async ({ page }) => {
  await openApp(page);
  await clickBranch(page, '35');
  await chooseCase(page, 'ring5');
  await expect(figure(page, 'topology')).toContainText('Radial');
  await chooseCase(page, 'feeder33');
  await expect(figure(page, 'topology')).toContainText('1 loop');
  await page.keyboard.press('Control+z');
  await expect(figure(page, 'topology')).toContainText('Radial');
  await page.keyboard.press('Control+Shift+z');
  await expect(figure(page, 'topology')).toContainText('1 loop');
  await page.getByRole('button', { name: 'Back to today' }).click();
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
});

test('a saved file opens again, and a bad one leaves the case as it was', async ({ page }, info) => {
  await openApp(page);
  await clickBranch(page, '35');
  await page.getByRole('button', { name: 'Save…' }).click();
  await page.getByRole('checkbox', { name: 'drawing’s switch state' }).check();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  const path = info.outputPath('mine.json');
  await (await download).saveAs(path);

  const input = page.locator('#file-input');
  await input.setInputFiles({ name: 'bad.json', mimeType: 'application/json', buffer: Buffer.from('{') });
  await expect(page.getByRole('alert').first()).toContainText('bad.json');
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect(figure(page, 'change')).toContainText('Not radial, so not a saving');

  await input.setInputFiles(path);
  await expect(figure(page, 'change')).toContainText('today’s switches');
  await expect(figure(page, 'topology')).toContainText('1 loop');
});

test('a view that fails to load leaves the rest working', async ({ page }) => {
  await page.route('**/CompareView*.js', (route) => route.abort());
  await openApp(page);
  await page.getByRole('tab', { name: 'Compare' }).click();
  await expect(page.getByRole('alert')).toContainText('This part of the page failed');
  await page.keyboard.press('Home');
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
});

test('the chosen theme outlasts a reload', async ({ page }) => {
  await openApp(page);
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('Learn and KaTeX load only when opened, and a link opens them', async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => {
    if (/\.(js|css)$/.test(response.url()))
      scripts.push(
        response.text().then(
          (body) => response.url() + body,
          () => response.url(),
        ),
      );
  });
  const loaded = async (mark: RegExp) => (await Promise.all(scripts)).some((script) => mark.test(script));
  const marks = [/^http\S*\/LearnView-[\w-]+\.js/, /KaTeX parse error/];
  await openApp(page);
  await page.waitForLoadState('networkidle');
  expect(await Promise.all(marks.map(loaded))).toEqual([false, false]);

  await page.evaluate(() => (location.hash = '#learn'));
  await expect.poll(() => Promise.all(marks.map(loaded))).toEqual([true, true]);
  await page.reload();
  await expect(page.getByRole('tab', { name: 'Learn' })).toHaveAttribute('aria-selected', 'true');
  await page.getByRole('tab', { name: 'Feeder' }).click();
  expect(page.url()).not.toContain('#');
});

test('the first screen needs at most 350 kB of gzipped script', async ({ request }) => {
  const files = (await (await request.get('./')).text()).match(/assets\/[^"]+\.js/g)!;
  let bytes = 0;
  for (const file of files) bytes += gzipSync(await (await request.get(file)).body()).length;
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(350_000);
});
