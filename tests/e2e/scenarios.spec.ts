import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { figure, openApp, openTab } from './support';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

async function enter(page: Page, name: string, value: string) {
  await field(page, name).fill(value);
  await field(page, name).press('Enter');
}

test.beforeEach(({ page }) => openApp(page));

test('edits a new scenario by per cent, selection and paste, and leaves base alone', async ({ page }) => {
  await openTab(page, 'Scenarios');
  await button(page, 'Add scenario').click();
  await button(page, 'Rename scenario').click();
  await enter(page, 'New name', 's1');
  await expect(page.getByRole('alert')).toHaveText('Another scenario has this name.');
  await enter(page, 'New name', 'winter');
  await expect(page.getByRole('combobox', { name: 'Scenario shown' })).toHaveValue('winter');

  await enter(page, 'Load at bus 18, per cent', '200');
  await expect(field(page, 'Load at bus 18, kvar')).toHaveValue('80');
  await page.getByRole('table', { name: 'Loads' }).getByRole('button', { name: 'Select bus 18' }).click();
  await page.getByRole('combobox', { name: 'Buses' }).selectOption('selected');
  await button(page, 'Scale loads').click();
  await expect(field(page, 'Load at bus 18, kW')).toHaveValue('198');
  await expect(page.getByText('Total load 3,823.0 kW')).toBeVisible();

  await button(page, 'Paste').click();
  await field(page, 'Columns from a spreadsheet').fill('bus\tkW\n18\t1,200');
  await expect(page.getByRole('alert')).toContainText('decimals or thousands');
  await page.getByRole('combobox', { name: 'Decimal mark' }).selectOption(',');
  await button(page, 'Apply to 1 bus').click();
  await expect(field(page, 'Load at bus 18, kW')).toHaveValue('1.2');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(field(page, 'Load at bus 18, kW')).toHaveValue('198');

  await button(page, 'Delete scenario').click();
  await expect(figure(page, 'loss')).toContainText('202.68');
});

test('draws a scenario, and marks the buses under a new limit', async ({ page }) => {
  await openTab(page, 'Scenarios');
  await button(page, 'Draw').click();
  await button(page, 'Draw a scenario').click();
  await expect(field(page, 'Load at bus 18, per cent')).toHaveValue(/^(60|140)$/);
  await page.getByRole('button', { name: /^Undo/ }).click();

  await button(page, 'Limits').click();
  await enter(page, 'Lowest voltage', '1.5');
  await expect(page.getByRole('alert')).toContainText('Must be below 1.100 pu');
  await enter(page, 'Lowest voltage', '0.92');
  await openTab(page, 'Buses');
  await button(page, 'Voltage, pu').click();
  await expect(page.getByRole('table', { name: 'Buses' }).getByRole('row').nth(1)).toContainText(
    /0\.9131.*Below 0\.920 pu/,
  );
});

test('switches branches by keyboard, and the profile follows', async ({ page }) => {
  await openTab(page, 'Branches');
  await page.getByRole('searchbox').fill('3');
  await page.getByRole('switch', { name: 'Branch 32 closed' }).focus();
  await page.keyboard.press('Space');
  await expect(page.getByRole('switch', { name: 'Branch 32 closed' })).not.toBeChecked();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(page.getByRole('switch', { name: 'Branch 33 closed' })).toBeChecked();
  await expect(page.getByRole('row', { name: /Select branch 33 / })).toContainText('In a loop');

  await openTab(page, 'Voltage profile');
  const profile = page.getByRole('figure', { name: 'Voltage along the feeder' });
  await expect(profile).toContainText('Today lowest 0.9131 pu');
  await expect(profile).toContainText(/On screen lowest 0\.9(?!131)/);
});
