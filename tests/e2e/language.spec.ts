import { expect, test } from '@playwright/test';
import { clickBranch } from './diagram';
import { button, enter, figure, openApp, openTab, reload } from './support';

test('a change of language keeps the work and the focus, and is remembered', async ({ page }) => {
  await openApp(page);
  await clickBranch(page, '35');
  await page.getByRole('combobox', { name: 'Language' }).selectOption('pt-BR');
  await expect(page.getByRole('combobox', { name: 'Idioma' })).toBeFocused();
  await expect(figure(page, 'topology')).toContainText('1 malha');
  await button(page, 'Desfazer').click();
  await expect(figure(page, 'loss')).toContainText('202,68 kW');
  await reload(page);
  await expect(page.locator('html')).toHaveAttribute('lang', 'pt-BR');
  await expect(page.getByRole('combobox', { name: 'Caso', exact: true })).toContainText('Anel de 5 barras');

  await button(page, 'Otimizar').click();
  await expect(page.getByText('Resultado da execução 1')).toBeVisible();
  await page.getByRole('combobox', { name: 'Idioma' }).selectOption('en');
  await expect(page.getByText('Result of run 1')).toBeVisible();
});

test.describe('in a Portuguese browser', () => {
  test.use({ locale: 'pt-PT' });

  test('numbers are shown and read with a decimal comma', async ({ page }) => {
    await openApp(page);
    await expect(figure(page, 'voltage')).toContainText('Menor tensão0,9131 pu');
    const dock = page.getByRole('tabpanel', { name: 'Perfil de tensão' });
    await expect(dock.getByText(/^0,9\d+$/).first()).toBeVisible();

    await openTab(page, 'Cenários');
    const name = 'Carga na barra 2, kW';
    await enter(page, name, '1,500.5');
    await expect(page.getByRole('alert')).toContainText('vírgula decimal');
    await expect(figure(page, 'loss')).toContainText('202,68 kW');
    await enter(page, name, '150,5');
    await expect(page.getByRole('textbox', { name })).toHaveValue('150,5');
    await page.getByRole('combobox', { name: 'Idioma' }).selectOption('en');
    await expect(page.getByRole('textbox', { name: 'Load at bus 2, kW' })).toHaveValue('150.5');
  });
});
