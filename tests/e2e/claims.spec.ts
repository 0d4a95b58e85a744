import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { pointOf } from './diagram';
import { button, chooseCase, chooseMethod, downloaded, enter, figure, openApp, openTab } from './support';

const run = (page: Page) => page.getByTestId('run');
const claim = (page: Page) => page.getByTestId('claim');
const conclusion = (page: Page) => page.getByRole('status', { name: 'Conclusion' });
const row = (page: Page, name: string) =>
  page
    .getByRole('table', { name: 'Loss by topology and scenario' })
    .getByRole('row')
    .filter({ hasText: name });

/** The rows of the Runs CSV, without its heading. */
async function runsCsv(page: Page) {
  await openTab(page, 'Runs');
  return (await downloaded(page, 'Download runs as CSV')).trim().split('\n').slice(1);
}

async function setLowestVoltage(page: Page, value: string) {
  await openTab(page, 'Scenarios');
  const field = page
    .getByRole('tabpanel', { name: 'Scenarios' })
    .getByRole('textbox', { name: 'Lowest voltage' });
  if (!(await field.isVisible())) await page.getByText('Limits', { exact: true }).click();
  await field.fill(value);
  await field.press('Enter');
}

async function expectNoConclusion(page: Page) {
  await expect(conclusion(page)).toContainText('unfinished, so it has no conclusion');
  await expect(page.getByText(/Today you risk|as good/)).toHaveCount(0);
  await expect(row(page, 'Today').locator('.compare-total').last()).toHaveText('–');
  expect(await downloaded(page, 'Download comparison table as CSV')).toMatch(/Today.*,,,,"?Regret needs/);
}

test.describe('an unfinished comparison gives no conclusion', () => {
  test.beforeEach(async ({ page }) => {
    await openApp(page);
    await openTab(page, 'Compare');
  });

  test('when stopped at once, and the true one when run to its end', async ({ page, context }) => {
    await context.route('**/*.wasm', () => {});
    await button(page, 'Run comparison').click();
    await button(page, 'Stop').click();
    await expectNoConclusion(page);
    await context.unroute('**/*.wasm');
    await button(page, 'Run comparison').click();
    await expect(page.getByText('Today you risk').locator('..')).toContainText('78.97 kW', {
      timeout: 90_000,
    });
  });

  test('after a change of case', async ({ page, context }) => {
    await context.route('**/*.wasm', () => {});
    await button(page, 'Run comparison').click();
    await chooseCase(page, 'ring5');
    await chooseCase(page, 'feeder33');
    await openTab(page, 'Compare');
    // The comparison goes on while another case is open.
    await expect(button(page, 'Stop')).toBeVisible();
    await expect(conclusion(page)).toHaveCount(0);
    await button(page, 'Stop').click();
    await expectNoConclusion(page);
  });

  test('when the solver fails', async ({ page, context }) => {
    await context.route('**/*.wasm', (route) => route.abort());
    await button(page, 'Run comparison').click();
    await expectNoConclusion(page);
    await expect(row(page, 'least sum')).toContainText(/failed.*could not be loaded/);
  });
});

test('a pinned row has no regret without a finished comparison, after a reload too', async ({ page }) => {
  await openApp(page);
  await button(page, 'Optimise').click();
  await expect(claim(page)).toContainText('Proven');
  await button(page, 'Apply').click();
  await openTab(page, 'Compare');
  await button(page, 'Pin the Feeder view’s topology').click();
  const regret = row(page, 'Pin 1').locator('.compare-total').last();
  await expect(regret).toHaveText('–');
  await page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.reload();
  await openTab(page, 'Compare');
  await expect(regret).toHaveText('–');
  await button(page, 'Run comparison').click();
  await expect(regret).toHaveText('14.42', { timeout: 90_000 });
});

test('a closed loop is no saving, on the feeder or in its plan', async ({ page }) => {
  await openApp(page);
  const { x, y } = await pointOf(page, 'switch', '35');
  await page.mouse.click(x, y);
  await expect(figure(page, 'topology')).toContainText('Not radial');
  await expect(figure(page, 'change')).toContainText('– kWNot radial, so not a saving');
  await expect(figure(page, 'change').locator('[data-tone]')).toHaveCount(0);
  await openTab(page, 'Plan');
  await expect(page.getByText('No saving is given: the target is not radial')).toBeVisible();
});

test('a proof reads alike on the screen, in the CSV and in the report, until it is stale', async ({
  page,
}) => {
  const proof =
    'Proven: no radial topology within the limits loses less, by more than 0.01%. Scenario covered: base.';
  await openApp(page);
  await button(page, 'Optimise').click();
  await expect(claim(page)).toHaveText(proof);
  expect((await runsCsv(page))[0]).toContain(proof);
  await openTab(page, 'Plan');
  expect((await downloaded(page, 'Download report')).replaceAll(/<\/li><li>/g, ' ')).toContain(proof);
  await openTab(page, 'Feeder');
  await setLowestVoltage(page, '0.91');
  await expect(claim(page)).toHaveCount(0);
  const [line] = await runsCsv(page);
  expect(line).toContain('Stale');
  expect(line).not.toMatch(/proven/i);
});

test('a cap that leaves no topology is named, and the red box goes when the run is stale', async ({
  page,
}) => {
  await openApp(page);
  await setLowestVoltage(page, '0.935');
  await page.getByText('Locks and limits').click();
  await enter(page, 'Most switchings', '0');
  await button(page, 'Optimise').click();
  const said =
    'With at most 0 switchings, no radial topology keeps the limits. This holds only under that cap';
  await expect(claim(page)).toContainText(said);
  expect((await runsCsv(page))[0]).toContain(said);
  await openTab(page, 'Feeder');
  await setLowestVoltage(page, '0.9');
  await expect(run(page).getByRole('status')).toContainText('Stale');
  await expect(claim(page)).toHaveCount(0);
  await expect(run(page)).not.toContainText(/no radial topology/i);
});

test('a refused run is exported as refused, and names no raw field', async ({ page }) => {
  await openApp(page);
  await setLowestVoltage(page, '0.9');
  await page.route('**/solve.worker*', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: `onmessage = () => postMessage({ type: 'failed', failure: { kind: 'input', faults: [
        { code: 'out-of-range', value: 1e10, least: 0, most: 1e9, place: { field: 'branches["7"].rOhm' } }] } });`,
    }),
  );
  await button(page, 'Optimise').click();
  await expect(run(page).getByRole('alert')).toContainText('Branch "7", resistance:');
  const [line] = await runsCsv(page);
  expect(line).toMatch(/Refused.*resistance/);
  expect(line).not.toMatch(/None found|rOhm/);
});

test('a broken solver gives a plain sentence, with its own message folded away', async ({
  page,
  context,
}) => {
  await context.route('**/*.wasm', (route) => route.fulfill({ contentType: 'application/wasm', body: 'no' }));
  await openApp(page, 'ring5');
  await button(page, 'Optimise').click();
  const alert = run(page).getByRole('alert');
  await expect(alert).toContainText('The solver could not be loaded');
  expect(await alert.innerText()).not.toMatch(/wasm|WebAssembly|Aborted/i);
  await alert.getByText('Technical detail').click();
  expect(await alert.innerText()).toMatch(/wasm|WebAssembly|Aborted/i);
});

test('a regret from unproven references is only at least its value', async ({ page }) => {
  await openApp(page);
  await chooseMethod(page, 'exchange');
  await page.getByRole('combobox', { name: 'Optimise for' }).selectOption({ label: 'All scenarios (3)' });
  await page.getByRole('combobox', { name: 'Minimise' }).selectOption('regret');
  await button(page, 'Optimise').click();
  await expect(claim(page)).toContainText('the regret is at least the value shown');
  await expect(
    run(page)
      .getByRole('row', { name: /Largest regret/ })
      .first(),
  ).toContainText(/≥.*≥/);
  expect((await runsCsv(page))[0]).toContain('at least');
});

test.describe('in Portuguese', () => {
  test.use({ locale: 'pt-BR' });

  test('a claim and a conclusion have no English', async ({ page }) => {
    await page.goto('./');
    await page.getByRole('combobox', { name: 'Caso', exact: true }).selectOption('ring5');
    await button(page, 'Otimizar').click();
    await expect(claim(page)).toContainText('Comprovado: nenhuma topologia radial dentro dos limites');
    await openTab(page, 'Comparar');
    await button(page, 'Executar comparação').click();
    const said = page.getByRole('status', { name: 'Conclusão' });
    await expect(said).toContainText('respeita os limites');
    await expect(said).not.toContainText(/\b(day|night)\b/);
  });
});
