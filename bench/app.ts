import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { pointOf } from '../tests/e2e/diagram';
import { find, largeTables, offerTables } from '../tests/e2e/large';
import { button, openApp } from '../tests/e2e/support';
import { APP, inBrowser, outsideTables } from './browser';
import { print } from './measure';
import { longestStallMs, openingMs, panFrameMs, toggleRepaintMs } from './repaint';

/** The public feeder if it is at hand, or else a generated network of about its size. */
function tablesOf(name: string, feeders: number) {
  const tables = outsideTables(name);
  return tables
    ? { name, tables }
    : { name: `${100 * feeders} generated buses`, tables: largeTables(feeders) };
}

/** Lets scripts through one by one, slowly, and counts those that the page had when its drawing appeared. */
async function firstScreen(page: Page) {
  let [bytes, drawn, queue] = [0, false, Promise.resolve()];
  await page.route('**/*.wasm', () => {});
  await page.route('**/*.js', (route) => {
    queue = queue.then(async () => {
      if (!drawn) await new Promise((done) => setTimeout(done, 300));
      drawn ||= (await page.locator('.diagram-canvas canvas').count()) > 0;
      if (!drawn) bytes += gzipSync(readFileSync(join(APP, new URL(route.request().url()).pathname))).length;
      await route.continue();
    });
  });
  await openApp(page);
  await toggleRepaintMs(page, await pointOf(page, 'switch', '33'), 2);
  print({
    name: 'Gzipped script before the first drawing, WASM withheld',
    value: bytes / 1000,
    unit: 'kB',
    atMost: 350,
  });
  await page.unrouteAll({ behavior: 'ignoreErrors' });
}

/** Where a switch that is in view comes to be once the drawing is fitted. */
async function pointAtFit(page: Page, id: string) {
  const canvas = page.locator('.diagram-canvas');
  const at = await canvas.evaluate(
    ({ _cyreg }: any, key) => _cyreg.cy.getElementById(key).position(),
    `switch:${id}`,
  );
  await button(page, 'Fit the drawing').click();
  return canvas.evaluate((host: any, { x, y }) => {
    const [{ cy }, { left, top }] = [host._cyreg, host.getBoundingClientRect()];
    return { x: left + cy.pan().x + x * cy.zoom(), y: top + cy.pan().y + y * cy.zoom() };
  }, at);
}

/**
 * Toggles and pans, near by and whole. The ties take turns, so that the state is not one whose flow the app has
 * kept, but for today's once in ten.
 * Whole, a pan may only slide the picture, so it is also timed a step nearer.
 */
async function handling(page: Page, name: string, ties: readonly string[]) {
  let turn = 0;
  const toggle = async (view: string, pointAt: (tie: string) => Promise<{ x: number; y: number }>) => {
    const aim = async () => {
      const tie = ties[turn++ % ties.length];
      await find(page, tie, `Branch ${tie}`);
      const point = await pointAt(tie);
      // The user looks before clicking, and by then the view has come to rest.
      await page.waitForTimeout(300);
      return point;
    };
    const value = await toggleRepaintMs(page, aim, 10);
    print({ name: `Toggle to repaint, ${name}, ${view}`, value, unit: 'ms', atMost: 200 });
  };
  const pan = async (view: string) =>
    print({ name: `Pan frame, ${name}, ${view}`, value: await panFrameMs(page), unit: 'ms', atMost: 33 });
  await toggle('zoomed in', (tie) => pointOf(page, 'switch', tie));
  await pan('zoomed in');
  await toggle('whole', (tie) => pointAtFit(page, tie));
  await pan('whole');
  await button(page, 'Zoom in').click();
  await pan('one step in');
}

async function small(page: Page) {
  await openApp(page);
  const value = await toggleRepaintMs(page, await pointOf(page, 'switch', '33'));
  print({ name: 'Toggle to repaint, feeder33', value, unit: 'ms', atMost: 50 });
}

async function thousand(page: Page) {
  await openApp(page);
  await openingMs(page, await offerTables(page, largeTables(10)));
  await find(page, 'T5', 'Branch T5');
  const near = await toggleRepaintMs(page, await pointOf(page, 'switch', 'T5'));
  print({ name: 'Toggle to repaint, 1000 generated buses, zoomed in', value: near, unit: 'ms', atMost: 100 });
  const far = await toggleRepaintMs(page, await pointAtFit(page, 'T5'));
  print({ name: 'Toggle to repaint, 1000 generated buses, whole', value: far, unit: 'ms', atMost: 100 });
}

async function largest(page: Page) {
  const { name, tables } = tablesOf('reds10560', 106);
  await openApp(page);
  const opening = await openingMs(page, await offerTables(page, tables));
  print({ name: `Open feeder to drawn, ${name}`, value: opening / 1000, unit: 's', atMost: 3 });
  const [head, ...rows] = tables['branches.csv'].split(/\r?\n/).map((line) => line.split(','));
  const ties = rows
    .filter((row) => row[head.indexOf('closed')] === '0')
    .map((row) => row[head.indexOf('id')]);
  await handling(page, name, ties.slice(0, 5));
  await button(page, 'Back to today').click();
  await button(page, 'Fit the drawing').click();
  await button(page, 'Optimise').click();
  print({
    name: `Longest stall in 10 s of Optimise, ${name}`,
    value: await longestStallMs(page, 10_000),
    unit: 'ms',
  });
}

async function threePhase(page: Page) {
  const folder = join(process.env.OPENPOINT_DATA ?? '', 'files', 'opendss', 'cemig');
  if (!existsSync(folder)) return print({ name: 'Toggle and pan, cemig', value: undefined, unit: '' });
  await openApp(page);
  await button(page, 'Open…').click();
  await page.locator('#folder-input').setInputFiles(folder);
  await button(page, 'Open feeder').click({ timeout: 120_000 });
  await page.getByText('Three phases').waitFor({ timeout: 120_000 });
  const ties = ['130109', '66619', '129969', '159173', '407952'].map((number) => `line.ctr${number}`);
  await handling(page, 'cemig', ties);
}

export function benchApp() {
  return inBrowser([firstScreen, small, thousand, largest, threePhase]);
}
