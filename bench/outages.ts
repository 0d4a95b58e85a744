import { join } from 'node:path';
import { restoreAll, ranked } from '../src/core/studies/outages/all';
import { restoreSteps } from '../src/core/studies/outages/restore';
import { OutageSetting } from '../src/core/studies/outages/setting';
import { Forest } from '../src/core/topology/forest';
import type { Outage } from '../src/core/topology/outage';
import { loadSolver } from '../src/highs/solver';
import { loadCase } from '../src/node';
import { bundled, hasOutside, outside } from '../tests/support/cases';
import { seeds } from '../tests/support/random-case';
import { finish, restoreOnSeed } from '../tests/support/random-outages';
import { print } from './measure';
import { unitSeconds } from './scale';

const NETWORKS = 2000;

const ALL_FAULTS = [
  ['feeder33', 0.05],
  ['mantovani136', 0.5],
  ['sweden533', 2],
] as const;

/** V8 compiles and collects on other threads, so one core's time is the CPU time wherever that is the longer. */
function timed<Result>(steps: Generator<unknown, Result>) {
  const [began, cpu] = [performance.now(), process.cpuUsage()];
  const result = finish(steps);
  const { user, system } = process.cpuUsage(cpu);
  const seconds = Math.max((performance.now() - began) / 1000, (user + system) / 1e6);
  console.log(`  ${seconds.toPrecision(3)} s`);
  return { result, seconds };
}

/** Every fault in turn, with its steps, on one core and without a time limit. */
export async function benchOutages() {
  const [unit, solver] = [await unitSeconds(), await loadSolver()];
  for (const [name, atMost] of ALL_FAULTS.slice(0, hasOutside ? undefined : 1)) {
    const source = name === 'feeder33' ? bundled(name) : outside(name);
    const { result, seconds } = timed(restoreAll(source, {}, undefined, solver));
    const open = ranked(result.faults).filter(({ status }) => status !== 'optimal');
    for (const { branch, unservedWeighted, boundWeighted } of open)
      console.log(
        `  fault ${branch}: ${unservedWeighted.toFixed(0)} kW dark, at least ${boundWeighted.toFixed(0)}`,
      );
    print({ name: `${name}, all ${result.asked} faults`, value: seconds / unit, unit: 'units', atMost });
    print({ name: `${name}, proven`, value: 100 * (1 - open.length / result.asked), unit: '%', atLeast: 99 });
  }
  if (hasOutside) benchPhaseFault(unit);
}

/** The fault after which switches lead to the most dark load. */
function benchPhaseFault(unit: number) {
  const source = loadCase(join(process.env.OPENPOINT_DATA ?? '', 'files', 'opendss', 'cemig'));
  const options = { step: 19, limits: 'no-worse' } as const;
  const setting = new OutageSetting(source, options);
  const { network, outages } = setting;
  const forest = new Forest(network);
  const restorableKw = ({ state, out, dark }: Outage) => {
    const usable = state.closed.map((closed, e) => closed | network.movable[e]);
    for (const e of out) usable[e] = 0;
    const { position } = forest.walk(usable);
    return setting.kwOf(dark.filter((bus) => position[bus] >= 0));
  };
  const [{ branch }] = outages
    .alike(setting.branchesOf())
    .map(([e]) => ({ branch: e, kw: outages.isLive(e) ? restorableKw(outages.of(e)) : 0 }))
    .toSorted((a, b) => b.kw - a.kw);
  const { result, seconds } = timed(restoreSteps(source, source.branches[branch].id, options));
  console.log(
    `  ${result.branch}: ${result.status}, ${result.unservedKw.toFixed(0)} of ${result.darkKw.toFixed(0)} kW stay dark`,
  );
  print({ name: 'cemig, one fault', value: seconds / unit, unit: 'units', atMost: 0.1 });
}

/** Holds the listing and the master, each alone, to brute force. It times nothing, and fails on any difference. */
export async function compareRestorations() {
  const solver = await loadSolver();
  const tally = new Map<string, number>();
  let differences = 0;
  for (const seed of seeds(NETWORKS)) {
    const { kind, differences: found } = restoreOnSeed(seed, solver);
    tally.set(kind, (tally.get(kind) ?? 0) + 1);
    for (const line of found) console.log(line);
    differences += found.length;
  }
  console.log(`${NETWORKS} networks: ${[...tally].map(([kind, times]) => `${times} ${kind}`).join(', ')}`);
  console.log(`${differences} differences`);
  if (differences > 0) process.exitCode = 1;
}
