import { expect, test } from '@playwright/test';
import { serializeCase } from '../../src/core/io/json';
import { dssCase } from '../support/opendss';
import { clickBranch, drawnAs } from './diagram';
import { find } from './large';
import { dropFiles, figure, openApp } from './support';

const STREET = `
new circuit.street basekv=12.47 bus1=head
new line.main bus1=head bus2=corner length=1
new line.breaker bus1=corner bus2=end switch=yes
new line.stub phases=1 bus1=corner.2 bus2=pole.2 length=1
new transformer.can phases=1 buses=[pole.2 house.1] kvs=[7.2 0.24] kvas=[50 50]
new load.home phases=1 bus1=house.1 kv=0.24 kw=20 kvar=5
new load.works bus1=end kv=12.47 kw=300 kvar=100
set voltagebases=[12.47 0.416]
calcvoltagebases`;

test('a customer is folded into the trunk, where the finder leads and the readout sums it', async ({
  page,
}) => {
  await openApp(page);
  await dropFiles(page, { 'street.json': serializeCase(dssCase(STREET)) });
  await expect(page.locator('.profile-phases')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Stubs folded in');
  await expect.poll(() => drawnAs(page, 'bus', 'folds')).toEqual(['corner']);
  await expect(page.locator('.profile')).toContainText(/On screen lowest/);

  const readout = page.getByTestId('diagram-readout');
  await find(page, 'house', 'Bus house');
  await expect(readout).toContainText(/Bus house.*Phase 1.*Folded into bus corner/);
  expect(await drawnAs(page, 'bus', 'chosen')).toEqual(['corner']);
  await find(page, 'corner', 'Bus corner');
  await expect(readout).toContainText(/Phase 3.*2 buses folded in here.*20\.0 kW.*pu at house/);

  await clickBranch(page, 'line.breaker');
  await expect(figure(page, 'topology')).toContainText('unfed');
  await expect.poll(() => drawnAs(page, 'bus', 'unfed')).toEqual(['end']);
});
