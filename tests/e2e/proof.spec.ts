import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { drawnAs, pointOf } from './diagram';
import { button, chooseCase, chooseMethod, enter, figure, openApp, openTab } from './support';

const claim = (page: Page) => page.getByTestId('claim');
const banner = (page: Page) => page.getByTestId('diagram-notices');
const drawnOpen = (page: Page) => drawnAs(page, 'branch', 'open');

async function selectBranch(page: Page, id: string) {
  const { x, y } = await pointOf(page, 'switch', id);
  await page.keyboard.down('Shift');
  await page.mouse.click(x, y);
  await page.keyboard.up('Shift');
}

test('one click proves the optimum, shown as a preview that changes nothing', async ({ page }) => {
  await openApp(page);
  await button(page, 'Optimise').click();
  await expect(claim(page)).toHaveText(
    'Proven: no radial topology within the limits loses less, by more than 0.01%. Scenario covered: base.',
  );
  await expect(page.getByRole('figure', { name: 'LI and LS by iteration' })).toContainText('LI, proven');
  await expect(banner(page)).toContainText(/Preview.*Result of run 1/);
  await expect(figure(page, 'loss')).toContainText('139.55 kW');
  expect(await drawnOpen(page)).toEqual(['7', '9', '14', '32', '37']);
  await expect(button(page, 'Undo')).toBeDisabled();

  await button(page, 'Back to my switches').click();
  await expect(banner(page)).not.toContainText('Preview');
  await expect(figure(page, 'loss')).toContainText('202.68 kW');

  await page.getByText(/Runners-up \(\d+\)/).click();
  const second = page.getByRole('table', { name: 'Runners-up' }).getByRole('row').nth(1);
  const loss = await second.getByRole('cell').first().innerText();
  expect(Number(loss)).toBeGreaterThan(139.55);
  await second.getByRole('button', { name: 'Show' }).click();
  await expect(banner(page)).toContainText('runner-up 1');
  await second.getByRole('button', { name: 'Apply' }).click();
  await expect(banner(page)).not.toContainText('Preview');
  await expect(figure(page, 'loss')).toContainText(`${loss} kW`);
});

test('locks, a switching limit and the gap qualify the proof', async ({ page }) => {
  await openApp(page);
  await page.getByText('Locks and limits').click();
  await selectBranch(page, '7');
  await selectBranch(page, '9');
  await button(page, 'Lock selected').click();
  expect(await drawnAs(page, 'switch', 'locked')).toEqual(['7', '9']);
  await button(page, 'Optimise').click();
  await expect(claim(page)).toContainText('Proven: with branches 7, 9 locked, no radial');
  await expect(figure(page, 'loss')).toContainText('143.71 kW');

  await button(page, 'Unlock all').click();
  await enter(page, 'Most switchings', '2.5');
  await expect(page.getByRole('alert')).toHaveText('Enter a whole number.');
  await button(page, 'Optimise').click();
  await expect(page.getByRole('textbox', { name: 'Most switchings' })).toBeFocused();
  await enter(page, 'Most switchings', '2');
  await enter(page, 'Gap', '0.07');
  await button(page, 'Optimise').click();
  await expect(claim(page)).toHaveText(
    'Proven: with at most 2 switchings, no radial topology within the limits loses less, by more than 0.07%. Scenario covered: base.',
  );
  await expect(page.getByRole('heading', { name: 'Run 2' })).toBeVisible();
  await expect(figure(page, 'loss')).toContainText('153.49 kW');

  await enter(page, 'Most switchings', '');
  await expect(page.getByText('Locks and limits')).not.toContainText('switchings');
});

test('a time limit ends a run without a claim of proof', async ({ page }) => {
  await openApp(page, 'feeder69');
  await chooseMethod(page, 'ferreira');
  await page.getByText('Locks and limits').click();
  await enter(page, 'Time limit', '0.001');
  await button(page, 'Optimise').click();
  await expect(claim(page)).toHaveText(
    /^This is the best found, and is not proven optimal\. The time limit came before a proof\. Scenario/,
  );
});

test('a stopped run keeps its best topology, a true bound and the gap', async ({ page }) => {
  // The real worker falls silent at its first useful bound, so the stop comes first on a machine of any speed.
  const silence = `{
    const send = postMessage.bind(self);
    let silent = false;
    self.postMessage = ({ events = [] }) => {
      if (silent) return;
      const at = events.findIndex(({ point }) => point?.lowerKw > 0 && point.upperKw !== null);
      silent = at >= 0;
      send({ type: 'events', events: silent ? events.slice(0, at + 1) : events });
    };
  }`;
  await page.route('**/solve.worker*', async (route) => {
    const body = silence + (await (await route.fetch()).text());
    await route.fulfill({ contentType: 'text/javascript', body });
  });
  await openApp(page);
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('run-progress')).toContainText('gap');
  await button(page, 'Stop').click();
  await expect(page.getByTestId('run').getByRole('status')).toContainText('Best found');
  await expect(claim(page)).toContainText(/stopped.*Proven bound.*The gap is [\d.]+%/);
  expect(Number(/below ([\d.]+) kW/.exec(await claim(page).innerText())![1])).toBeLessThan(139.5513);
  await expect(button(page, 'Apply')).toBeEnabled();
});

test('an infeasible case names the limit and draws the closest topology', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Scenarios');
  await page.getByText('Limits', { exact: true }).click();
  await enter(page, 'Lowest voltage', '0.95');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('run')).toContainText('Proven infeasible');
  await expect(claim(page)).toContainText(/bus \d+ is at 0.94129 pu, below its lower limit of 0.950 pu/);
  await expect(banner(page)).toContainText('closest to the limits');
  await expect(figure(page, 'voltage')).toContainText('0.9413');
});

test('one click shows the published method stopping above the proven optimum', async ({ page }) => {
  await openApp(page);
  await button(page, 'Compare methods').click();
  const findings = page.getByRole('list', { name: 'What the runs show' });
  await expect(findings).toContainText('139.55 kW. Proven');
  await expect(findings).toContainText(/Stopped at 140.28 kW, which is 0.73 kW.*above the optimum/, {
    timeout: 60_000,
  });
  const curves = page
    .getByRole('figure', { name: 'LI and LS of several runs' })
    .locator('.recharts-line-curve');
  await expect(curves).toHaveCount(4);
  await button(page, 'By time').click();
  await expect(page.getByRole('figure')).toContainText('Time (s)');
  await page.getByRole('checkbox', { name: 'Draw run 1' }).uncheck();
  await expect(curves).toHaveCount(2);
  await button(page, 'Show run 2 on the feeder').click();
  await expect(figure(page, 'loss')).toContainText('140.28 kW');
});

test('per cent of original survives a visit to another case', async ({ page }) => {
  await openApp(page);
  await openTab(page, 'Scenarios');
  await enter(page, 'Load at bus 2, per cent', '150');
  await chooseCase(page, 'ring5');
  await chooseCase(page, 'feeder33');
  await expect(page.getByRole('textbox', { name: 'Load at bus 2, per cent' })).toHaveValue('150');
});
