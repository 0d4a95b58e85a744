/** Restoration on random networks, against a brute force that shares no code with it. */
import type { Solver } from '../../src/core/lp/solver';
import { searchRestoration } from '../../src/core/methods/restore/restore';
import { scenarioPowers } from '../../src/core/model/case';
import type { Branch, Case } from '../../src/core/model/case';
import { stateOf } from '../../src/core/model/ids';
import { seededRandom } from '../../src/core/model/random';
import { Clock } from '../../src/core/run/clock';
import { OutageSetting } from '../../src/core/studies/outages/setting';
import type { RestoreOptions } from '../../src/core/studies/outages/types';
import { fedBuses } from './circuit';
import { Oracle } from './oracle';
import type { State } from './oracle';
import { randomCase } from './random-case';

/** A random network with protection, priorities and spare buses, its options, and the branch that fails. */
export function randomOutage(seed: number) {
  const random = seededRandom(seed + 3e6);
  const drawn = randomCase(seed);
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const [hasPriorities, isRound, hasEnds] = [random() < 0.5, random() < 0.4, random() < 0.4];
  const buses = drawn.buses.map((bus) => ({
    ...bus,
    ...(isRound && { pKw: 50 * Math.round(bus.pKw / 50) }),
    ...(hasPriorities && { priority: pick([0, 0.5, 1, 1, 3, 10]) }),
  }));
  const branches = drawn.branches.map((branch): Branch => ({
    ...branch,
    ...(random() < 0.8 && { openEnd: hasEnds && random() < 0.4 ? 'any' : 'both' }),
    ...(random() < 0.2 && { protection: pick(['breaker', 'fuse'] as const) }),
  }));
  const tie = (from: string, to: string) => {
    const impedance = { rOhm: 0.2 + 4 * random(), xOhm: 3 * random() };
    const id = `t${branches.length}`;
    if (from !== to)
      branches.push({ ...pick(branches), ...impedance, id, from, to, closed: false, switchable: true });
  };
  for (let ties = branches.filter(({ closed }) => !closed).length; ties < 3; ties++)
    tie(pick(buses).id, pick(buses).id);
  if (random() < 0.15) {
    for (const bus of [pick(buses), pick(buses)]) tie('spare', bus.id);
    const idle = { pKw: 0, qKvar: 0, genKw: 0, genKvar: 0, shuntKw: 0, shuntKvar: 0 };
    buses.push({ ...buses[buses.length - 1], ...idle, id: 'spare' });
  }
  const closed = branches.filter((branch) => branch.closed);
  const largestKw = Math.max(30, ...buses.map(({ pKw }) => pKw));
  const options: RestoreOptions = {
    ...(random() < 0.7 && { scenarios: ['all'] }),
    ...(random() < 0.5 && { limits: 'no-worse' }),
    ...(random() < 0.15 && { maxSwitchings: pick([0, 1, 2, 3, 4]) }),
    ...(random() < 0.15 && { lock: [pick(branches).id] }),
    ...(random() < 0.6 && { vMinPu: 1 - (0.5 + random()) * Math.min(0.08, 6e-5 * largestKw) }),
  };
  const source = { ...drawn, buses, branches };
  // Mostly a switch with much beyond it, which leaves the most to choose.
  const open = branches.filter((branch) => !branch.closed).map(({ id }) => id);
  const rank = ({ id, switchable }: Branch) => (switchable ? fedBuses(source, [...open, id]).size : 99);
  const fault = random() < 0.75 ? closed.toSorted((a, b) => rank(a) - rank(b))[0] : pick(closed);
  return { source, options, fault: fault.id };
}

interface Truth {
  readonly dark: number;
  readonly switchings: number;
  readonly lossKw: number;
}

/** Every radial state that moves no switch in the dark, from the state after the reset. */
function* statesFrom(source: Case, reset: State, out: readonly string[]) {
  const kept = [...fedBuses(source, reset.open)];
  const movable = source.branches.filter(({ id, switchable }) => switchable && !out.includes(id));
  const sources = source.buses.filter((bus) => bus.source).length;
  for (let mask = 0; mask < 2 ** movable.length; mask++) {
    const flipped = movable.filter((_, k) => (mask >> k) & 1);
    const opened = source.branches.filter((each) => reset.open.includes(each.id) !== flipped.includes(each));
    if (source.branches.length - opened.length > source.buses.length) continue;
    const open = opened.map(({ id }) => id);
    const fed = fedBuses(source, open);
    const isLive = ({ from, to }: Branch) => fed.has(from) || fed.has(to);
    const live = source.branches.filter((each) => !opened.includes(each) && isLive(each));
    if (live.length !== fed.size - sources || !kept.every((id) => fed.has(id)) || !flipped.every(isLive))
      continue;
    let states = [{ open, openEnds: { ...reset.openEnds }, fed, switchings: flipped.length }];
    for (const branch of movable) {
      const { id, openEnd, openAt, bUs, gUs } = branch;
      if (openEnd !== 'any' || !(bUs || gUs) || !opened.includes(branch) || !isLive(branch)) continue;
      const was = flipped.includes(branch) ? null : (reset.openEnds?.[id] ?? openAt ?? 'both');
      states = states.flatMap((state) =>
        ['from', 'to', 'both'].map((end) => ({
          ...state,
          openEnds: { ...state.openEnds, [id]: end },
          switchings: state.switchings + Number(was !== null && end !== was),
        })),
      );
    }
    yield* states;
  }
}

/** Prices the states from the best downwards, until some keep the limits. */
function bruteForce(oracle: Oracle, reset: State, out: readonly string[]): Truth | null {
  const { source, options, today } = oracle;
  const before = fedBuses(source, today.open);
  const darkIn = (fed: Set<string>) =>
    source.buses
      .filter(({ id }) => before.has(id) && !fed.has(id))
      .reduce((sum, { pKw, priority = 1 }) => sum + priority * Math.max(0, pKw), 0);
  const states = [...statesFrom(source, reset, out)]
    .filter(({ switchings }) => switchings <= (options.maxSwitchings ?? Infinity))
    .map((state) => ({ ...state, dark: Number(darkIn(state.fed).toFixed(7)) }))
    .toSorted((a, b) => a.dark - b.dark || a.switchings - b.switchings);
  let best: Truth | null = null;
  for (const { dark, switchings, fed, ...state } of states) {
    if (best && (dark > best.dark || switchings > best.switchings)) break;
    const lit = source.buses.map((bus) => (fed.has(bus.id) ? 1 : 0));
    const priced = oracle.price(state);
    if (!priced || priced.excess > 1e-8) continue;
    const lossKw = priced.lossesKw.reduce((sum, kw) => sum + kw) + darkDrawKw(oracle, lit);
    if (!best || lossKw < best.lossKw) best = { dark, switchings, lossKw };
  }
  return best;
}

/** The circuit solver takes the loss to be what the sources give less every bus's load, dark or not. */
function darkDrawKw({ source, options }: Oracle, lit: readonly number[]) {
  const names = ['base', ...(options.scenarios ? source.scenarios.map(({ name }) => name) : [])];
  return names
    .flatMap((name) => scenarioPowers(source, name).filter((_, i) => !lit[i]))
    .reduce((sum, { pKw, genKw }) => sum + pKw - genKw, 0);
}

export function finish<Result>(steps: Generator<unknown, Result>) {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** How the listing alone, and the master alone, differ from brute force on one seed. */
export function restoreOnSeed(seed: number, solver: Solver) {
  const { source, options: drawn, fault } = randomOutage(seed);
  const trial = new Oracle(source, drawn);
  // `no-worse` needs a solution of today's state.
  const options = trial.price(trial.today) ? drawn : { ...drawn, limits: undefined };
  const oracle = new Oracle(source, options);
  const setting = new OutageSetting(source, options);
  const { network, loadings, worth } = setting;
  const outage = setting.outages.of(setting.branchesOf([fault])[0]);
  const out = outage.out.map((e) => source.branches[e].id);
  const truth = bruteForce(oracle, stateOf(network, outage.state), out);
  const task = { network, loadings, outage, worth, maxSwitchings: options.maxSwitchings ?? Infinity };
  const differences = (['listing', 'master'] as const).flatMap((only) => {
    const answer = finish(searchRestoration({ ...task, solver, clock: new Clock(Infinity) }, only));
    const { status, decision, bound } = answer;
    const differ = (what: string) => [`seed ${seed}, ${only}: ${what}, not ${JSON.stringify(truth)}`];
    if (status !== (truth ? 'optimal' : 'infeasible')) return differ(status);
    if (!truth || !decision) return [];
    const state = stateOf(network, decision);
    const fed = fedBuses(source, state.open);
    const priced = oracle.price(state);
    const lit = source.buses.map(({ id }) => Number(fed.has(id)));
    const ours = {
      dark: setting.worthOf(setting.outages.darkIn(decision)),
      switchings: decision.closed.filter(
        (closed, e) =>
          closed !== outage.state.closed[e] || (!closed && decision.parted[e] !== outage.state.parted[e]),
      ).length,
      lossKw: (priced?.lossesKw.reduce((sum, kw) => sum + kw) ?? NaN) + darkDrawKw(oracle, lit),
    };
    const gaps = [ours.dark - truth.dark, bound - truth.dark, ours.lossKw - truth.lossKw];
    const isSame = ours.switchings === truth.switchings && gaps.every((gap) => Math.abs(gap) < 1e-4);
    return isSame && priced!.excess <= 1e-8 ? [] : differ(JSON.stringify({ ...ours, bound }));
  });
  const reachable = fedBuses(
    source,
    oracle.source.branches
      .filter(({ id, closed, switchable }) => out.includes(id) || !(closed || switchable))
      .map(({ id }) => id),
  );
  const lost = setting.worthOf(outage.dark.filter((i) => !reachable.has(source.buses[i].id)));
  const kind = !truth
    ? 'infeasible'
    : truth.dark > lost + 1e-6
      ? 'in part'
      : truth.switchings > 1
        ? 'several switchings'
        : 'simple';
  return { kind, differences };
}
