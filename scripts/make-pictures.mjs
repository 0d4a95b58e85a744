// Makes the manual's pictures by following its tutorials in the built app, and checks their labels and figures.
// Name tutorials to follow only those: `node scripts/make-pictures.mjs engineer`. It needs pngquant.
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from './browser.mjs';
import { engineer } from './pictures/engineer.mjs';
import { lecturer } from './pictures/lecturer.mjs';
import { Reader } from './pictures/reader.mjs';
import { researcher } from './pictures/researcher.mjs';
import { fail, succeeds } from './run.mjs';

/** Each follows docs/tutorial-NAME.md. */
const TUTORIALS = { engineer, lecturer, researcher };

const asked = process.argv.slice(2);
const names = asked.length > 0 ? asked : Object.keys(TUTORIALS);
if (names.some((name) => !Object.hasOwn(TUTORIALS, name))) {
  fail(`The tutorials are: ${Object.keys(TUTORIALS).join(', ')}.`);
}
if (!existsSync('dist/app') || !existsSync('dist/lib')) fail('Run npm run build first.');
if (!succeeds('pngquant', '--version')) fail('Install pngquant, which makes the pictures small.');

const { serveApp } = await import('../dist/lib/node.js');
const server = await serveApp(Number(process.env.OPENPOINT_PORT ?? 0));
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  for (const name of names) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      locale: 'en-GB',
      colorScheme: 'light',
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(60_000);
    await page.goto(server.url);
    const reader = new Reader(page, `docs/tutorial-${name}.md`);
    await TUTORIALS[name](reader);
    for (const words of reader.unseen()) {
      console.error(`${reader.path} has "${words}", which the app never showed.`);
      process.exitCode = 1;
    }
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
