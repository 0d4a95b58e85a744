import { expect, test } from '@playwright/test';
import { button, openApp, openTab } from './support';

test('a double click runs a whole comparison, whose key names no limit that is kept', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Compare');
  await button(page, 'Run comparison').dblclick();
  await expect(page.getByRole('status', { name: 'Conclusion' })).toContainText('78.97 kW');
  await expect(page.locator('.compare-broken')).toHaveCount(0);
});

test('a double click in Runs runs both methods', async ({ page }) => {
  await openApp(page);
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('run')).toContainText('Proven optimal');
  await openTab(page, 'Runs');
  await page.locator('.runs-bar .primary', { hasText: 'Compare' }).dblclick();
  await expect(page.getByRole('row', { name: /Run \d+,/ })).toHaveText([/Proven/, /Proven/, /Best found/]);
});

test.describe('on a phone, in Portuguese', () => {
  test.use({ locale: 'pt-BR', viewport: { width: 360, height: 720 } });

  test('the toolbar fits, and the game names its cuts', async ({ page }) => {
    await openApp(page);
    await button(page, 'Otimizar').click();
    await expect(page.getByTestId('claim')).toBeVisible();
    await page.locator('.shell-toolbar').scrollIntoViewIfNeeded();
    await expect(button(page, 'Voltar ao atual')).toBeInViewport({ ratio: 1 });
    await page.goto('./#learn/game');
    await expect(page.getByRole('combobox', { name: 'Tipo de corte' })).toContainText('clássico');
  });
});
