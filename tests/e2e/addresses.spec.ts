import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { button, figure, openApp, openTab } from './support';

const selected = (page: Page, name: string) =>
  expect(page.getByRole('tab', { name, exact: true })).toHaveAttribute('aria-selected', 'true');

const VIEWS = [
  ['Branches', '#feeder/branches'],
  ['Plan', '#plan'],
  ['Faults', '#faults'],
  ['Runs', '#runs'],
  ['Compare', '#compare'],
  ['Learn', '#learn'],
  ['Step through', '#learn/step'],
];

test('every view has an address, which reload, Back and Forward follow', async ({ page, baseURL }) => {
  await openApp(page);
  for (const [name, fragment] of VIEWS) {
    await openTab(page, name);
    await expect(page).toHaveURL(baseURL + fragment);
    await page.reload();
    await selected(page, name);
  }
  for (const [name] of VIEWS.toReversed().slice(1)) {
    await page.goBack();
    await selected(page, name);
  }
  await page.goBack();
  await selected(page, 'Voltage profile');
  await expect(page).toHaveURL(baseURL!);
  await page.goForward();
  await selected(page, 'Branches');
});

test('an address that names nothing leads to the first screen', async ({ page, baseURL }) => {
  await page.goto('./#nowhere/at-all');
  await expect(figure(page, 'loss')).toContainText('202.68');
  await expect(page).toHaveURL(baseURL!);
});

test('a half-filled form survives a visit to another view, and to another tab', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Scenarios');
  await page.getByRole('button', { name: /^Paste/ }).click();
  const pasted = page.locator('textarea');
  await pasted.fill('bus,p_kw\n2,500');
  for (const [away, back] of [
    ['Runs', 'Feeder'],
    ['Buses', 'Scenarios'],
  ]) {
    await openTab(page, away);
    await expect(pasted).toHaveCount(0);
    await openTab(page, back);
    await expect(pasted).toHaveValue('bus,p_kw\n2,500');
  }
});

test('Ctrl+Z undoes nothing while the drawing is out of sight', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Branches');
  await page.getByRole('switch').first().click();
  await expect(button(page, 'Undo')).toBeEnabled();
  for (const view of ['Runs', 'Learn']) {
    await openTab(page, view);
    await page.keyboard.press('Control+z');
  }
  await openTab(page, 'Feeder');
  await expect(button(page, 'Redo')).toBeDisabled();
  await page.keyboard.press('Control+z');
  await expect(button(page, 'Redo')).toBeEnabled();
});
