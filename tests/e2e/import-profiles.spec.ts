import { expect, test } from '@playwright/test';
import { button, dropFiles, openApp } from './support';

test('profiles dropped alone go to a copy of the open case, once their dates are settled', async ({
  page,
}) => {
  await openApp(page);
  await dropFiles(page, { 'meter.csv': 'time;head (kW)\n01/02/2016 00:00;1857,5\n01/02/2016 01:00;3715\n' });
  await page.getByRole('button', { name: /^Give them to a copy of/ }).click();
  await expect(page.getByRole('alert')).toContainText('either the day or the month');
  await expect(button(page, 'Open feeder')).toBeDisabled();

  await page.getByRole('combobox', { name: 'Dates' }).selectOption('day-first');
  await page.getByRole('combobox', { name: 'All loads follow' }).selectOption('head');
  const report = page.getByRole('region', { name: 'Import report' });
  await expect(report).toContainText('from 2016-02-01 00:00');
  await expect(report).toContainText('draw those kW between them');
  await button(page, 'Open feeder').click();
  await expect(page.getByRole('dialog')).toBeHidden();
});
