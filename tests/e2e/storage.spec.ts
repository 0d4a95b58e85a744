import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { clickBranch } from './diagram';
import { button, chooseCase, chooseMethod, enter, figure, openApp, openTab, reload } from './support';

const picker = (page: Page) => page.getByRole('combobox', { name: 'Case', exact: true });
const load = (page: Page) => page.getByRole('textbox', { name: 'Load at bus 2, kW' });

async function setLoad(page: Page, kw: string) {
  await openTab(page, 'Scenarios');
  await enter(page, 'Load at bus 2, kW', kw);
}

async function saved(page: Page, action: string) {
  const download = page.waitForEvent('download');
  await button(page, action).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('edits and switches survive a reload, until the case is reset or removed', async ({ page }) => {
  await openApp(page);
  await clickBranch(page, '35');
  await setLoad(page, '150');
  await reload(page);
  await expect(figure(page, 'topology')).toContainText('1 loop');
  await expect(picker(page)).toContainText('(edited)');
  await button(page, 'Reset this case').click();
  await button(page, 'Reset').click();
  await expect(figure(page, 'loss')).toContainText('202.68 kW');

  await button(page, 'New feeder').click();
  await reload(page);
  await expect(page.getByRole('contentinfo')).toContainText('2 buses');
  await button(page, 'Remove this case').click();
  await button(page, 'Remove').click();
  await expect(picker(page)).not.toContainText('My feeder');
  await reload(page);
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
  await expect(picker(page)).not.toContainText('My feeder');
});

test('two tabs that edit one case each keep their work', async ({ page, context }) => {
  const other = await context.newPage();
  await openApp(page);
  await openApp(other);
  await setLoad(page, '150');
  await reload(page);
  await setLoad(other, '170');
  await expect(other.getByRole('alert')).toContainText('Another tab');
  for (const [tab, kw] of [
    [page, /^150/],
    [other, /^170/],
  ] as const) {
    await reload(tab);
    await openTab(tab, 'Scenarios');
    await expect(load(tab)).toHaveValue(kw);
  }
});

test('a damaged record is reported, can be saved, and is not written over', async ({ page }) => {
  await openApp(page);
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const request = indexedDB.open('openpoint');
        request.onsuccess = () => {
          const transaction = request.result.transaction('cases', 'readwrite');
          transaction.objectStore('cases').put({ version: 1, body: 'half a feeder' }, 'feeder33');
          transaction.oncomplete = resolve;
        };
      }),
  );
  await reload(page);
  await setLoad(page, '150');
  await reload(page);
  await expect(figure(page, 'loss')).not.toContainText('202.68 kW');
  await expect(page.getByRole('alert')).toContainText('damaged');
  expect(await saved(page, 'Save the data as a file')).toContain('half a feeder');
});

test('full storage warns, offers a file, and keeps what it held', async ({ page }) => {
  await openApp(page);
  await setLoad(page, '150');
  await reload(page);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await setLoad(page, '171');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(await saved(page, 'Save a file')).toContain('"pKw": 171');
  await page.reload();
  await openTab(page, 'Scenarios');
  await expect(load(page)).toHaveValue(/^150/);
});

test('the app works with storage blocked, and says so', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await openApp(page, 'ring5');
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
});

test('a link carries the case, its switches and the settings; a cut one is refused', async ({
  page,
  browser,
}) => {
  await openApp(page);
  await clickBranch(page, '35');
  await chooseMethod(page, 'exchange');
  await button(page, 'Save…').click();
  await page.getByRole('radio', { name: /^Link/ }).check();
  const link = await page.getByRole('textbox', { name: 'Link to this case' }).inputValue();

  const colleague = await browser.newPage();
  await colleague.goto(link);
  await expect(figure(colleague, 'topology')).toContainText('1 loop');
  await expect(colleague.getByRole('combobox', { name: 'Method' })).toHaveValue('exchange');
  await chooseCase(colleague, 'ring5');
  await colleague.goto(link.slice(0, -40));
  await expect(colleague.getByRole('alert')).toContainText('cut short');
  await expect(picker(colleague)).toHaveValue('ring5');
  await colleague.close();
});
