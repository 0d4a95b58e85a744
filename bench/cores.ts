import { availableParallelism } from 'node:os';
import type { Page } from '@playwright/test';
import type { SolveOptions } from '../src/index';
import { offerTables } from '../tests/e2e/large';
import { button, enter, openApp } from '../tests/e2e/support';
import { bundled, hasOutside, outside } from '../tests/support/cases';
import { inBrowser, outsideTables } from './browser';
import { print } from './measure';
import { timeSolve } from './timer';

/** A run that takes this long on one core must gain by two. A shorter one must only not lose. */
const LONG = { seconds: 5, gain: 1.6 };

const JOBS: { name: string; options: SolveOptions; runs?: number }[] = [
  { name: 'feeder33', options: {}, runs: 3 },
  { name: 'mantovani136', options: {}, runs: 3 },
  { name: 'feeder33-day', options: { scenarios: ['h*'], objective: 'regret' } },
  { name: 'sweden533', options: { scenarios: ['export'] } },
  { name: 'mantovani136', options: { vMinPu: 0.97 } },
  { name: 'bernal415', options: {} },
];

function printGain(name: string, [one, two]: readonly number[]) {
  console.log(`  ${one.toFixed(2)} s on one core, ${two.toFixed(2)} s on two`);
  print({
    name: `${name}, two cores`,
    value: one / two,
    unit: 'times',
    atLeast: one > LONG.seconds ? LONG.gain : 1,
  });
}

async function inApp(name: string) {
  const seconds: number[] = [];
  const timeOn = (cores: number) => async (page: Page) => {
    await openApp(page);
    await (await offerTables(page, outsideTables(name)!)).click();
    await page.locator('summary', { hasText: 'Locks and limits' }).click();
    await enter(page, 'Cores', String(cores));
    await button(page, 'Optimise').click();
    const began = performance.now();
    await page.getByRole('status').getByText('Proven optimal').waitFor({ timeout: 600_000 });
    seconds.push((performance.now() - began) / 1000);
  };
  await inBrowser([timeOn(1), timeOn(2)]);
  if (seconds.length > 0) printGain(`${name} in the browser`, seconds);
}

/** One search on one core and on two. */
export async function benchCores() {
  if (!hasOutside || availableParallelism() < 2) return console.log('skipped');
  const apart = () => timeSolve(outside('mantovani136'), { threads: 1, best: 30 }, { runs: 1 });
  const [alone, [together]] = [await apart(), await Promise.all([apart(), apart()])];
  print({
    name: 'The machine: work done by two separate runs over one',
    value: (2 * alone.seconds) / together.seconds,
    unit: 'times',
  });
  for (const { name, options, runs = 1 } of JOBS) {
    const source = name.startsWith('feeder') ? bundled(name) : outside(name);
    const one = await timeSolve(source, options, { runs });
    const two = await timeSolve(source, { ...options, threads: 2 }, { runs });
    if (one.result.status !== two.result.status) throw new Error(`The cores disagree on ${name}.`);
    const same = one.result.open?.join() === two.result.open?.join() ? 'the same state' : 'another state';
    console.log(`  ${two.result.status}, ${same}, ${(two.peakMb / 2).toFixed(0)} MB a core`);
    printGain([name, ...Object.values(options).flat()].join(' '), [one.seconds, two.seconds]);
  }
  await inApp('bernal415');
}
