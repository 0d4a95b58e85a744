import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { findBrowser } from '../scripts/browser.mjs';
import { drawnAs, pointOf } from '../tests/e2e/diagram';

const TIE = '33';
const WARM_UPS = 4;
const CLICKS = 20;

/**
 * The median time from releasing the mouse on a tie of feeder33 to the end of the frame that shows it switched,
 * in the production build. Undefined without a browser or a build.
 */
export async function toggleRepaintMs(): Promise<number | undefined> {
  const executablePath = findBrowser();
  const app = process.env.OPENPOINT_APP ?? 'dist/app';
  if (!executablePath || !existsSync(join(app, 'index.html'))) return undefined;
  const browser = await chromium.launch({ executablePath });
  const server = createServer(sirv(app));
  try {
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const times: number[] = [];
    for (let click = 0; click < WARM_UPS + CLICKS; click++) {
      times.push(await timeToggle(page));
      const isOpen = (await drawnAs(page, 'branch', 'open')).includes(TIE);
      if (isOpen !== (click % 2 === 1)) throw new Error(`A click did not switch branch ${TIE}.`);
    }
    return times.slice(WARM_UPS).toSorted((a, b) => a - b)[CLICKS / 2];
  } finally {
    await browser.close();
    server.close();
  }
}

async function timeToggle(page: Page): Promise<number> {
  const { x, y } = await pointOf(page, 'switch', TIE);
  await page.mouse.move(x, y);
  await page.mouse.down();
  // A finger rests on the button for about this long.
  await page.waitForTimeout(100);
  const timer = await page.locator('.diagram-canvas').evaluateHandle((container: any, id) => {
    const { cy } = container._cyreg;
    const isOpen = (): boolean => cy.getElementById(`branch:${id}`).hasClass('open');
    const before = isOpen();
    let released = 0;
    addEventListener('mouseup', (event) => (released = event.timeStamp), { once: true, capture: true });
    const elapsed = new Promise<number>((done, fail) => {
      setTimeout(() => fail(new Error('The drawing did not change.')), 10_000);
      cy.on('render', function drawn() {
        if (isOpen() === before) return;
        cy.off('render', drawn);
        // A task queued from inside a frame runs once that frame has been painted.
        setTimeout(() => done(performance.now() - released));
      });
    });
    return { elapsed };
  }, TIE);
  await page.mouse.up();
  return timer.evaluate(({ elapsed }) => elapsed);
}
