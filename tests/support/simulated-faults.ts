/** The indices of random networks, by playing each fault through as the manual tells it. No code is shared with the product. */
import type { Solver } from '../../src/core/lp/solver';
import type { Branch, Case } from '../../src/core/model/case';
import { seededRandom } from '../../src/core/model/random';
import { toEnd } from '../../src/core/run/steps';
import { reliabilitySteps } from '../../src/core/studies/outages/indices-run';
import type { ReliabilityOptions } from '../../src/core/studies/outages/indices-types';
import { Oracle } from './oracle';
import { randomCase } from './random-case';

export function randomReliability(seed: number): { source: Case; options: ReliabilityOptions } {
  const random = seededRandom(seed + 5e6);
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const drawn = randomCase(seed);
  const [hasPriorities, fixedShare] = [random() < 0.5, pick([0, 0.2, 0.5])];
  const buses = drawn.buses.map((bus) => ({
    ...bus,
    customers: bus.pKw > 0 || random() < 0.2 ? Math.floor(200 * random()) : 0,
    ...(hasPriorities && { priority: pick([0, 0.5, 1, 1, 1, 3, 10]) }),
  }));
  const branches = drawn.branches.map((branch): Branch => ({
    ...branch,
    ...(random() < 0.3 && branch.tap === 1 && { from: branch.to, to: branch.from }),
    switchable: branch.switchable && !(branch.closed && random() < fixedShare),
    openEnd: branch.bUs || branch.gUs ? 'both' : pick(['both', 'from', 'to', 'any'] as const),
    openAt: undefined,
    failuresPerYear: random() < 0.1 ? 0 : random(),
    repairH: pick([0.5, 3, 24]) * random(),
    ...(random() < 0.25 && { protection: pick(['breaker', 'fuse'] as const) }),
  }));
  const source = { ...drawn, buses, branches };
  const largestKw = Math.max(30, ...buses.map(({ pKw }) => pKw));
  const vMinPu = random() < 0.6 ? 1 - (0.5 + random()) * Math.min(0.08, 6e-5 * largestKw) : undefined;
  const today = new Oracle(source, {});
  const limits = random() < 0.6 && today.price(today.today) ? 'no-worse' : undefined;
  return { source, options: { vMinPu, limits, switchingHours: pick([0, 0.25, 1, 2]) } };
}

const across = ({ from, to }: Branch, bus: string) => (from === bus ? to : from);
const touches = ({ from, to }: Branch, bus: string) => from === bus || to === bus;

/** Each bus that these branches reach from a source, with the branch that it is reached by. */
function supplyOver({ buses }: Case, branches: readonly Branch[]) {
  const by = new Map<string, Branch | null>(buses.filter(({ source }) => source).map(({ id }) => [id, null]));
  for (const [bus] of by)
    for (const branch of branches)
      if (touches(branch, bus) && !by.has(across(branch, bus))) by.set(across(branch, bus), branch);
  return by;
}

/** Steps 1 to 3. */
function playFault(source: Case, faulted: Branch) {
  const closed = source.branches.filter((branch) => branch.closed);
  const before = supplyOver(source, closed);
  const isProtected = (branch: Branch, bus: string) =>
    before.get(bus) === null || (branch.protection !== undefined && branch.from === bus);
  const hasSwitch = ({ switchable, openEnd, from }: Branch, bus: string) =>
    switchable && openEnd !== (from === bus ? 'to' : 'from');
  const isParted = (branch: Branch, bus: string) => isProtected(branch, bus) || hasSwitch(branch, bus);

  let [trips, near] = [faulted, before.get(faulted.to) === faulted ? faulted.from : faulted.to];
  for (let found = isProtected(trips, near); !found;) {
    trips = before.get(near)!;
    found = isProtected(trips, near) || isProtected(trips, across(trips, near));
    near = across(trips, near);
  }
  const left = supplyOver(
    source,
    closed.filter((branch) => branch !== trips),
  );
  const zone = new Set([faulted.from, faulted.to].filter((bus) => !isParted(faulted, bus)));
  for (const bus of zone)
    for (const branch of closed)
      if (touches(branch, bus) && !isParted(branch, branch.from) && !isParted(branch, branch.to))
        zone.add(across(branch, bus));
  const usable = source.branches.filter(
    (branch) =>
      branch !== faulted &&
      !zone.has(branch.from) &&
      !zone.has(branch.to) &&
      (branch.closed || branch.switchable),
  );
  return { tripped: [...before.keys()].filter((bus) => !left.has(bus)), usable };
}

/** Every tree that grows from the sources and takes each fixed branch that it meets. */
function* treesOver(
  fed: readonly string[],
  tree: readonly Branch[],
  rest: readonly Branch[],
): Generator<{ fed: readonly string[]; tree: readonly Branch[] }> {
  const next = rest.find(({ from, to }) => fed.includes(from) || fed.includes(to));
  if (!next) return yield { fed, tree };
  const others = rest.filter((branch) => branch !== next);
  const reached = [next.from, next.to].filter((bus) => !fed.includes(bus));
  if (reached.length > 0) yield* treesOver([...fed, ...reached], [...tree, next], others);
  if (next.switchable) yield* treesOver(fed, tree, others);
}

/** Step 4: the buses that each of the best restorations feeds. */
function bestSupplies(source: Case, oracle: Oracle, usable: readonly Branch[]): (readonly string[])[] {
  const kept = [
    ...supplyOver(
      source,
      usable.filter(({ closed }) => closed),
    ).keys(),
  ];
  const sources = source.buses.filter((bus) => bus.source).map(({ id }) => id);
  const states = [...treesOver(sources, [], usable)]
    .filter(({ fed }) => kept.every((bus) => fed.includes(bus)))
    .map(({ fed, tree }) => {
      const dark = source.buses.filter(({ id }) => !fed.includes(id));
      const live = usable.filter(({ from, to }) => fed.includes(from) || fed.includes(to));
      return {
        fed,
        open: source.branches.filter((branch) => !tree.includes(branch)).map(({ id }) => id),
        worth: dark.reduce((sum, { pKw, priority = 1 }) => sum + priority * Math.max(0, pKw), 0),
        // The circuit solver takes the loss to be what the sources give less every bus's load, dark or not.
        darkKw: dark.reduce((sum, { pKw, genKw }) => sum + pKw - genKw, 0),
        switchings: live.filter((branch) => branch.closed !== tree.includes(branch)).length,
      };
    })
    .toSorted((a, b) => a.worth - b.worth || a.switchings - b.switchings);
  const best: { fed: readonly string[]; worth: number; switchings: number; lossKw: number }[] = [];
  for (const state of states) {
    if (best.length > 0 && (state.worth > best[0].worth || state.switchings > best[0].switchings)) break;
    const priced = oracle.price(state);
    if (priced && priced.excess <= 1e-8) best.push({ ...state, lossKw: priced.lossesKw[0] + state.darkKw });
  }
  const leastKw = Math.min(...best.map(({ lossKw }) => lossKw));
  return best.length > 0
    ? best.filter(({ lossKw }) => lossKw < leastKw + 1e-5).map(({ fed }) => fed)
    : [kept];
}

/** By bus: its interruptions, and the least and most hours that equally good restorations give it. */
function simulate(source: Case, options: ReliabilityOptions) {
  const oracle = new Oracle(source, options);
  const buses = new Map(source.buses.map(({ id }) => [id, { times: 0, least: 0, most: 0 }]));
  for (const branch of source.branches.filter(({ closed }) => closed)) {
    const { failuresPerYear: rate = 0, repairH = 0 } = branch;
    const { tripped, usable } = playFault(source, branch);
    const supplies =
      options.transfer === 'unlimited'
        ? [[...supplyOver(source, usable).keys()]]
        : bestSupplies(source, oracle, usable);
    for (const id of tripped) {
      const hours = supplies.map((fed) =>
        fed.includes(id) ? Math.min(options.switchingHours ?? 1, repairH) : repairH,
      );
      const bus = buses.get(id)!;
      bus.times += rate;
      bus.least += rate * Math.min(...hours);
      bus.most += rate * Math.max(...hours);
    }
  }
  return [...buses.values()];
}

/** How the indices differ from the simulation on one seed, under both rules of transfer. */
export function indicesOnSeed(seed: number, solver?: Solver) {
  const { source, options } = randomReliability(seed);
  const differences: string[] = [];
  const [checked, unlimited] = (['checked', 'unlimited'] as const).map((transfer) => {
    const ours = toEnd(reliabilitySteps(source, { ...options, transfer }, { solver }));
    const truth = simulate(source, { ...options, transfer });
    const compare = (what: string, value: number | null, least: number, most = least) => {
      const slack = 1e-9 * (1 + most);
      if (value === null ? !Number.isNaN(least) : !(value >= least - slack && value <= most + slack))
        differences.push(`seed ${seed}, ${transfer}: ${what} is ${value}, not ${least}`);
    };
    const sum = (of: 'times' | 'least' | 'most', by: 'customers' | 'pKw') =>
      source.buses.reduce((total, bus, i) => total + truth[i][of] * Math.max(0, bus[by] ?? 0), 0);
    const customers = source.buses.reduce((total, bus) => total + (bus.customers ?? 0), 0);
    compare('SAIFI', ours.saifi, sum('times', 'customers') / customers);
    compare(
      'SAIDI',
      ours.saidiH,
      sum('least', 'customers') / customers,
      sum('most', 'customers') / customers,
    );
    compare('ENS', ours.ensKwh, sum('least', 'pKw'), sum('most', 'pKw'));
    for (const [i, { id, saifi, saidiH }] of ours.buses.entries()) {
      compare(`the interruptions of ${id}`, saifi, truth[i].times);
      compare(`the hours of ${id}`, saidiH, truth[i].least, truth[i].most);
    }
    return { ...ours, isTied: truth.some(({ least, most }) => most > least + 1e-12) };
  });
  const kind = checked.isTied ? 'tied' : checked.ensKwh > unlimited.ensKwh + 1e-6 ? 'limited' : 'unlimited';
  return { kind, unproven: checked.unproven, differences };
}
