import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { clickBranch } from './diagram';
import { button, chooseCase, chooseMethod, ENDLESS_METHOD, enter, figure, openApp, openTab } from './support';

const run = (page: Page) => page.getByTestId('run');
const chart = (page: Page) => page.getByRole('figure', { name: 'LI and LS by iteration' });
const charted = async (page: Page) => Number(await chart(page).getAttribute('data-points'));
const resultLoss = (page: Page) =>
  page.getByRole('table', { name: 'Result' }).getByRole('row', { name: /loss/i }).getByRole('cell').last();

async function setLoad(page: Page, bus: string, kw: string) {
  await openTab(page, 'Scenarios');
  await enter(page, `Load at bus ${bus}, kW`, kw);
}

test('toggle a tie, edit a load, optimise, stop, and apply the best so far', async ({ page }) => {
  await openApp(page);
  await expect(figure(page, 'loss')).toContainText('202.68 kW');

  await clickBranch(page, '35');
  await expect(figure(page, 'topology')).toContainText('1 loop');
  await button(page, 'Undo').click();
  await expect(figure(page, 'topology')).toContainText('Radial');

  await setLoad(page, '2', '150');
  await expect(figure(page, 'loss')).not.toContainText('202.68 kW');

  await chooseMethod(page, ENDLESS_METHOD);
  await button(page, 'Optimise').click();
  await expect.poll(async () => parseFloat(await resultLoss(page).innerText())).toBeLessThan(200);
  const first = await charted(page);
  await expect.poll(() => charted(page), { intervals: [50] }).toBeGreaterThan(first + 3);
  await expect(page.getByText(/Trying the topology of iteration \d+/)).toBeVisible();
  await button(page, 'Stop').click();
  await expect(run(page).getByRole('status')).toContainText('Best found');
  await expect(run(page)).toContainText(/stopped/i);

  const best = await resultLoss(page).innerText();
  await button(page, 'Apply').click();
  await expect(button(page, 'Applied')).toBeDisabled();
  await expect(figure(page, 'loss')).toContainText(best);
  await expect(figure(page, 'change')).toContainText('−');
  await expect(figure(page, 'topology')).toContainText('within limits');
  await expect(run(page)).not.toContainText('Stale');

  await setLoad(page, '2', '160');
  await expect(run(page)).toContainText('Stale');
  await button(page, 'Undo').click();
  await expect(run(page)).not.toContainText('Stale');
});

test('a click on the chart or the table draws that iteration', async ({ page }) => {
  await openApp(page, 'feeder16');
  const today = await figure(page, 'loss').locator('dd').first().innerText();
  await chooseMethod(page, 'ferreira');
  await button(page, 'Optimise').click();
  await expect(run(page).getByRole('status')).toContainText('Best found');
  await expect(chart(page)).toContainText('LI, estimate');
  await expect(figure(page, 'loss')).toContainText(await resultLoss(page).innerText());

  // The chart may still be catching up with the run, which moves its dots.
  await expect(async () => {
    const dot = await chart(page).locator('.recharts-line-dot').first().boundingBox();
    await page.mouse.move(dot!.x + dot!.width / 2, dot!.y + dot!.height / 2, { steps: 3 });
    await expect(chart(page)).toContainText('Iteration 1', { timeout: 1000 });
  }).toPass();
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.getByText('Run 1, iteration 1')).toBeVisible();
  await expect(figure(page, 'loss')).toContainText(today);

  await page.getByText('Table of iterations').click();
  await button(page, 'Show iteration 2').click();
  await expect(page.getByText('Run 1, iteration 2')).toBeVisible();
  await expect(figure(page, 'change')).toContainText('switchings');
});

test('enumeration proves the optimum of two scenarios together', async ({ page }) => {
  await openApp(page, 'feeder16');
  await chooseMethod(page, 'enumerate');
  await page.getByLabel('Optimise for').selectOption('chosen');
  await expect(button(page, 'Optimise')).toBeDisabled();
  await page.getByRole('checkbox', { name: 's1' }).check();
  await page.getByRole('checkbox', { name: 's2' }).check();
  await button(page, 'Optimise').click();
  await expect(run(page)).toContainText('Proven optimal');
  await expect(resultLoss(page)).toHaveText('665.75 kW');
});

test('the page answers while the 69-bus run goes on, and a change of case stops it', async ({ page }) => {
  await openApp(page, 'feeder69');
  await chooseMethod(page, ENDLESS_METHOD);
  await button(page, 'Optimise').click();
  await expect.poll(() => charted(page), { intervals: [50] }).toBeGreaterThan(2);

  await openTab(page, 'Buses');
  await expect(page.getByRole('tabpanel', { name: 'Buses' }).getByRole('row').first()).toBeVisible();
  await button(page, 'Previous iteration').click();
  await expect(page.getByText(/Run 1, iteration \d+/)).toBeVisible();
  const before = await charted(page);
  await expect.poll(() => charted(page), { intervals: [50] }).toBeGreaterThan(before);
  await expect(page.getByText(/Run 1, iteration \d+/)).toBeVisible();
  await expect(button(page, 'Stop')).toBeVisible();

  await chooseCase(page, 'ring5');
  await expect(run(page)).toHaveCount(0);
  await chooseCase(page, 'feeder69');
  await button(page, 'Stop').click();
  await expect(run(page)).toContainText(/stopped/i);
});

test('a crashed worker gives a message, and the next run works', async ({ page }) => {
  await page.route(
    '**/solve.worker*',
    (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: 'onmessage = () => { throw new Error("out of memory"); };',
      }),
    { times: 1 },
  );
  await openApp(page, 'ring5');
  await button(page, 'Optimise').click();
  await expect(run(page).getByRole('alert')).toContainText(/crashed.*out of memory/);
  await button(page, 'Optimise').click();
  await expect(run(page).getByRole('status')).toContainText('Proven optimal');
});

test('a failed download of the solver gives a message, and the next run works', async ({ page, context }) => {
  await context.route('**/*.wasm', (route) => route.abort());
  await openApp(page, 'ring5');
  await button(page, 'Optimise').click();
  await expect(run(page).getByRole('alert')).toContainText('could not be loaded');
  await context.unroute('**/*.wasm');
  await button(page, 'Optimise').click();
  await expect(run(page).getByRole('status')).toContainText('Proven optimal');
});

test('a start that is not radial is refused with the cause', async ({ page }) => {
  await openApp(page);
  await clickBranch(page, '35');
  await chooseMethod(page, 'ferreira');
  await page.getByText('Locks and limits').click();
  await page.getByLabel('Start from').selectOption('drawn');
  await button(page, 'Optimise').click();
  await expect(run(page).getByRole('alert')).toContainText('radial');
});
