import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { findBrowser } from '../scripts/browser.mjs';
import { print } from './measure';

export const APP = process.env.OPENPOINT_APP ?? 'dist/app';

/** The tables of one of the larger feeders, by file name. Null if it is not at hand. */
export function outsideTables(name: string) {
  const folder = join(process.env.OPENPOINT_DATA ?? '', 'cases', name);
  if (!existsSync(folder)) return null;
  const files = ['buses.csv', 'branches.csv'].map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
  return Object.fromEntries(files) as Record<string, string>;
}

/** Gives each measure a fresh page for the production build, at 1440 by 900. */
export async function inBrowser(measures: readonly ((page: Page) => Promise<void>)[]) {
  const executablePath = findBrowser();
  if (!executablePath || !existsSync(join(APP, 'index.html')))
    return print({ name: 'The app, which needs a browser and a build', value: undefined, unit: '' });
  const browser = await chromium.launch({ executablePath });
  const server = createServer(sirv(APP));
  try {
    const port = Number(process.env.OPENPOINT_PORT ?? 0);
    await new Promise<void>((listening) => server.listen(port, '127.0.0.1', listening));
    for (const measure of measures) {
      const page = await browser.newPage({
        baseURL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
        viewport: { width: 1440, height: 900 },
        locale: 'en-GB',
        serviceWorkers: 'block',
      });
      await measure(page);
      await page.close();
    }
  } finally {
    await browser.close();
    server.close();
  }
}
