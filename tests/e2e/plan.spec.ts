import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { serializeCase } from '../../src/core/io/json';
import { sketch } from '../support/build';
import { button, downloaded, enter, openApp, openTab } from './support';

const steps = (page: Page) => page.getByRole('table', { name: 'Steps' }).locator('tbody tr');

test('a result leads to its plan, and the curve to a shorter one', async ({ page }) => {
  await openApp(page);
  await button(page, 'Optimise').click();
  await button(page, 'Switching plan').click();
  await expect(steps(page)).toHaveCount(9);
  await expect(steps(page).last()).toContainText('139.55');
  await expect(page.getByTestId('plan-claims')).toContainText('Proven');
  await button(page, 'Next step').click();
  await expect(page.getByRole('row', { selected: true })).toContainText('Makes a loop');

  await page.getByRole('button', { name: /^Enlarge the drawing/ }).click();
  const enlarged = page.getByRole('dialog');
  await enlarged.getByRole('button', { name: 'Next step' }).click();
  await expect(enlarged.getByRole('heading')).toContainText('Open');
  expect((await enlarged.locator('.diagram').boundingBox())!.width).toBeGreaterThan(1300);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('row', { selected: true })).toContainText('Breaks a loop');

  await enter(page, 'Hours a year', '2000');
  await enter(page, 'Price of 1 MWh', '50');
  await expect(page.getByTestId('plan-figures')).toContainText('126.3 MWh');
  await expect(page.getByTestId('plan-figures')).toContainText('6,313 EUR');

  await enter(page, 'Switchings, up to', '2');
  await button(page, 'Trace the curve').click();
  await expect(page.locator('.plan-dot')).toHaveCount(3);
  await page.locator('.plan-dot-2 circle').click();
  await expect(steps(page)).toHaveCount(3);
  await expect(page.getByTestId('plan-claims')).toContainText('at most 2 switchings');

  await button(page, 'Print report').click();
  await expect(page.frameLocator('iframe').locator('.steps tbody tr')).toHaveCount(3);
});

test('names stay text in the page, the report, the SVG and the CSV', async ({ page, context }) => {
  const markup = '<img onerror=a()>';
  const loop = sketch(
    [{}, { pKw: 500 }],
    [
      [1, 2, { id: '=1+1', rOhm: 5 }],
      [1, 2, { id: markup, closed: false }],
    ],
  );
  const buffer = Buffer.from(
    serializeCase({ ...loop, name: `</title>${markup}`, credit: '<script>a()</script>' }),
  );
  await openApp(page);
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'odd.json', mimeType: 'application/json', buffer });
  await expect(page.locator('.shell-credit')).toContainText('<script>');
  await button(page, 'Optimise').click();
  await expect(button(page, 'Switching plan')).toBeVisible();
  await openTab(page, 'Plan');
  await enter(page, 'Currency', markup);
  await expect(steps(page).nth(1)).toContainText(`Close ${markup}`);
  await expect(page.locator('img[onerror]')).toHaveCount(0);

  expect(await downloaded(page, /steps.*CSV/)).toContain(`open,"'=1+1"`);
  const svg = await downloaded(page, /step drawing.*SVG/);
  expect(svg).toContain('&#60;img');
  expect(svg).not.toContain('<img');

  const html = await downloaded(page, 'Download report');
  const report = await context.newPage();
  await report.setContent(html);
  await expect(report.locator('h1')).toHaveText(`Switching plan: </title>${markup}`);
  await expect(report.locator('dl')).toContainText('<script>a()</script>');
  await expect(report.locator('figure > svg')).toHaveCount(2);
  await expect(report.locator('img, script, link, [src], [href]')).toHaveCount(0);
});
