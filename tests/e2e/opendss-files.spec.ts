import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@playwright/test';
import { TOWN_MASTER, TWO_TOWNS } from '../support/dss-town';
import { button, dropFiles, openApp, reload } from './support';

test('a lone master says what to drop, and a folder asks which master, opens and is kept', async ({
  page,
}, info) => {
  for (const [name, text] of Object.entries(TWO_TOWNS)) {
    mkdirSync(dirname(info.outputPath(name)), { recursive: true });
    writeFileSync(info.outputPath(name), text);
  }
  await openApp(page, 'ring5');
  const dialog = page.getByRole('dialog');
  await dropFiles(page, { 'Master.dss': TOWN_MASTER });
  await expect(dialog.getByRole('alert')).toContainText(/wires\.dss.*Drop or choose the folder/);

  // Only the browser itself can make a drop that holds a folder.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [info.outputPath('town')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: 700, y: 450, data });
  const master = dialog.getByRole('combobox', { name: 'Master' });
  await master.selectOption('town/Feeder/Master.dss');
  await expect(dialog.getByRole('region', { name: 'Import report' })).toContainText('1,300.00 kW');

  await page.locator('#folder-input').setInputFiles(info.outputPath('town'));
  await expect(button(page, 'Open feeder')).toBeDisabled();
  await master.selectOption('town/Feeder/Sunday.dss');
  await expect(dialog.getByRole('region', { name: 'Import report' })).toContainText('850.00 kW');
  await button(page, 'Open feeder').click();
  const cases = page.getByRole('combobox', { name: 'Case' });
  await expect(cases.locator(':checked')).toHaveText('town');
  await reload(page);
  await expect(cases.locator(':checked')).toHaveText('town');
});
