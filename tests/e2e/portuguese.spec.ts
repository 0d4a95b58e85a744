import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { button, dropFiles, enter, figure, openApp, openTab } from './support';

test.use({ locale: 'pt-BR' });

const picker = (page: Page) => page.getByRole('combobox', { name: 'Caso', exact: true });

async function downloadBy(page: Page, name: string | RegExp) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name }).first().click();
  return readFileSync(await (await download).path());
}

test("the load table's own headings and thousands are read back", async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Cenários');
  await enter(page, 'Carga na barra 3, kW', '3.000');
  await expect(page.getByRole('textbox', { name: 'Carga na barra 3, kW' })).toHaveValue('3000');
  await button(page, 'Colar').click();
  await page
    .getByRole('textbox', { name: /planilha/ })
    .fill('Barra\tCarga, kW\tGeração, kvar\n2\t1.200,5\t0');
  await page.getByRole('button', { name: /^Aplicar/ }).click();
  await expect(page.getByRole('textbox', { name: 'Carga na barra 2, kW' })).toHaveValue('1200,5');
});

test('CSV has semicolons and decimal commas, and saved tables open again', async ({ page }) => {
  await openApp(page);
  expect(String(await downloadBy(page, /CSV/))).toMatch(/;0,913\d+/);
  await button(page, 'Salvar…').click();
  await page.getByRole('radio', { name: /^Tabelas/ }).check();
  const tables = Object.entries(unzipSync(await downloadBy(page, /^Baixar$/))).map(([name, bytes]) => [
    name,
    Buffer.from(bytes).toString(),
  ]);
  expect(tables[0][1]).toContain(';12,66;');
  await picker(page).selectOption('ring5');
  await expect(figure(page, 'loss')).not.toContainText('202,68');
  await dropFiles(page, Object.fromEntries(tables));
  await button(page, 'Abrir alimentador').click();
  await expect(figure(page, 'loss')).toContainText('202,68');
});

test("no view shows the bundled ring's English, and its file keeps the names", async ({ page }) => {
  const english = /\b(day|night|classic|Made up|as tabulated)\b/;
  const expectPortuguese = async () =>
    expect.soft(await page.locator('body').innerText()).not.toMatch(english);
  await openApp(page);
  await picker(page).selectOption('ring5');
  await page.getByRole('combobox', { name: 'Cenário exibido' }).selectOption({ label: 'noite' });
  await openTab(page, 'Cenários');
  await button(page, 'Otimizar').click();
  await expect(button(page, 'Aplicar').or(button(page, 'Aplicada'))).toBeVisible();
  await expectPortuguese();
  for (const view of ['Plano', 'Execuções', 'Comparar']) {
    await openTab(page, view);
    await expect(page.getByRole('tabpanel', { name: view })).toContainText('noite');
    await expectPortuguese();
  }
  await button(page, 'Salvar…').click();
  const { scenarios } = JSON.parse(String(await downloadBy(page, /^Baixar$/)));
  expect(scenarios).toMatchObject([{ name: 'day' }, { name: 'night' }]);

  await openTab(page, 'Aprender');
  await openTab(page, 'Três cortes');
  await expect(page.getByRole('region', { name: 'clássico' })).toBeVisible();
  await expectPortuguese();
  await page.goto('./#learn/5');
  await expect(page.getByRole('columnheader', { name: 'noite (kW)' })).toBeVisible();
  await expectPortuguese();
});
