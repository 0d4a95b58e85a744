import { expect, test } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { button, dropFiles, enter, openApp, openTab } from './support';

const PHONE = { width: 390, height: 844 };
const TABLES = {
  'barras.csv':
    'Barra;kV;P (kW);Q (kvar);Fonte\nSE;13,8;;;sim\nEscola;13,8;900;n/d;\nMoinho;13,8;600;200;\nPosto;13,8;100;50;\n',
  'trechos.csv':
    'Trecho;De;Para;R (ohm);X (ohm);Estado;max_a\nT1;SE;Escola;0,9;0,6;NF;200\nT2;Escola;Moinho;0,8;0,6;NF;200\n' +
    'T3;SE;Posto;0,5;0,4;NF;200\nCH1;Posto;Moinho;0,5;0,4;NA;200\n',
};

async function expectFits(table: Locator) {
  await expect(table).toBeVisible();
  await expect
    .poll(() => table.evaluate(({ parentElement: box }) => box!.scrollWidth - box!.clientWidth))
    .toBeLessThanOrEqual(1);
}

const table = (page: Page, name: string) => page.getByRole('table', { name, exact: true });

test.describe('on a phone, in Portuguese', () => {
  test.use({ viewport: PHONE, locale: 'pt-BR' });

  test('own tables are mended, given profiles and studied, with nothing out of sight', async ({ page }) => {
    await openApp(page);
    await dropFiles(page, TABLES);
    await expect(page.getByRole('alert')).toContainText('barras.csv, linha 3, Q (kvar):');
    const cell = page.locator('.import-grid [aria-invalid=true]');
    await expect(cell).toBeInViewport({ ratio: 1 });
    await cell.fill('300');
    await cell.press('Enter');
    await button(page, 'Abrir alimentador').click();
    await expect(page.getByRole('combobox', { name: 'Caso' }).locator(':checked')).toHaveText('alimentador');

    await openTab(page, 'Ano');
    await button(page, 'Adicionar curvas a este caso').click();
    const pasted = page.getByRole('textbox', { name: 'Tabela de curvas' });
    await expect(pasted).toBeInViewport();
    await pasted.fill('data;casas\n31/01/2025 00:00;0,4\n31/01/2025 01:00;1\n');
    await button(page, 'Adicionar 1 curva').click();
    await openTab(page, 'Ano');
    await button(page, 'Escolher as barras').click();
    await expect(button(page, 'Seguir casas')).toBeInViewport();
    await button(page, 'Seguir casas').click();
    await openTab(page, 'Ano');
    await button(page, 'Buscar programação').click();
    await expect(button(page, 'Escolher as barras')).toBeHidden();
    await page.getByText('Tabela de períodos').click();
    await expectFits(page.locator('.schedule-periods table'));

    // The curve once held the peak's saving all year, beside a plan that summed the profiles.
    await openTab(page, 'Plano');
    await page.getByRole('textbox', { name: 'Manobras, até' }).fill('0');
    await button(page, 'Traçar a curva').click();
    const point = page.locator('.plan-curve tbody tr').last();
    await expect(point).toContainText(/EUR \d/);
    await point.getByRole('button').click();
    const [kw, mwh] = await Promise.all([3, 4].map((column) => point.locator('td').nth(column).innerText()));
    await expect(page.getByText(`${mwh} MWh`, { exact: true })).toBeVisible();
    const [peak, year] = [kw, mwh].map((shown) => Number(shown.replace(',', '.')));
    expect(year / (peak * 8.76)).toBeCloseTo((0.4 ** 2 + 1) / 2, 1);
    await expectFits(page.locator('.plan-curve'));

    await openTab(page, 'Faltas');
    await button(page, 'Indicadores').click();
    await button(page, 'Calcular indicadores').click();
    await expectFits(table(page, 'Por alimentador'));
    await button(page, 'N-1').click();
    await page.getByRole('combobox', { name: 'Ao lado do estado atual' }).selectOption({ index: 1 });
    await button(page, 'Executar N-1').click();
    await expectFits(page.locator('.faults-paired'));
  });
});

test('a result stays in sight, its feeders fit, and its plan tables the faults', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openApp(page, 'feeder16');
  await page.getByText('Locks and limits').click();
  await button(page, 'Optimise').click();
  await button(page, 'Switching plan').click();
  await expect(table(page, 'Effect on faults').getByRole('row', { name: /^SAIFI/ })).toHaveText(
    /\d\.\d{3}\d\.\d{3}$/,
  );
  await expectFits(table(page, 'Steps'));
  await openTab(page, 'Feeder');
  await expect(button(page, 'Switching plan')).toBeInViewport();

  await openTab(page, 'Feeders');
  await expect(table(page, 'Feeders').getByRole('row', { name: /^Total/ })).toContainText('511.44 466.13');
  await expectFits(table(page, 'Feeders'));
  await page.setViewportSize(PHONE);
  await expectFits(table(page, 'Feeders'));

  await enter(page, 'Voltage at least', '1.04');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('run')).toContainText('No radial topology keeps the limits');
  await expect(page.getByRole('figure', { name: /LI and LS/ })).toBeHidden();
});
