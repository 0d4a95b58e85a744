import type { SolveOptions } from '../src/index';
import { hasOutside, outside } from '../tests/support/cases';
import { scipVersion } from '../tests/support/scip';
import { print } from './measure';
import { timeScip } from './scip';
import { timeSolve } from './timer';

/** Targets are multiples of SCIP's time on mantovani136. Without SCIP, it is taken to be about what it usually is. */
const USUAL_UNIT_SECONDS = 60;

const PROOFS = [
  { name: 'reds880', scenarios: ['base'], optimumKw: 457.032, target: 0.1 },
  { name: 'sweden533', scenarios: ['base'], optimumKw: 431.6704, target: 0.25 },
  { name: 'bernal415', scenarios: ['base'], optimumKw: 581.5495, target: 1 },
  { name: 'sweden533', scenarios: ['export'], optimumKw: 252.9555, target: 2 },
  { name: 'sweden533', scenarios: ['base', 'export'], optimumKw: 694.7289, target: 4 },
];

const LARGEST = { name: 'reds10560', goodKw: 8903.3, goodTarget: 0.5, gap: 0.03, gapTarget: 5, mostMb: 1500 };

export const SCALE_CASES = [...new Set(PROOFS.map(({ name }) => name)), LARGEST.name];

async function unitSeconds() {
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

async function run(name: string, options: SolveOptions) {
  const timing = await timeSolve(outside(name), options, { runs: 1 });
  const { status, objectiveKw, gap, nodes } = timing.result;
  const outcome = `${status} at ${objectiveKw?.toFixed(4)} kW, gap ${(100 * (gap ?? NaN)).toFixed(2)}%`;
  console.log(`  ${timing.seconds.toFixed(1)} s, ${nodes} nodes, ${timing.peakMb.toFixed(0)} MB: ${outcome}`);
  return timing;
}

/** The large feeders named, or all. A proof may run to its target, and for at least 2.5 units. */
export async function benchScale(names: readonly string[]) {
  if (!hasOutside) return console.log('skipped');
  const unit = await unitSeconds();
  const wanted = ({ name }: { name: string }) => names.length === 0 || names.includes(name);
  for (const { name, scenarios, optimumKw, target } of PROOFS.filter(wanted)) {
    const title = `${name}, ${scenarios.join(' + ')}, proven`;
    const { seconds, result } = await run(name, {
      scenarios,
      timeLimitSeconds: Math.max(target, 2.5) * unit,
    });
    if (result.lowerBoundKw! > optimumKw + 1e-3)
      throw new Error(`The bound on ${name} is above a known topology's loss.`);
    if (result.status === 'optimal')
      print({ name: title, value: seconds / unit, unit: 'units', atMost: target });
    else console.log(`${title.padEnd(60)} not in ${(seconds / unit).toFixed(1)}   ≤ ${target}: MISSED`);
  }
  if (!wanted(LARGEST)) return;
  const { name, goodKw, goodTarget, gap, gapTarget, mostMb } = LARGEST;
  const { seconds, peakMb, result } = await run(name, { gap, timeLimitSeconds: 1.2 * gapTarget * unit });
  const good = result.trace.find(({ upperKw }) => upperKw !== null && upperKw <= goodKw)?.seconds ?? Infinity;
  print({ name: `${name}, ${goodKw} kW or less`, value: good / unit, unit: 'units', atMost: goodTarget });
  const closed = result.status === 'optimal' ? seconds : Infinity;
  print({
    name: `${name}, a true gap under ${100 * gap}%`,
    value: closed / unit,
    unit: 'units',
    atMost: gapTarget,
  });
  print({ name: `${name}, peak memory`, value: peakMb, unit: 'MB', atMost: mostMb });
}
