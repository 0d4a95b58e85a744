import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

/** One of the figures above the drawing. */
export function figure(page: Page, name: 'loss' | 'change' | 'voltage' | 'topology') {
  return page.getByTestId(`figure-${name}`);
}

/** Opens the app on its default case, or on the bundled case named. */
export async function openApp(page: Page, name?: string) {
  await page.goto('./');
  await expect(figure(page, 'loss')).toContainText('kW');
  if (name) await chooseCase(page, name);
}

export async function chooseCase(page: Page, name: string) {
  const picker = page.getByRole('combobox', { name: 'Case', exact: true });
  await picker.selectOption(name);
  await expect(picker).toHaveValue(name);
}

/** A view (Feeder, Compare) or a tab under the drawing (Voltage profile, Buses, Branches, Scenarios). */
export async function openTab(page: Page, name: string) {
  await page.getByRole('tab', { name, exact: true }).click();
}

export async function showScenario(page: Page, name: string) {
  await page.getByRole('combobox', { name: 'Scenario shown' }).selectOption(name);
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export async function chooseMethod(page: Page, method: string) {
  await page.getByRole('combobox', { name: 'Method' }).selectOption(method);
}

export async function enter(page: Page, name: string, value: string) {
  const field = page.getByRole('textbox', { name });
  await field.click();
  await field.fill(value);
  await field.press('Enter');
}

/** Drops text files, by name, on the page. */
export async function dropFiles(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((given) => {
    const data = new DataTransfer();
    for (const [name, content] of Object.entries(given)) data.items.add(new File([content], name));
    return data;
  }, files);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

/** Reloads once the page no longer asks to stay, which it does while a job runs or a change is on its way to storage. */
export async function downloaded(page: Page, name: string | RegExp) {
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name, exact: true }).click();
  return readFile(await (await saved).path(), 'utf8');
}

export async function reload(page: Page) {
  await page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.reload();
  await expect(page.getByRole('combobox', { name: /^Cas[eo]$/ })).not.toHaveValue('');
}

/** A method whose cut is too weak to end a run on the 33 or 69-bus feeder, so that a test always acts before it does. */
export const ENDLESS_METHOD = 'classic';
