import { problemOf } from '../../src/core/run/problem';
import { countTopologies } from '../../src/core/topology/count';
import { seededRandom } from '../../src/core/model/random';
import { flow, solve } from '../../src/index';
import type { Case, Solution, SolveOptions } from '../../src/index';
import { randomCase, withControls } from './random-case';
import { solveOnCores } from './cores';
import { Oracle } from './oracle';
import { untidy } from './untidy';

function canMoveLimits(source: Case) {
  return flow(source, { scenarios: ['all'] }).scenarios.every(({ converged }) => converged);
}

/** A random network with random rules to solve it under. */
export function randomJob(seed: number) {
  const isUntidy = seed % 3 !== 0;
  const source = isUntidy ? untidy(randomCase(seed), seed) : randomCase(seed);
  const random = seededRandom(-seed);
  const options: SolveOptions = {
    scenarios: ['all'],
    ...(random() < 0.15 && { maxSwitchings: Math.floor(5 * random()) }),
    ...(random() < 0.15 && { lock: source.branches.filter(() => random() < 0.2).map(({ id }) => id) }),
    ...(random() < 0.1 && { vMinPu: random() < 0.5 ? 0 : 0.7 }),
    ...(random() < 0.2 && { gap: random() < 0.5 ? 0 : 0.02 }),
    ...(isUntidy && random() < 0.3 && canMoveLimits(source) && { limits: 'no-worse' as const }),
    ...(isUntidy && random() < 0.2 && { switchable: 'all' as const }),
  };
  const count = source.scenarios.length + 1;
  const kind = random();
  if (kind < 0.12) {
    const budget = [0.5, 1, 1.5, 2][Math.floor(4 * random())];
    const set = { scenarios: ['base'], limits: undefined, deviation: 0.6 * random(), budget };
    return { source, options: { ...options, ...set, ...(kind < 0.03 && { budgetCuts: 'dual' as const }) } };
  }
  if (count === 1 || kind < 0.35) return { source, options };
  const weights = Array.from({ length: count }, (_, s) =>
    s > 0 && random() < 0.2 ? 0 : 0.1 + 1000 * random(),
  );
  return {
    source,
    options: {
      ...options,
      ...(kind < 0.5 ? { weights } : { objective: kind < 0.75 ? 'worst' : 'regret' }),
    } as SolveOptions,
  };
}

/** Every way in which a proof by `benders` disagrees with enumeration, or with itself. */
export function disagreements(ours: Solution, truth: Solution, gap = 1e-4) {
  const found: string[] = [];
  const optimum = truth.objectiveKw ?? Infinity;
  const scale = Math.max(...(truth.references?.map(({ lossKw }) => lossKw) ?? [ours.objectiveKw ?? 0]));
  // A regret is measured from references that are themselves within a gap.
  const slack = 1e-6 * Math.max(1, Math.abs(optimum));
  const below = truth.references ? gap * scale : 0;
  // Enumeration cannot always back a failure of Newton's; the master can, and then knows more.
  const backed = { feasible: 'optimal', unknown: 'infeasible' }[truth.status as string];
  // Of topologies within the gap of each other, one may have a proven worst point and another not.
  const tie =
    [ours, truth].some(({ reason }) => reason?.code === 'worst-point-unproven') &&
    ours.open?.join() !== truth.open?.join();
  if (
    ours.status !== truth.status &&
    !tie &&
    !(['unproven-exclusion', 'local-dispatch'].includes(truth.reason?.code ?? '') && ours.status === backed)
  )
    found.push(`status ${ours.status}, not ${truth.status}`);
  if ((ours.objectiveKw === null) !== (truth.objectiveKw === null)) found.push('only one has an answer');
  if (ours.objectiveKw !== null) {
    const allowed = Math.max(gap * scale, 1e-6);
    if (
      ours.objectiveKw < optimum - slack - below ||
      ours.objectiveKw > optimum + allowed + (below && 1e-6)
    ) {
      found.push(`value ${ours.objectiveKw}, not ${optimum}`);
    }
    if (ours.status === 'optimal' && !(ours.objectiveKw - ours.lowerBoundKw! <= allowed))
      found.push('gap not closed');
  }
  const lower = ours.trace.flatMap((point) => point.lowerKw ?? []);
  const upper = ours.trace.flatMap((point) => point.upperKw ?? []);
  if ([...lower, ours.lowerBoundKw ?? 0].some((bound) => bound > optimum + slack))
    found.push('bound above the optimum');
  if (lower.some((bound, k) => bound < lower[k - 1])) found.push('LI falls');
  if (upper.some((bound, k) => bound > upper[k - 1])) found.push('LS rises');
  if (ours.closest?.proven && truth.closest && worstExcess(ours) > 1.002 * worstExcess(truth)) {
    found.push('a topology comes closer than the proven closest');
  }
  return found;
}

function worstExcess({ reason }: Solution) {
  const { value, limit } = reason!.violations![0];
  return Math.abs(value - limit) / Math.max(Math.abs(value), Math.abs(limit));
}

/** A random job with reactive power to dispatch, devices to place, or both. */
export function randomDeviceJob(seed: number) {
  const { source, options } = randomJob(seed);
  const random = seededRandom(seed + 1e6);
  const sizeKw = Math.max(30, ...source.buses.map((bus) => bus.pKw));
  const kind = random();
  const live = randomCase(seed).buses;
  const devices: SolveOptions = {
    sites: [0, 1, 2].map(() => live[Math.floor(random() * live.length)].id),
    capacitors: Math.floor(3 * random()),
    capacitorKvar: sizeKw * (0.2 + random()),
    generators: Math.floor(2 * random()),
    generatorKw: sizeKw * (0.2 + 2 * random()),
    generatorOutput: [source, ...source.scenarios].map(() => Math.min(1, 1.5 * random())),
  };
  const rules = {
    ...options,
    scenarios: ['all'],
    switchable: undefined,
    deviation: undefined,
    budget: undefined,
    budgetCuts: undefined,
  };
  return {
    source: kind < 0.55 ? withControls(source, seed, live.length) : source,
    options: kind < 0.4 ? rules : { ...rules, ...devices },
  };
}

/** Every way in which an answer fails when the circuit solver prices it again. That has no dispatch and places nothing. */
export function misprices(
  source: Case,
  options: SolveOptions,
  { open, openEnds, scenarios, placements }: Solution,
) {
  if (!open || placements?.length || scenarios[0].dispatch) return [];
  const oracle = new Oracle(source, options);
  const priced = oracle.price({ open, openEnds });
  return [
    !oracle.admits({ open, openEnds }) && 'the state is not allowed',
    priced && priced.excess > 1e-6 && 'the state breaks a limit',
    priced?.lossesKw.some((lossKw, s) => Math.abs(lossKw - scenarios[s].lossKw!) > 1e-4) && 'a loss differs',
  ].filter((fault) => typeof fault === 'string');
}

export async function compareOnSeed(
  seed: number,
  jobOf: (seed: number) => { source: Case; options: SolveOptions } = randomJob,
  threads = 1,
) {
  const job = jobOf(seed);
  // The rare network with too many states to list keeps its ends as they are.
  const isHuge = countTopologies(problemOf(job.source, job.options).space).count > 100_000;
  const branches = job.source.branches.map((branch) =>
    branch.openEnd === 'any' ? { ...branch, openEnd: branch.openAt ?? 'from' } : branch,
  );
  const { source, options } = isHuge ? { ...job, source: { ...job.source, branches } } : job;
  const truth = await solve(source, { ...options, method: 'enumerate', budgetCuts: undefined });
  const ours = await solve(source, { ...options, method: 'benders', threads: 1 });
  const faultsOf = (answer: Solution) => [
    ...disagreements(answer, truth, options.gap),
    ...listDisagreements(answer, truth, options),
    ...misprices(source, options, answer),
  ];
  const found = faultsOf(ours);
  if (threads > 1) {
    // One run in five loses helpers on the way.
    const shared = await solveOnCores(source, { ...options, threads }, seed, seed % 5 === 0 ? 0.03 : 0);
    found.push(
      ...[...faultsOf(shared), ...tieDisagreements(ours, shared)].map(
        (what) => `on ${threads} cores, ${what}`,
      ),
    );
  }
  return { ours, truth, found: found.map((what) => `seed ${seed}: ${what}`) };
}

/** Answers that lose the same must be the same state. */
function tieDisagreements(one: Solution, other: Solution) {
  const stateOf = ({ open, openEnds, placements }: Solution) => JSON.stringify([open, openEnds, placements]);
  const ties =
    one.open && other.open && !one.references && Math.abs(one.objectiveKw! - other.objectiveKw!) < 1e-9;
  return ties && stateOf(one) !== stateOf(other) ? ['another state of the same loss'] : [];
}

/** A random job that also asks for a list. Every tenth has devices. */
export function randomListJob(seed: number) {
  const { source, options } = seed % 10 === 0 ? randomDeviceJob(seed) : randomJob(seed);
  const random = seededRandom(seed + 2e6);
  const kind = random();
  const list: SolveOptions = {
    best: kind < 0.7 ? 1 + Math.floor(20 * random()) : undefined,
    within: kind > 0.5 ? [0, 0.01, 0.05, 0.3][Math.floor(4 * random())] : undefined,
    distinct: random() < 0.3,
  };
  return { source, options: { ...options, ...list } };
}

/** Every way in which a proven list differs from enumeration's, by more than the gap allows. */
function listDisagreements(ours: Solution, truth: Solution, { gap = 1e-4, within }: SolveOptions) {
  if (!ours.best || ours.status !== 'optimal') return [];
  const [mine, all] = [ours, truth].map(({ best }) => best!.map(({ objectiveKw }) => objectiveKw));
  const scale = Math.max(...(truth.references?.map(({ lossKw }) => lossKw) ?? all));
  const allowed = gap * scale + 2e-6;
  // References and dispatches are known only to within the gap, so a state at the edge of the share may fall either way.
  const edge = within === undefined ? Infinity : all[0] + within * (truth.references ? scale : all[0]);
  const isAtEdge = (value: number) =>
    (truth.references || ours.scenarios[0].dispatch) && value > edge - 2 * allowed;
  const names = ours.best.map(({ open, openEnds, placements }) =>
    JSON.stringify([open, openEnds, placements]),
  );
  return [
    [...mine.slice(all.length), ...all.slice(mine.length)].some((value) => !isAtEdge(value)) &&
      `${mine.length} listed, not ${all.length}`,
    mine.some((value, k) => Math.abs(value - all[k]) > allowed) && 'a listed value differs',
    new Set(names).size < names.length && 'a state is listed twice',
    ours.best[0].open.join() !== ours.open!.join() && 'the answer is not first',
  ].filter((fault) => typeof fault === 'string');
}
