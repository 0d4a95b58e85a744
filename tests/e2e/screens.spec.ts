import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { button, dropFiles, figure, openApp, openTab } from './support';

const EN = 'en-GB';
const PT = 'pt-BR';
/** Portuguese has the longer words, so every size is tried in it. The wide tables are tried once in each range of widths. */
const SCREENS = [
  { width: 1366, height: 650, drawing: 300, locales: [EN, PT], tables: [EN] },
  { width: 1280, height: 800, drawing: 300, locales: [PT], tables: [] },
  { width: 1024, height: 768, drawing: 300, locales: [PT], tables: [PT] },
  { width: 768, height: 1024, drawing: 240, locales: [PT], tables: [PT] },
  { width: 360, height: 740, drawing: 170, locales: [EN, PT], tables: [PT] },
];
const LONG = 'Winter evening peak with the new industrial estate and every heat pump running';

const overflow = (box: Locator) => box.evaluate((element) => element.scrollWidth - element.clientWidth);

/** Those of the elements that cannot be scrolled to where nothing covers either end of them. */
function covered(elements: Locator) {
  return elements.evaluateAll((all) =>
    all
      .filter((element) =>
        (['center', 'start', 'end'] as const).every((inline) => {
          element.scrollIntoView({ block: 'center', inline });
          const { left, right, top, height } = element.getBoundingClientRect();
          return [left + 3, right - 3].some(
            (x) => !element.contains(document.elementFromPoint(x, top + height / 2)),
          );
        }),
      )
      .map((element) => element.textContent),
  );
}

/** The ring, with a scenario for each name. */
async function openRing(page: Page, names: string[]) {
  const ring = JSON.parse(await readFile('public/cases/ring5.json', 'utf8'));
  const scenarios = names.map((name) => ({ ...ring.scenarios[0], name }));
  await openApp(page);
  await dropFiles(page, { 'ring.json': JSON.stringify({ ...ring, name: 'Many', scenarios }) });
  await expect(page.locator('.shell-credit')).toContainText(/^5 /);
}

for (const { drawing, locales, tables, ...viewport } of SCREENS)
  for (const locale of locales)
    test.describe(`${viewport.width}×${viewport.height}, ${locale}`, () => {
      test.use({ viewport, locale, colorScheme: locale === PT ? 'dark' : 'light' });

      test('the drawing has room, and a run shows its chart and its verdict', async ({ page }) => {
        await openApp(page);
        expect((await page.locator('.diagram').boundingBox())!.height).toBeGreaterThan(drawing);
        await expect(page.locator('.network-foot')).toBeInViewport({ ratio: 0.99 });
        await page.locator('.solve-go').click();
        await expect(page.locator('.bounds-plot')).toBeInViewport({ ratio: 0.99 });
        await expect(page.getByTestId('claim')).toBeInViewport({ ratio: 0.99 });
        await expect(page.locator('.bounds-plot')).toBeInViewport({ ratio: 0.99 });
        await expect(page.locator('.solve-go')).toBeInViewport({ ratio: 0.99 });
        expect(await covered(page.locator('.shell-stage button, .profile button'))).toEqual([]);
        for (const view of await page.getByRole('banner').getByRole('tab').all()) {
          await view.click();
          await expect(page.locator('main .card:visible').first()).toBeVisible();
          expect(await overflow(page.locator('html'))).toBe(0);
          expect(await overflow(page.locator('main > [role=tabpanel]:visible'))).toBe(0);
        }
      });

      if (!tables.includes(locale)) return;

      test('Compare shows every loss of a day, beside a long name', async ({ page }) => {
        await openRing(page, [LONG, ...Array.from({ length: 23 }, (_, hour) => `${hour + 1}h`)]);
        await page.locator('#tab-compare').click();
        await page.locator('.compare-start .primary').click();
        await expect(page.locator('.compare-conclusion').first()).toBeVisible({ timeout: 90_000 });
        const losses = page.locator('.compare-study tbody tr', { hasText: LONG }).locator('[data-heading]');
        await expect(losses).toHaveCount(25 + 3);
        expect(await covered(losses)).toEqual([]);
        await page.locator('.compare-study').evaluate((table) => table.parentElement!.scrollTo(0, 0));
        const first = (await losses.first().boundingBox())!;
        expect(first.x + first.width).toBeLessThan(viewport.width);
        if (viewport.width < 900) expect(await overflow(page.locator('.compare-scroller').first())).toBe(0);
      });

      test('a lesson’s tables show all their columns', async ({ page }) => {
        await page.goto('./#learn/5');
        const next = page.locator('.lesson-turn button').last();
        await expect(page.locator('.lesson-table')).toBeVisible();
        expect(await overflow(page.locator('.lesson-table'))).toBe(0);
        await page.locator('.lesson-question button').first().click();
        await next.click();
        await next.click();
        await expect(page.locator('.lesson-table thead th')).toHaveCount(6);
        expect(await overflow(page.locator('.lesson-table'))).toBe(0);
      });
    });

test('on a low screen a tab of the dock brings the dock into view', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await openApp(page);
  await expect(page.locator('.shell-dock-bar')).toBeInViewport({ ratio: 0.99 });
  await openTab(page, 'Branches');
  await expect(page.locator('.shell-dock')).toBeInViewport({ ratio: 0.99 });
  await expect(button(page, 'Optimise')).toBeInViewport({ ratio: 0.99 });
});

test('a long list of switches ends between two lines', async ({ page }) => {
  await openApp(page);
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toBeVisible();
  const lines = await page
    .locator('.solve-switches dd')
    .first()
    .evaluate((list) => {
      list.append(', 1234'.repeat(200));
      return list.clientHeight / parseFloat(getComputedStyle(list).lineHeight);
    });
  expect(lines).toBe(6);
});

test('Compare says so when it ticks only the first scenarios', async ({ page }) => {
  await openRing(
    page,
    Array.from({ length: 29 }, (_, k) => `draw ${k}`),
  );
  await expect(figure(page, 'loss')).toContainText('kW');
  await openTab(page, 'Compare');
  const note = page.getByText('Only the first 25 of 30 scenarios are ticked');
  await expect(note).toBeVisible();
  await button(page, 'All').click();
  await expect(page.locator('.compare-choice').first().locator(':checked')).toHaveCount(30);
  await expect(note).toBeHidden();
});
