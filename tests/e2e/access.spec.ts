import { expect, test } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { audit } from './audit';
import { button, dropFiles, figure, openApp, openTab } from './support';

const verdict = (page: Page) => page.getByTestId('run').getByRole('status');
const conclusion = (page: Page) => page.getByRole('status', { name: 'Conclusion' });

test('axe finds nothing serious in the views and the tabs under the drawing', async ({ page }) => {
  test.slow();
  await openApp(page, 'feeder16');
  await button(page, 'Optimise').click();
  await expect(verdict(page)).toContainText('Proven optimal');
  for (const summary of await page.locator('details:not([open]) > summary').elementHandles())
    await summary.click();
  await audit(page, 'Feeder');
  for (const name of ['Feeders', 'Buses', 'Branches', 'Scenarios', 'Edit']) {
    await openTab(page, name);
    await audit(page, name, '.shell-dock');
  }
  await button(page, 'Switching plan').click();
  await expect(page.getByRole('table', { name: 'Steps' })).toBeVisible();
  await audit(page, 'Plan');
  await openTab(page, 'Runs');
  await audit(page, 'Runs');
  await openTab(page, 'Compare');
  await button(page, 'Run comparison').click();
  await expect(conclusion(page)).toBeVisible({ timeout: 60_000 });
  await audit(page, 'Compare');
});

test('axe finds nothing serious in the dialogs', async ({ page }) => {
  await openApp(page, 'ring5');
  await button(page, 'Reset this case').click();
  await audit(page, 'Reset', 'dialog');
  await button(page, 'Save a file').click();
  await expect(button(page, 'Download')).toBeEnabled();
  await audit(page, 'Save', 'dialog');
  await page.getByRole('radio', { name: /^Link/ }).check();
  await audit(page, 'Share', 'dialog');
  await page.keyboard.press('Escape');
  await button(page, 'Open…').click();
  await expect(button(page, 'Choose files…')).toBeVisible();
  await audit(page, 'Open', 'dialog');
  await dropFiles(page, {
    'buses.csv': 'id,kv,source,p_kw,q_kvar\nS,11,1,0,0\nA,11,0,lots,1',
    'branches.csv': 'from,to,r_ohm,x_ohm\nS,A,1,1',
  });
  await expect(page.getByText(/problems? to settle/)).toBeVisible();
  await audit(page, 'Import', 'dialog');
});

/** Reaches a control with Tab alone, then presses keys on it. */
async function reach(page: Page, control: Locator, ...keys: string[]) {
  const target = (await control.elementHandle())!;
  const whichWay = () =>
    target.evaluate((element) => {
      if (element === document.activeElement) return null;
      const behind =
        element.compareDocumentPosition(document.activeElement!) & Node.DOCUMENT_POSITION_FOLLOWING;
      return behind ? 'Shift+Tab' : 'Tab';
    });
  for (let presses = 0, key; presses < 150 && (key = await whichWay()); presses++)
    await page.keyboard.press(key);
  await expect(control).toBeFocused();
  for (const key of keys) await page.keyboard.press(key);
}

test('each view can be worked by keyboard alone', async ({ page }) => {
  test.slow();
  const tab = (name: string) => page.getByRole('tab', { name, exact: true });
  await openApp(page, 'feeder16');
  await reach(page, tab('Voltage profile'), 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await reach(page, page.getByRole('tabpanel', { name: 'Branches' }).getByRole('switch').first(), 'Space');
  await expect(figure(page, 'topology')).toContainText('unfed');
  await page.keyboard.press('Control+z');
  await expect(figure(page, 'topology')).not.toContainText('unfed');

  await reach(page, button(page, 'Optimise'), 'Enter');
  await expect(verdict(page)).toContainText('Proven optimal');
  await reach(page, button(page, 'Switching plan'), 'Enter');
  await reach(page, button(page, 'Next step'), 'Enter');
  await expect(page.getByRole('row', { selected: true })).toContainText('Makes a loop');

  await reach(page, tab('Plan'), 'ArrowRight', 'ArrowRight', 'ArrowRight');
  const drawn = page.getByRole('checkbox', { name: 'Draw run 1' });
  await reach(page, drawn, 'Space');
  await expect(drawn).not.toBeChecked();

  await reach(page, tab('Runs'), 'ArrowRight');
  await reach(page, button(page, 'Run comparison'), 'Enter');
  await expect(conclusion(page)).toBeVisible({ timeout: 60_000 });

  await reach(page, button(page, 'Save…'), 'Enter');
  await reach(page, page.getByRole('radio', { checked: true }), 'ArrowUp');
  await expect(button(page, 'Copy link')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Save…')).toBeFocused();
});
