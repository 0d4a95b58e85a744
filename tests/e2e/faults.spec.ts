import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { audit } from './audit';
import { clickBranch, drawnAs } from './diagram';
import { button, downloaded, dropFiles, enter, openApp, openTab, reload } from './support';

const rowsOf = (page: Page, name: string) => page.getByRole('table', { name }).locator('tbody tr');

test('a line of the town fails, N-1 is run, and a state of the front is planned', async ({ page }) => {
  await openApp(page, 'town');
  await openTab(page, 'Faults');
  await page.getByRole('combobox', { name: 'Fault on' }).selectOption('L3');
  const claim = page.getByTestId('restore-claim');
  await expect(claim).toContainText(/after 2 switchings, and 952\.0 kW stay dark\. Proven/);
  await expect(page.getByTestId('restore-dark')).toContainText('314.0 kW: in the faulted zone');
  const steps = rowsOf(page, 'Steps');
  await expect(steps.first()).toContainText('The breaker of Orchard');
  await expect(steps.filter({ hasText: 'protection of L125' })).toContainText(/^4–9.*L131, L150/);
  await expect(steps.last()).toContainText('Close T6 Poplar');
  expect(await drawnAs(page, 'branch', 'fault')).toEqual(['L3']);
  expect(await drawnAs(page, 'bus', 'zone')).toHaveLength(8);
  await expect.poll(() => drawnAs(page, 'bus', 'dark')).toHaveLength(15);
  await steps.first().getByRole('button').click();
  await expect.poll(() => drawnAs(page, 'bus', 'dark')).toHaveLength(74);
  expect(await downloaded(page, /^Download report/)).toMatch(/Close T6 Poplar.*class="landmark fault"/s);

  await button(page, 'N-1').click();
  // Both clicks fall in one task, so that no worker can answer between them.
  await button(page, 'Run N-1').evaluate(async (run: HTMLElement) => {
    run.click();
    await Promise.resolve();
    [...document.querySelectorAll('button')].find(({ textContent }) => textContent === 'Stop')?.click();
  });
  await expect(page.getByText('before any fault was studied')).toBeVisible();
  await button(page, 'Run N-1').click();
  await expect(page.getByTestId('all-faults-claim')).toContainText('of 295 faults');
  await expect(rowsOf(page, 'Faults, worst first').first()).toContainText(/East transformer.*rating of/);
  expect(await downloaded(page, /N-1 as CSV/)).toMatch(/^L3,Today’s state,Proven,3290,952,/m);

  await button(page, 'Loss against reliability').click();
  await enter(page, 'Above the least loss by', '1');
  await page.getByText('Settings').click();
  await page.getByRole('combobox', { name: 'Transfer of load' }).selectOption('unlimited');
  await button(page, 'Find the front').click();
  await expect(page.getByTestId('front-claim')).toContainText('within 1% of the least loss');
  await enter(page, 'Price of ENS', '0');
  await expect(rowsOf(page, 'States').filter({ hasText: 'Cheapest' })).toContainText(/State 1.*142\.94/);
  await button(page, 'Today').click();
  await expect(button(page, 'Plan the switching')).toBeDisabled();
  await page
    .getByRole('img', { name: /^States by loss/ })
    .getByText('Cheapest')
    .click();
  await expect(page.getByTestId('front-chosen')).toContainText('State 1.');
  await button(page, 'Plan the switching').click();
  await expect(page.getByTestId('plan-figures')).toContainText('142.94 kW');
});

/** Bus b is below its limit even today, and each fault on the way to a is restored over the tie. */
const LOW = {
  'buses.csv':
    'id,kv,p_kw,q_kvar,source,vmin_pu\ns,11,0,0,1,\na,11,100,0,0,0.9\nb,11,2000,0,0,0.99\nc,11,50,0,0,0.9',
  'branches.csv':
    'id,from,to,r_ohm,x_ohm,closed,failures_per_year,repair_h\nsa,s,a,1,1,1,0.5,4\nsb,s,b,2,2,1,,\nsc,s,c,1,1,1,,\nac,a,c,1,1,0,,',
};

test('no-worse is offered, and the studies are kept and go stale', async ({ page }) => {
  await openApp(page);
  await dropFiles(page, LOW);
  await button(page, 'Open feeder').click();
  await openTab(page, 'Faults');
  await clickBranch(page, 'sa');
  const claim = page.getByTestId('restore-claim');
  await expect(claim).toContainText('No state keeps the limits');
  await button(page, 'Try again, no worse than today').click();
  await expect(claim).toContainText('All the load is back after 1 switching');
  await audit(page, 'Restore', '.faults');

  await button(page, 'Indices').click();
  await button(page, 'Work out the indices').click();
  // Half a fault a year cuts off 100 kW for the hour that switching takes.
  await expect(page.getByTestId('faults-figures')).toContainText('ENS 50 kWh');
  await expect(page.getByTestId('indices-basis')).toContainText('1 customer for each of 3 loads');

  await reload(page);
  await expect(page.getByTestId('faults-figures')).toContainText('ENS 50 kWh');
  const stale = page.getByText('have changed since this was worked out');
  await expect(stale).toHaveCount(0);
  await button(page, 'Worst branches').click();
  await button(page, 'sa').click();
  await expect(claim).toContainText('All the load is back');

  await openTab(page, 'Feeder');
  await openTab(page, 'Edit');
  // The drawing is fitted anew as the editor loads, so a click may come too early.
  await expect(async () => {
    await clickBranch(page, 'sa');
    await expect(page.getByRole('textbox', { name: 'Repair' })).toBeVisible({ timeout: 1000 });
  }).toPass();
  await enter(page, 'Repair', '6');
  await openTab(page, 'Faults');
  await expect(stale).toBeVisible();
});
