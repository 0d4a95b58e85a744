import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { parseCase } from '../../src/core/io/json';
import { flow } from '../../src/core/studies/flow';
import { clickBranch, drawnAs } from './diagram';
import { button, chooseMethod, ENDLESS_METHOD, figure, openApp, openTab } from './support';

const CASES = ['ring5', 'feeder16', 'feeder33', 'feeder69'];

const run = (page: Page) => page.getByTestId('run');

/** Runs in the page. Gives every distinct result that was on the screen, even between two frames. */
async function actAtRandom({ cases, actions, seed }: { cases: string[]; actions: number; seed: number }) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pause = (ms: number) => new Promise((done) => setTimeout(done, ms));
  const named = (selector: string, text: string) =>
    [...document.querySelectorAll<HTMLElement>(selector)].find((item) => item.textContent?.trim() === text);
  const picker = () => document.querySelector(`option[value="${cases[0]}"]`)!.closest('select')!;
  const lossCells = () => document.querySelectorAll('table[aria-label="Result"] tbody tr:first-child td');

  const seen = new Set<string>();
  new MutationObserver(() => {
    const [before, after] = [...lossCells()].map((cell) => cell.textContent);
    const open = document.querySelector('.solve-switches > div:last-child dd')?.textContent?.split(', ');
    if (after) seen.add(JSON.stringify({ name: picker().value, before, after, open }));
  }).observe(document.body, { subtree: true, childList: true, characterData: true });

  const done = { start: 0, stop: 0, switch: 0, switchWhileRunning: 0 };
  while (done.start + done.stop + done.switch < actions) {
    const [choice, which, wait] = [random(), random(), random()];
    const [start, stop] = [named('button', 'Optimise'), named('button', 'Stop')];
    if (choice < 0.35) {
      const others = cases.filter((name) => name !== picker().value);
      picker().value = others[Math.floor(which * others.length)];
      picker().dispatchEvent(new Event('change', { bubbles: true }));
      done.switch++;
      if (stop) done.switchWhileRunning++;
    } else if (stop) {
      stop.click();
      done.stop++;
    } else if (start) {
      start.click();
      done.start++;
      // Some runs are given the time to find something, however slow the machine is.
      if (which < 0.15) {
        do await pause(10);
        while (lossCells().length === 0 && named('button', 'Stop'));
      }
    }
    await pause(wait * 30);
  }
  return { done, seen: [...seen].map((text) => JSON.parse(text)) };
}

test("200 random starts, stops and changes of case never show one case's result on another", async ({
  page,
}) => {
  test.slow();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await openApp(page);
  const { done, seen } = await page.evaluate(actAtRandom, { cases: CASES, actions: 200, seed: 20_240_607 });

  for (const count of Object.values(done)) expect(count).toBeGreaterThan(5);
  expect(new Set(seen.map(({ name }) => name)).size).toBeGreaterThan(2);
  for (const { name, before, after, open } of seen) {
    const source = parseCase(readFileSync(`public/cases/${name}.json`, 'utf8'), name);
    const kw = (text: string) => Number(text.replace(/[^\d.]/g, ''));
    expect(kw(before), `today on ${name}`).toBeCloseTo(flow(source).scenarios[0].lossKw!, 1);
    expect(kw(after), `${open} on ${name}`).toBeCloseTo(flow(source, { open }).scenarios[0].lossKw!, 1);
  }
  expect(errors).toEqual([]);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a lost solver, a killed worker and a view that throws each leave a way on, and the work', async ({
  page,
  context,
}) => {
  await page.addInitScript(() => {
    const workers: Worker[] = [];
    globalThis.Worker = class extends Worker {
      constructor(...given: ConstructorParameters<typeof Worker>) {
        super(...given);
        workers.push(this);
      }
    };
    addEventListener('kill-workers', () => workers.forEach((worker) => worker.terminate()));
  });
  await openApp(page);
  await clickBranch(page, '35');
  await expect(figure(page, 'topology')).toContainText('1 loop');

  await test.step('the download of the solver fails', async () => {
    await context.route('**/*.wasm', (route) => route.fulfill({ status: 503 }));
    await button(page, 'Optimise').click();
    await expect(run(page).getByRole('alert')).toContainText('could not be loaded');
    await context.unroute('**/*.wasm');
  });

  await test.step('the worker is killed without a word', async () => {
    await chooseMethod(page, ENDLESS_METHOD);
    await button(page, 'Optimise').click();
    await expect(page.getByRole('table', { name: 'Result' })).toBeVisible();
    await page.evaluate(() => dispatchEvent(new Event('kill-workers')));
    await expect(run(page).getByRole('alert')).toContainText('crashed');
    await expect(page.getByRole('table', { name: 'Result' })).toBeVisible();
    await chooseMethod(page, 'benders');
    await button(page, 'Optimise').click();
    await expect(run(page).getByRole('status')).toContainText('Proven optimal');
    await button(page, 'Back to my switches').click();
  });

  await test.step('the drawing throws', async () => {
    await openTab(page, 'Runs');
    const mend = await page.evaluateHandle(() => {
      const sound = Object.getOwnPropertyDescriptors(HTMLCanvasElement.prototype);
      HTMLCanvasElement.prototype.getContext = () => {
        throw new Error('No canvas today');
      };
      return () => void Object.defineProperties(HTMLCanvasElement.prototype, sound);
    });
    await openTab(page, 'Feeder');
    await expect(page.getByRole('alert')).toContainText(/This part of the page failed.*No canvas today/);
    await mend.evaluate((restore) => restore());
    await button(page, 'Try again').click();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  await expect.poll(() => drawnAs(page, 'branch', 'open')).toEqual(['33', '34', '36', '37']);
  await button(page, 'Undo').click();
  await expect(figure(page, 'loss')).toContainText('202.68 kW');
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('no view asks another origin for anything', async ({ page, context, baseURL }) => {
    const { origin } = new URL(baseURL!);
    const asked: string[] = [];
    context.on('request', (request) => asked.push(request.url()));
    page.on('websocket', (socket) => asked.push(socket.url()));
    const visit = async (name: string) => {
      await openTab(page, name);
      await expect(page.getByText('Loading…')).toHaveCount(0);
    };

    await openApp(page, 'feeder16');
    await button(page, 'Optimise').click();
    await expect(run(page).getByRole('status')).toContainText('Proven optimal');
    for (const name of ['Buses', 'Branches', 'Scenarios', 'Edit', 'Plan']) await visit(name);
    await expect(page.getByRole('table', { name: 'Steps' })).toBeVisible();
    for (const name of ['Runs', 'Compare']) await visit(name);
    await button(page, 'Run comparison').click();
    await expect(page.getByRole('status', { name: 'Conclusion' })).toBeVisible({ timeout: 60_000 });
    await button(page, 'Save…').click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Escape');
    await visit('Learn');
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    // The workers' own requests must be among those heard.
    for (const part of ['.wasm', '.woff2', 'LearnView']) expect(asked.join()).toContain(part);
    expect(asked.filter((url) => !url.startsWith('data:') && new URL(url).origin !== origin)).toEqual([]);
  });
});
