import type { Case, SolveOptions } from '../src/index';
import { bundled, hasOutside, outside } from '../tests/support/cases';
import { print } from './measure';
import { unitSeconds } from './scale';
import { timeSolve } from './timer';

const MOST_MB = 500;

async function run(name: string, source: Case, options: SolveOptions = {}) {
  const timing = await timeSolve(source, { steps: 'all', ...options }, { runs: 1 });
  const { status, energyKwh, gap, nodes } = timing.result;
  console.log(
    `  ${name}: ${timing.seconds.toFixed(1)} s, ${nodes} nodes: ${status} at ${energyKwh?.toFixed(2)} kWh, gap ${(100 * (gap ?? NaN)).toFixed(2)}%`,
  );
  print({ name: `${name}, peak memory`, value: timing.peakMb, unit: 'MB', atMost: MOST_MB });
  return timing;
}

/** Each hour as four quarters, on the line from it to the next. */
function inQuarters(source: Case): Case {
  const shapes = source.profiles!.shapes.map(({ name, factors }) => ({
    name,
    factors: factors.flatMap((factor, t) =>
      [0, 1, 2, 3].map((k) => factor + (k / 4) * ((factors[t + 1] ?? factor) - factor)),
    ),
  }));
  return { ...source, profiles: { shapes, hours: 0.25 } };
}

export async function benchYear() {
  await run('town', bundled('town'));
  if (!hasOutside) return;
  const unit = await unitSeconds();
  const hours = await run('feeder33-year', outside('feeder33-year'));
  const proven = hours.result.status === 'optimal' ? hours.seconds / unit : Infinity;
  print({ name: 'feeder33-year, proven', value: proven, unit: 'units', atMost: 0.1 });
  const quarters = await run('feeder33-year in quarter-hours', inQuarters(outside('feeder33-year')));
  print({ name: 'four times the steps', value: quarters.seconds / hours.seconds, unit: 'times', atMost: 4 });
  const { result } = await run('mantovani136-year', outside('mantovani136-year'), {
    gap: 0.0099,
    timeLimitSeconds: 2 * unit,
  });
  const isMet = result.gap! < 0.01 && result.energyKwh! <= 251_256.92;
  print({
    name: 'mantovani136-year, its value within a true 1%',
    value: isMet ? result.seconds / unit : Infinity,
    unit: 'units',
    atMost: 2,
  });
}
