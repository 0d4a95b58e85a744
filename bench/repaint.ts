import type { Locator, Page } from '@playwright/test';
import { median } from './measure';

const WARM_UPS = 4;
const PAN_FRAMES = 40;
/** Both are read from the power flow. A small loop may not show in the loss. */
const FLOW_FIGURES = ':is([data-testid=figure-loss], [data-testid=figure-topology]) dd';

/** Where to click: one place, or a new one each time. */
export type Aim = { x: number; y: number } | (() => Promise<{ x: number; y: number }>);

/** From releasing the mouse to the end of the first frame in which `watched` has other words. */
async function releaseToFrameMs(page: Page, watched: string) {
  const timer = await page.evaluateHandle((selector) => {
    const words = () => Array.from(document.querySelectorAll(selector), (each) => each.textContent).join();
    const before = words();
    const elapsed = new Promise<number>((done, fail) => {
      setTimeout(() => fail(new Error('The click changed nothing.')), 60_000);
      const wait = (released: number) =>
        requestAnimationFrame(() => {
          if (words() === before) wait(released);
          // A task queued from inside a frame runs once that frame has been painted.
          else setTimeout(() => done(performance.now() - released));
        });
      addEventListener('mouseup', (event) => wait(event.timeStamp), { once: true, capture: true });
    });
    return { elapsed };
  }, watched);
  await page.mouse.up();
  return timer.evaluate(({ elapsed }) => elapsed);
}

/** The median over clicks on a switch, until the new flow's figures are shown. The drawing is painted in the same frame. */
export async function toggleRepaintMs(page: Page, aim: Aim, clicks = 20) {
  const times: number[] = [];
  for (let click = 0; click < WARM_UPS + clicks; click++) {
    const { x, y } = typeof aim === 'function' ? await aim() : aim;
    await page.mouse.move(x, y);
    await page.mouse.down();
    // A finger rests on the button for about this long.
    await page.waitForTimeout(100);
    times.push(await releaseToFrameMs(page, FLOW_FIGURES));
  }
  return median(times.slice(WARM_UPS));
}

/** From the click that accepts an import to the frame after the one that names the new case, by when it is drawn. */
export async function openingMs(page: Page, accept: Locator) {
  await accept.hover();
  await page.mouse.down();
  const named = await releaseToFrameMs(page, '.shell-credit');
  const drawn = await page.evaluate(async () => {
    const began = performance.now();
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - began;
  });
  return named + drawn;
}

/** The median time from one frame to the next while the view moves in each. The display's rate is its floor. */
export async function panFrameMs(page: Page) {
  const times = await page.locator('.diagram-canvas').evaluate(async ({ _cyreg: { cy } }: any, frames) => {
    const each: number[] = [];
    for (let frame = 0; frame < frames; frame++) {
      const began = performance.now();
      cy.panBy({ x: frame < frames / 2 ? 7 : -7, y: 1 });
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      each.push(performance.now() - began);
    }
    return each;
  }, PAN_FRAMES);
  return median(times);
}

/** The longest wait for a frame, over a while. */
export function longestStallMs(page: Page, overMs: number) {
  return page.evaluate(async (over) => {
    let longest = 0;
    for (const end = performance.now() + over; performance.now() < end;) {
      const began = performance.now();
      await new Promise((done) => requestAnimationFrame(done));
      longest = Math.max(longest, performance.now() - began);
    }
    return longest;
  }, overMs);
}
