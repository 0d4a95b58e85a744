import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test as base } from '@playwright/test';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { clickBranch } from './diagram';
import { button, chooseCase, figure, openTab, reload } from './support';

const APP = process.env.OPENPOINT_APP ?? 'dist/app';
const PATH = '/some/path/';

/** A server of the test's own, which it can stop, or have publish a new version. */
async function startSite() {
  const files = sirv(APP, { dev: true });
  let worker = readFileSync(`${APP}/sw.js`, 'utf8');
  const server = createServer((request, response) => {
    if (!request.url!.startsWith(PATH)) return void response.writeHead(404).end();
    request.url = request.url!.slice(PATH.length - 1);
    if (request.url !== '/sw.js') return files(request, response);
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(worker);
  });
  await once(server.listen(Number(process.env.OPENPOINT_OFFLINE_PORT ?? 0), '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`,
    publish: () => (worker += '\n// A new version.'),
    stop: () => server.close().closeAllConnections(),
  };
}

const test = base.extend<{ site: Awaited<ReturnType<typeof startSite>> }>({
  site: async ({ page }, provide) => {
    const site = await startSite();
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await provide(site);
    site.stop();
  },
});

test.use({ serviceWorkers: 'allow' });

const isWaiting = (page: Page) =>
  page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null);

test('solves, and opens a case and a view never seen, with the server stopped', async ({ page, site }) => {
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(JSON.parse(data!)).toMatchObject({ start_url: './', display: 'standalone' });
  await session.send('Network.clearBrowserCache');
  site.stop();
  await expect(fetch(site.url)).rejects.toThrow();

  await page.goto(`${site.url}?from=class`);
  await chooseCase(page, 'feeder16');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('run').getByRole('status')).toContainText('Proven optimal');
  await openTab(page, 'Learn');
  await expect(page.getByRole('tabpanel', { name: 'Learn' }).getByRole('tablist').first()).toBeVisible();
});

test('a new version waits to be asked for, and keeps the work', async ({ page, site }) => {
  await clickBranch(page, '35');
  await expect(button(page, 'Update now')).toBeHidden();
  site.publish();
  await page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
  });
  await expect(button(page, 'Update now')).toBeVisible();
  await reload(page);
  expect(await isWaiting(page)).toBe(true);
  await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
  await expect(figure(page, 'topology')).toContainText('1 loop');
  expect(await isWaiting(page)).toBe(false);
});
