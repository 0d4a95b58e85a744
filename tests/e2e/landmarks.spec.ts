import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { find, largeTables, offerTables } from './large';
import { button, figure, openApp } from './support';

/** The centre, on the page, of each patch of one colour that is about as large as a symbol. */
function symbolsIn(page: Page, tone: string) {
  return page.locator('.diagram-overlay').evaluate((canvas: HTMLCanvasElement, name) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, width, height);
    const hex = getComputedStyle(canvas).getPropertyValue(`--${name}`).trim();
    const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
    const left = new Set<number>();
    for (let at = 0; at < width * height; at++)
      if (data[4 * at + 3] > 200 && wanted.every((part, c) => Math.abs(data[4 * at + c] - part) < 40))
        left.add(at);
    const corner = canvas.getBoundingClientRect();
    const found: { x: number; y: number }[] = [];
    for (const first of left) {
      const patch = [first];
      left.delete(first);
      for (const at of patch)
        for (const next of [at - 1, at + 1, at - width, at + width]) if (left.delete(next)) patch.push(next);
      const [xs, ys] = [patch.map((at) => at % width), patch.map((at) => Math.floor(at / width))];
      const [x, y] = [xs, ys].map((all) => (Math.min(...all) + Math.max(...all) + 1) / 2);
      const isLarge = [xs, ys].every((all) => Math.max(...all) - Math.min(...all) >= 9);
      if (isLarge && patch.length > 35) found.push({ x: corner.left + x, y: corner.top + y });
    }
    return found;
  }, tone);
}

test('every open point of 1,200 buses is in the pixels at Fit, and answers where it is drawn', async ({
  page,
}) => {
  await openApp(page);
  await (await offerTables(page, largeTables(12))).click();
  await expect.poll(async () => (await symbolsIn(page, 'accent')).length).toBe(11);
  const symbols = await symbolsIn(page, 'accent');
  const readout = page.getByTestId('diagram-readout').locator('strong');
  const named: string[] = [];
  for (const { x, y } of symbols) {
    await page.mouse.move(x, y);
    await expect(readout).not.toHaveText(named.at(-1) ?? '');
    named.push(await readout.innerText());
  }
  const ties = Array.from({ length: 11 }, (_, k) => `Branch T${k + 1}`);
  expect(new Set(named.map((title) => title.split(',')[0]))).toEqual(new Set(ties));

  await page.mouse.click(symbols[0].x, symbols[0].y);
  await expect(figure(page, 'topology')).toContainText(/loop/i);
  await expect.poll(async () => (await symbolsIn(page, 'good')).length).toBe(1);
});

test('a block with a broken limit has a diamond near by too', async ({ page }) => {
  await openApp(page);
  const tables = largeTables(3);
  tables['buses.csv'] = tables['buses.csv'].replace(/^F1-99,13.8,\d+/m, 'F1-99,13.8,5000');
  tables['branches.csv'] = tables['branches.csv']
    .replaceAll(/^L.*/gm, '$&,0')
    .replaceAll(/^T.*/gm, '$&,1')
    .replace('closed', 'closed,switchable');
  await (await offerTables(page, tables)).click();
  await expect(figure(page, 'topology')).toContainText('broken');
  await page.getByRole('combobox', { name: 'Layout' }).selectOption('switching');
  await button(page, 'Zoom in').click();
  await find(page, 'F1-99', 'Bus F1-99');
  const isNear = () =>
    page
      .locator('.diagram-canvas')
      .evaluate((host: any) => host['_cyreg'].cy.$('.bus.broken[?isBlock]').visible());
  await expect.poll(isNear).toBe(true);
  await expect.poll(async () => (await symbolsIn(page, 'bad')).length).toBe(1);
});
