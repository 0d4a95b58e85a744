import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { button, dropFiles, enter, figure, openApp, openTab, reload } from './support';

/** A ring whose load swings from one side to the other every two hours, so that its open point should follow. */
const RING = {
  'buses.csv':
    'id,kv,p_kw,q_kvar,source,load_profile\ns,11,0,0,1,\na,11,2000,0,0,day\nm,11,800,0,0,\nb,11,2000,0,0,night',
  'branches.csv': 'id,from,to,r_ohm,x_ohm,closed\nsa,s,a,1,1,1\nam,a,m,1,1,1\nmb,m,b,1,1,0\nbs,b,s,1,1,1',
  'profiles.csv': 'day,night\n0.1,1\n0.1,1\n1,0.1\n1,0.1\n0.1,1\n0.1,1',
};

test('a schedule is found, kept, exported and shown on the drawing', async ({ page }) => {
  await openApp(page);
  await dropFiles(page, RING);
  await button(page, 'Open feeder').click();
  await openTab(page, 'Year');
  await enter(page, 'Cost of a switching', '1');
  await button(page, 'Find schedule').click();
  const way = page.getByTestId('way-schedule');
  await expect(way).toContainText('Proven best');
  await expect(way).toContainText('Switchings4');
  await expect(page.getByTestId('way-single')).toContainText('Switchings0');
  await expect(page.getByRole('img', { name: /^Timeline of the 2 switches/ })).toBeVisible();

  await reload(page);
  await openTab(page, 'Year');
  await expect(way).toContainText('Switchings4');
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: /schedule.*CSV/ }).click();
  expect(await readFile(await (await saved).path(), 'utf8')).toMatch(/^3,4,,[\d.]+,2,mb,am,am\r?$/m);

  await enter(page, 'Cost of a switching', '2');
  await expect(page.getByText('The case or the settings have changed')).toBeVisible();
  await page.getByText('Table of periods (3)').click();
  await button(page, 'Show steps 3–4 on the drawing').click();
  await expect(page.getByText('Schedule, steps 3–4')).toBeVisible();
  await expect(figure(page, 'loss')).toContainText('kW');
});
