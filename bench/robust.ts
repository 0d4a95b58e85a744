import { randomScenarios } from '../src/core/scenarios/random';
import type { Case, SolveOptions } from '../src/index';
import { bundled, hasOutside, outside } from '../tests/support/cases';
import { print } from './measure';
import { timeSolve } from './timer';

/** A run is stopped at this many times its target, and never in under LEAST_LIMIT_SECONDS. */
const PATIENCE = 3;
const LEAST_LIMIT_SECONDS = 10;
const SINGLE_LIMIT_SECONDS = 120;

type Timed = Awaited<ReturnType<typeof timed>>;

async function timed(name: string, source: Case, options: SolveOptions, timeLimitSeconds: number) {
  const { seconds, peakMb, results } = await timeSolve(source, { ...options, timeLimitSeconds });
  const unproven = results.find(({ status }) => status !== 'optimal');
  const { status, reason, objectiveKw } = unproven ?? results[0];
  const outcome = unproven
    ? `NOT OPTIMAL: ${status} (${reason?.code})`
    : `optimal at ${objectiveKw?.toFixed(4)} kW`;
  console.log(
    `  ${name.padEnd(58)} ${`${seconds.toFixed(3)} s`.padEnd(12)} ${peakMb.toFixed(0)} MB, ${outcome}`,
  );
  if (unproven) process.exitCode = 1;
  return { seconds, peakMb, proven: !unproven };
}

/** A run without a proof has not done the job, so its time meets no target. */
function printRatio(name: string, [run, base]: readonly Timed[], of: 'seconds' | 'peakMb', atMost: number) {
  if (run.proven && base.proven) print({ name, value: run[of] / base[of], unit: '×', atMost });
  else console.log(`${name.padEnd(60)} ${'no proof'.padEnd(12)} ≤ ${atMost}: MISSED`);
}

/** Times one scenario, and gives what times a job against that. */
async function against(source: Case, feeder: string) {
  const single = await timed(`${feeder}, one scenario`, source, {}, SINGLE_LIMIT_SECONDS);
  const limitOf = (atMost: number) => Math.max(LEAST_LIMIT_SECONDS, PATIENCE * atMost * single.seconds);
  const judge = async (name: string, job: Case, options: SolveOptions, atMost: number) => {
    const run = await timed(name, job, options, limitOf(atMost));
    printRatio(name, [run, single], 'seconds', atMost);
    return run;
  };
  return { judge, limitOf };
}

async function benchMany(
  source: Case,
  feeder: string,
  { judge, limitOf }: Awaited<ReturnType<typeof against>>,
) {
  const drawn = (count: number) => {
    const scenarios = randomScenarios(source, { count, spread: 'uniform', deviation: 0.4, seed: 1 });
    const options: SolveOptions = { objective: 'worst', scenarios: scenarios.map(({ name }) => name) };
    return [{ ...source, scenarios }, options] as const;
  };
  const hundred = await timed(`${feeder}, worst of 100 scenarios`, ...drawn(100), limitOf(15));
  const thousand = await judge(`${feeder}, worst of 1,000 scenarios`, ...drawn(1000), 15);
  printRatio(`${feeder}, time from 100 to 1,000 scenarios`, [thousand, hundred], 'seconds', 10);
  printRatio(`${feeder}, memory from 100 to 1,000 scenarios`, [thousand, hundred], 'peakMb', 10);
}

/** The robust objectives, each as a multiple of one scenario on the same feeder, on the feeders named or on both. */
export async function benchRobust(names: readonly string[]) {
  const wanted = (name: string) => names.length === 0 || names.includes(name);
  console.log(
    'Cold against cold: the first solve of a fresh process, median of 3. Memory is the whole process.',
  );
  if (wanted('feeder33')) {
    const source = bundled('feeder33');
    const base = await against(source, 'feeder33');
    await base.judge('feeder33-day, sum of 24 hours', bundled('feeder33-day'), { scenarios: ['h*'] }, 15);
    await base.judge('feeder33, deviation 0.4 and budget 8', source, { deviation: 0.4, budget: 8 }, 20);
    await benchMany(source, 'feeder33', base);
  }
  if (!wanted('mantovani136')) return;
  if (!hasOutside)
    return print({ name: 'mantovani136, worst of 1,000 scenarios', value: undefined, unit: '×' });
  const source = outside('mantovani136');
  await benchMany(source, 'mantovani136', await against(source, 'mantovani136'));
}
