import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isProof } from '../src/core/run/standing';
import type { SolveOptions } from '../src/index';
import { loadCase } from '../src/node';
import { hasOutside, outside } from '../tests/support/cases';
import { scipVersion } from '../tests/support/scip';
import { print } from './measure';
import { timeScip } from './scip';
import { timeSolve } from './timer';

/** Targets are multiples of SCIP's time on mantovani136. Without SCIP, it is taken to be about what it usually is. */
const USUAL_UNIT_SECONDS = 60;

/** A run is stopped after this many units. */
const MOST_UNITS = 2;

/** `knownKw` is the loss of the best topology known, which no bound may exceed. */
const PROOFS = [
  { name: 'mv_oberrhein_generation', options: {}, knownKw: 129.8253, target: 0.03 },
  { name: 'reds880', options: {}, knownKw: 457.032, target: 0.1 },
  { name: 'sweden533', options: { scenarios: ['base'] }, knownKw: 431.6704, target: 0.1 },
  { name: 'bernal415', options: {}, knownKw: 581.5495, target: 0.2 },
  { name: 'sweden533', options: { scenarios: ['export'] }, knownKw: 252.9555, target: 0.5 },
  { name: 'sweden533', options: { scenarios: ['base', 'export'] }, knownKw: 694.7289, target: 0.25 },
  { name: 'mantovani136-groups', options: { scenarios: ['g*'] }, knownKw: 269.944, target: 1 },
  { name: 'mantovani136', options: { vMinPu: 0.97 }, knownKw: Infinity, target: 1 },
];

const LARGEST = { name: 'reds10560', goodKw: 8892.858, gaps: [0.03, 0.01], target: 2, mostMb: 500 };

export const SCALE_CASES = [...new Set(PROOFS.map(({ name }) => name)), LARGEST.name];

let measured: Promise<number> | undefined;

/** Measured once for all the parts of a run. */
export function unitSeconds() {
  return (measured ??= measureUnit());
}

async function measureUnit() {
  if (!scipVersion()) {
    console.log(
      `There is no scip on the PATH, so the unit is not measured: it is taken as ${USUAL_UNIT_SECONDS} s.`,
    );
    return USUAL_UNIT_SECONDS;
  }
  const { seconds } = await timeScip(outside('mantovani136'));
  console.log(
    `The unit is SCIP's ${seconds.toFixed(1)} s on mantovani136. Each run is cold, on one core, and made once.`,
  );
  return seconds;
}

function caseOf(name: string) {
  const file = join(process.env.OPENPOINT_DATA ?? '', 'files', 'pandapower', `${name}.json`);
  return existsSync(file) ? loadCase(file) : outside(name);
}

async function run(name: string, options: SolveOptions) {
  const timing = await timeSolve(caseOf(name), options, { runs: 1 });
  const { status, objectiveKw, lowerBoundKw, gap, nodes } = timing.result;
  const outcome = `${status} at ${objectiveKw?.toFixed(4)} kW, LI ${lowerBoundKw?.toFixed(2)}, gap ${(100 * (gap ?? NaN)).toFixed(2)}%`;
  console.log(`  ${timing.seconds.toFixed(1)} s, ${nodes} nodes, ${timing.peakMb.toFixed(0)} MB: ${outcome}`);
  return timing;
}

/** The large feeders named, or all. */
export async function benchScale(names: readonly string[]) {
  if (!hasOutside) return console.log('skipped');
  const unit = await unitSeconds();
  const wanted = ({ name }: { name: string }) => names.length === 0 || names.includes(name);
  const timeLimitSeconds = MOST_UNITS * unit;
  for (const { name, options, knownKw, target } of PROOFS.filter(wanted)) {
    const title = `${[name, ...Object.values(options).flat()].join(' ')}, proven`;
    const { seconds, result } = await run(name, { ...options, timeLimitSeconds });
    if (result.lowerBoundKw! > knownKw + 1e-3)
      throw new Error(`The bound on ${name} is above a known topology's loss.`);
    if (isProof(result.status)) print({ name: title, value: seconds / unit, unit: 'units', atMost: target });
    else console.log(`${title.padEnd(60)} not in ${(seconds / unit).toFixed(1)}   ≤ ${target}: MISSED`);
  }
  if (!wanted(LARGEST)) return;
  const { name, goodKw, gaps, target, mostMb } = LARGEST;
  const { peakMb, result } = await run(name, { gap: Math.min(...gaps), timeLimitSeconds });
  const printWhen = (what: string, holds: (lowerKw: number, upperKw: number) => boolean) => {
    const point = result.trace.find(
      ({ lowerKw, upperKw }) => upperKw !== null && holds(lowerKw ?? 0, upperKw),
    );
    print({
      name: `${name}, ${what}`,
      value: (point?.seconds ?? Infinity) / unit,
      unit: 'units',
      atMost: target,
    });
  };
  printWhen(`${goodKw} kW or less`, (_, upperKw) => upperKw <= goodKw + 1e-3);
  for (const gap of gaps)
    printWhen(`a true gap under ${100 * gap}%`, (lowerKw, upperKw) => upperKw - lowerKw <= gap * upperKw);
  print({ name: `${name}, peak memory`, value: peakMb, unit: 'MB', atMost: mostMb });
}
