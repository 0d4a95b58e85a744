import { expect, test } from '@playwright/test';
import { button, chooseMethod, enter, figure, openApp, openTab } from './support';

test('place two capacitors with the switching, compare, plan, apply and undo', async ({ page }) => {
  await openApp(page);
  await page.getByText('Place devices').click();
  await enter(page, 'Capacitors, up to', '2');
  await enter(page, 'Capacitor size', '600');
  const sites = page.getByLabel('Candidate buses');
  await sites.fill('7, 99');
  await expect(page.getByRole('alert')).toHaveText('There is no bus “99”.');
  await sites.fill('7,13,23,24,29,31');
  await chooseMethod(page, 'ferreira');
  await expect(page.getByRole('alert')).toContainText('cannot place devices');
  await expect(button(page, 'Optimise')).toBeDisabled();
  await chooseMethod(page, 'benders');

  await button(page, 'Compare switching, devices and both').click();
  const ways = page.getByTestId('ways');
  await expect(ways).toContainText(/Today202\.68.*Switching alone139\.55.*Both101\.93/, { timeout: 60_000 });
  await expect(ways).toContainText(/Together they save 100\.7\d kW/);
  await expect(page.getByTestId('claim')).toContainText('Proven: with up to 2 capacitors of 600 kvar');
  await expect(page.getByTestId('placements')).toContainText(/capacitor at bus.*capacitor at bus/);
  await expect(figure(page, 'loss')).toContainText('101.93 kW');

  await button(page, 'Switching plan').click();
  await expect(page.getByTestId('plan-devices')).toContainText('Install first: 600 kvar capacitor');
  await expect(page.getByTestId('plan-figures')).toContainText('101.93 kW today: 202.68 kW');

  await openTab(page, 'Feeder');
  await button(page, 'Apply').click();
  await expect(button(page, 'Applied')).toBeDisabled();
  await expect(figure(page, 'loss')).toContainText('101.93 kW');
  await button(page, 'Undo').click();
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
  await expect(button(page, 'Apply')).toBeEnabled();
});
