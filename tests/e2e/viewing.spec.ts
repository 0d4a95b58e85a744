import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { drawnAs } from './diagram';
import { button, chooseCase, dropFiles, figure, openApp, openTab } from './support';

type Finger = [x: number, y: number];

const canvas = (page: Page) => page.locator('.diagram-canvas:visible').first();

/** The zoom, and the point of the drawing that is in the middle of its frame. */
function viewOf(page: Page) {
  return canvas(page).evaluate(({ _cyreg: { cy } }: any) => {
    const { x1, x2, y1, y2 } = cy.extent();
    return [cy.zoom(), (x1 + x2) / 2, (y1 + y2) / 2].map((value) => Number(value.toFixed(3)));
  });
}

function placeOf(page: Page, id: string): Promise<Finger> {
  return canvas(page).evaluate((host: any, key): Finger => {
    const [box, { x, y }] = [
      host.getBoundingClientRect(),
      host._cyreg.cy.getElementById(key).renderedPosition(),
    ];
    return [box.left + x, box.top + y];
  }, id);
}

/** Real touch input: the fingers go down at `from`, slide to `to`, and lift once `held` is done. */
async function touch(page: Page, from: Finger[], to: Finger[], held?: () => Promise<void>) {
  const input = await page.context().newCDPSession(page);
  const at = (share: number) =>
    from.map(([x, y], id) => ({ id, x: x + share * (to[id][0] - x), y: y + share * (to[id][1] - y) }));
  await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
  for (let step = 1; step <= 10; step++)
    await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(step / 10) });
  await held?.();
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a swipe over the drawing scrolls the page and leaves the network', async ({ page }) => {
    await openApp(page);
    const [before, [x, y]] = [await viewOf(page), await placeOf(page, 'switch:27')];
    await touch(page, [[x, y]], [[x, y - 200]]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
    expect(await viewOf(page)).toEqual(before);
    await expect(figure(page, 'loss')).toContainText('202.68');
  });

  test('a pinch zooms, and a finger then pans, but never out of sight', async ({ page }) => {
    await openApp(page);
    const [[fitted], [x, y]] = [await viewOf(page), await placeOf(page, 'bus:27')];
    await touch(
      page,
      [
        [x - 30, y],
        [x + 30, y],
      ],
      [
        [x - 70, y],
        [x + 70, y],
      ],
    );
    const [zoom, middle] = await viewOf(page);
    expect(zoom).toBeGreaterThan(1.5 * fitted);
    for (let swipe = 0; swipe < 5; swipe++) await touch(page, [[340, y]], [[40, y]]);
    expect((await viewOf(page))[1]).toBeGreaterThan(middle);
    expect((await placeOf(page, 'bus:17'))[0]).toBeGreaterThan(20);
  });

  test('taps select several buses, and a long touch selects a branch', async ({ page }) => {
    await openApp(page);
    for (const bus of ['19', '23', '27', '19'])
      await page.touchscreen.tap(...(await placeOf(page, `bus:${bus}`)));
    await expect.poll(() => drawnAs(page, 'bus', 'chosen')).toEqual(['23', '27']);
    const at = await placeOf(page, 'switch:22');
    await touch(page, [at], [at], () => expect.poll(() => drawnAs(page, 'branch', 'chosen')).toEqual(['22']));
    await expect(figure(page, 'loss')).toContainText('202.68');
    await page.touchscreen.tap(...(await placeOf(page, 'switch:33')));
    await expect(figure(page, 'topology')).toContainText('1 loop');
  });
});

test('zoom and pan outlast another view, case, window size and language', async ({ page }) => {
  await openApp(page);
  const fitted = await viewOf(page);
  await page.mouse.click(...(await placeOf(page, 'bus:17')));
  for (let step = 0; step < 3; step++) await button(page, 'Zoom in').click();
  await canvas(page).evaluate((host: any) => void host._cyreg.cy.panBy({ x: 90, y: 40 }));
  const left = await viewOf(page);
  expect(left).not.toEqual(fitted);
  const isKept = () => expect.poll(() => viewOf(page)).toEqual(left);

  await openTab(page, 'Runs');
  await openTab(page, 'Feeder');
  await isKept();
  await chooseCase(page, 'ring5');
  await expect.poll(() => viewOf(page)).not.toEqual(left);
  await chooseCase(page, 'feeder33');
  await isKept();
  await page.setViewportSize({ width: 1280, height: 800 });
  await isKept();
  await page.getByRole('combobox', { name: 'Language' }).selectOption('pt-BR');
  await expect(button(page, 'Otimizar')).toBeVisible();
  await isKept();
});

async function openFile(page: Page, name: string) {
  await openApp(page);
  await page.locator('input[type=file]').setInputFiles(`tests/inputs/${name}`);
  await button(page, 'Open feeder').click();
  await expect(figure(page, 'loss')).not.toContainText('202.68');
}

test('the legend and the exported drawing show where a branch is open', async ({ page }) => {
  await openFile(page, 'both-ends.json');
  await button(page, 'Optimise').click();
  await expect(page.getByTestId('claim')).toContainText('Proven');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Open end');
  const ends = [
    await drawnAs(page, 'branch', 'parted-from'),
    await drawnAs(page, 'branch', 'parted-to'),
  ].flat();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download drawing as SVG').click(),
  ]);
  const svg = await readFile(await file.path(), 'utf8');
  expect(ends).not.toEqual([]);
  // One more stands in the legend.
  expect(svg.match(/class="open-end"/g)).toHaveLength(ends.length + 1);
  expect(svg).toContain('Open end');
});

test('long names of branches keep clear of other names and of buses', async ({ page }) => {
  await openFile(page, 'standby.json');
  const clashes = await canvas(page).evaluate(({ _cyreg: { cy } }: any) => {
    const boxes = (selector: string, includeLabels: boolean) =>
      cy.$(selector).map((node: any) => ({
        name: node.id(),
        ...node.boundingBox({ includeNodes: !includeLabels, includeLabels, includeOverlays: false }),
      }));
    const others = [...boxes('.bus, .switch', true), ...boxes('.bus', false)];
    // Cytoscape pads each box by a few units.
    const meet = (a: any, b: any) =>
      Math.min(a.x2, b.x2) - Math.max(a.x1, b.x1) > 5 && Math.min(a.y2, b.y2) - Math.max(a.y1, b.y1) > 5;
    return boxes('.switch', true).flatMap((a: any) =>
      others.filter((b) => a.name !== b.name && meet(a, b)).map((b) => `${a.name} on ${b.name}`),
    );
  });
  expect(clashes).toEqual([]);
});

test('the voltage profile draws the limits where no-worse has moved them', async ({ page }) => {
  const feeder = JSON.parse(await readFile('public/cases/feeder33.json', 'utf8'));
  const buses = feeder.buses.map((bus: any) => (bus.source ? bus : { ...bus, vMinPu: 0.95 }));
  await openApp(page);
  await dropFiles(page, { 'tight.json': JSON.stringify({ ...feeder, name: 'Tight', buses }) });
  const broken = page.locator('.profile-plot circle[fill="var(--bad)"]');
  // Baran and Wu's feeder has 21 buses under 0.95 pu.
  await expect(broken).toHaveCount(21);
  const lower = page.locator('.profile-limit').first();
  const height = () => lower.evaluate((line: SVGPathElement) => line.getBBox().height);
  expect(await height()).toBe(0);
  await page.getByText('Locks and limits').click();
  await page.getByRole('combobox', { name: 'Limit rule' }).selectOption('no-worse');
  await expect(page.locator('.profile-key.limits')).toContainText('21 moved');
  await expect(broken).toHaveCount(0);
  expect(await height()).toBeGreaterThan(20);
});
