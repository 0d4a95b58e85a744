import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { audit } from './audit';
import { button, enter, openApp, openTab } from './support';

const sentence = (page: Page) => page.getByTestId('learn-sentence');
const panel = (page: Page) => page.getByRole('region', { name: 'Inside this step' });
const solved = (page: Page) => expect(page.getByTestId('learn-place')).toHaveText(/of \d+$/);

/** All that the canvas is drawn from. Its pixels do not repeat exactly, even when all this does. */
const drawing = (page: Page) =>
  page.locator('.learn-board .diagram-canvas').evaluate((host: any) => {
    const { cy } = host['_cyreg'];
    const looks: string[] = cy
      .elements()
      .map((it: any) => JSON.stringify([it.id(), it.classes(), it.style()]));
    return { zoom: cy.zoom(), pan: cy.pan(), looks };
  });

async function teach(page: Page, name: string, method: string) {
  await page.getByRole('combobox', { name: 'Case taught' }).selectOption(name);
  await page.getByRole('combobox', { name: 'Method' }).selectOption(method);
  await solved(page);
  await panel(page).focus();
}

async function openStepper(page: Page) {
  await openApp(page);
  await openTab(page, 'Learn');
  await openTab(page, 'Step through');
  await solved(page);
}

async function press(page: Page, key: string, times = 1) {
  for (let k = 0; k < times; k++) await page.keyboard.press(key);
}

test('rewinding gives the same screen, whatever was opened meanwhile', async ({ page }) => {
  await openStepper(page);
  await teach(page, 'feeder16', 'ferreira');
  const words = () => page.getByTestId('learn-screen').innerText();
  await press(page, 'ArrowRight', 6);
  await expect(page.getByTestId('learn-working')).toBeVisible();
  const [before, picture] = [await words(), await drawing(page)];
  await panel(page)
    .getByRole('button', { name: /^Coefficient/, pressed: false })
    .first()
    .click();
  expect(await words()).not.toBe(before);
  await press(page, 'End');
  await expect(sentence(page)).toContainText('not a proof');
  await press(page, 'Home');
  await press(page, 'Shift+ArrowRight', 2);
  await press(page, 'ArrowLeft', 2);
  await expect.poll(words).toBe(before);
  await expect.poll(() => drawing(page)).toEqual(picture);
});

test('the keyboard alone lights a cycle, saves the master, plays, and reaches the proof', async ({
  page,
}) => {
  await openStepper(page);
  const tabTo = async (name: RegExp) => {
    const target = page.getByRole('button', { name }).first();
    for (let k = 0; k < 40 && !(await target.evaluate((it) => it === document.activeElement)); k++)
      await press(page, 'Tab');
    await expect(target).toBeFocused();
  };
  await tabTo(/^Play$/);
  await press(page, 'Enter');
  await expect(sentence(page)).toContainText(/The new cut.*The cut falls most/);
  await press(page, 'Home');
  await expect(button(page, 'Play')).toBeFocused();
  await tabTo(/Download LP/);
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Enter')]);
  expect(readFileSync(await file.path(), 'utf8')).toMatch(/minimi[sz]e[^]*alpha1/i);
  const lit = async () => (await drawing(page)).looks.filter((look) => /^\["branch.*"marked"/.test(look));
  expect(await lit()).toHaveLength(0);
  await tabTo(/^Cycle/);
  await expect.poll(lit).toHaveLength(5);
  await press(page, 'End');
  await expect(sentence(page)).toContainText('proven optimal');
});

test('a bad start is refused by name, and can be put right', async ({ page }) => {
  await openStepper(page);
  await enter(page, 'Start with these open', 'nowhere');
  await expect(
    page.locator('.learn-failure', { hasText: 'stepped through' }).getByRole('alert'),
  ).toContainText('nowhere');
  await enter(page, 'Start with these open', '2');
  await expect(sentence(page)).toContainText('open: 2.');
});

test('axe finds nothing serious in any phase', async ({ page }) => {
  await openStepper(page);
  for (const [method, phases] of [
    ['ferreira', [0, 1, 1, 1]],
    ['benders', [0, 2]],
  ] as const) {
    await teach(page, 'feeder16', method);
    await press(page, 'Shift+ArrowRight');
    for (const steps of phases) {
      await press(page, 'ArrowRight', steps);
      await audit(page, method, '.learn');
      await expect(page.locator('.katex-error')).toHaveCount(0);
    }
  }
});

test("a presenter's remote steps while the focus is still on the tab", async ({ page }) => {
  await openStepper(page);
  await expect(page.getByRole('tab', { name: 'Step through' })).toBeFocused();
  await press(page, 'PageDown', 4);
  await expect(page.getByTestId('learn-place')).toContainText('Iteration 2 of');
  await press(page, 'PageUp');
  await expect(page.getByTestId('learn-place')).toContainText('Iteration 1 of');
});
