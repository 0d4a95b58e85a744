import { fileURLToPath } from 'node:url';
import type { Case, Schedule, ScheduleOptions } from '../src/index';
import { bundled, hasOutside, outside } from '../tests/support/cases';
import { print } from './measure';
import { runPinned } from './process';
import { unitSeconds } from './scale';

/** By the cost of a switching: the least cost of feeder33-day, by dynamic programming over all its trees. */
const DAY_COSTS_KWH = new Map([
  [0, 827.7328],
  [0.5, 844.1543],
  [2, 868.8826],
  [10, 926.4303],
  [50, 1131.5524],
]);

async function timeSchedule(source: Case, options: ScheduleOptions) {
  const child = fileURLToPath(new URL(/* @vite-ignore */ 'schedule-child.js', import.meta.url));
  const { stdout, peakMb } = await runPinned([process.execPath, child], JSON.stringify({ source, options }));
  const result: Schedule = JSON.parse(stdout);
  return { result, peakMb };
}

export async function benchSchedule() {
  for (const [switchingKwh, leastKwh] of DAY_COSTS_KWH) {
    const { result } = await timeSchedule(bundled('feeder33-day'), { scenarios: ['h*'], switchingKwh });
    if (!(Math.abs((result.costKwh ?? NaN) - leastKwh) < 1e-3))
      throw new Error(`${result.costKwh} is not ${leastKwh}.`);
    print({
      name: `feeder33-day at ${switchingKwh} kWh a switching: ${result.status}`,
      value: result.seconds,
      unit: 's',
    });
  }
  const name = 'mantovani136-year by month';
  if (!hasOutside) return print({ name, value: undefined, unit: 's' });
  const { result, peakMb } = await timeSchedule(outside('mantovani136-year'), {
    switchingKwh: 50,
    every: 'month',
  });
  print({ name: `${name}: ${result.costKwh?.toFixed(2)} kWh`, value: result.seconds, unit: 's' });
  const unit = await unitSeconds();
  print({ name, value: unit && result.seconds / unit, unit: 'units', atMost: 4 });
  print({ name: `${name}, gap`, value: 100 * (result.gap ?? NaN), unit: '%' });
  print({ name: `${name}, memory`, value: peakMb, unit: 'MB', atMost: 500 });
}
