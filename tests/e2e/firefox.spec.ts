import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import type { Page } from 'puppeteer-core';
import { findFirefox } from '../../scripts/browser.mjs';

const executablePath = findFirefox();
test.skip(!executablePath && !process.env.CI, 'Firefox is not installed.');

const LOSS = '[data-testid=figure-loss]';
const RUN = '[data-testid=run]';
const CASE = 'select[aria-label=Case] option:checked';

const textOf = (page: Page, selector: string) =>
  expect.poll(() => page.evaluate((css) => document.querySelector(css)?.textContent ?? '', selector));

const press = (page: Page, name: string) =>
  page.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();

async function chooseMethod(page: Page, method: string) {
  await page.locator(`select:has(option[value=${method}])`).fill(method);
}

async function walk(page: Page, file: string) {
  await textOf(page, LOSS).toContain('202.68');
  await (await page.$('input[type=file]'))?.uploadFile(file);
  await textOf(page, CASE).toContain('mine');
  await textOf(page, LOSS).toContain('225.00');

  await press(page, 'Optimise');
  await textOf(page, RUN).toContain('Proven');
  await press(page, 'Apply');
  await textOf(page, LOSS).toContain('99.62');

  await chooseMethod(page, 'classic');
  await press(page, 'Optimise');
  await textOf(page, 'main').toMatch(/Trying the topology of iteration \d+/);
  await press(page, 'Stop');
  await textOf(page, RUN).toMatch(/stopped/i);

  // The page asks to stay while a change is on its way to storage.
  await page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.reload();
  await textOf(page, CASE).toContain('mine');
  await textOf(page, LOSS).toContain('99.62');
  await textOf(page, RUN).toMatch(/stopped/i);
}

// Playwright needs a Firefox of its own making. Puppeteer drives an ordinary one, by WebDriver BiDi.
test('Firefox opens a file, optimises, stops and reloads', async ({ baseURL }, info) => {
  test.slow();
  const file = info.outputPath('mine.json');
  const source = JSON.parse(readFileSync('public/cases/feeder69.json', 'utf8'));
  writeFileSync(file, JSON.stringify({ ...source, name: 'mine' }));
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    timeout: 90_000,
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: { 'intl.accept_languages': 'en-GB' },
  });
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => void errors.push(error));
    await page.goto(String(baseURL));
    await walk(page, file);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
