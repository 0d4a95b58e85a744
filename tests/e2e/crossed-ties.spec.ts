import { expect, test } from '@playwright/test';
import { button, downloaded, openApp, openTab } from './support';

const WARNING = 'line.tie, which joins phases 1.2.3 to 2.3.1';

test('an answer, a plan or a restoration that closes a tie between different phases carries a warning', async ({
  page,
}) => {
  await openApp(page);
  await button(page, 'Open…').click();
  await page.locator('#file-input').setInputFiles({
    name: 'r.dss',
    mimeType: 'text/plain',
    buffer: Buffer.from(`new circuit.c basekv=11 bus1=s
new line.far bus1=s bus2=a r1=9 x1=1 r0=9 x0=1 length=1
new line.sw bus1=a bus2=b switch=yes
new line.tie bus1=s.1.2.3 bus2=b.2.3.1 switch=yes
new load.l bus1=b kv=11 kw=300
open line.tie 1`),
  });
  await button(page, 'Open feeder').click();
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('crossed-ties')).toContainText(WARNING);

  await openTab(page, 'Plan');
  await expect(page.locator('.plan').getByTestId('crossed-ties')).toContainText(WARNING);
  expect(await downloaded(page, /^Download report/)).toContain(WARNING);

  await openTab(page, 'Faults');
  await page.getByRole('combobox', { name: 'Fault on' }).selectOption('line.far');
  await expect(page.getByTestId('restore-claim')).toBeVisible();
  await expect(page.getByTestId('crossed-ties')).toContainText(WARNING);
  expect(await downloaded(page, /^Download report/)).toContain(WARNING);
});
