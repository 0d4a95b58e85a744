import { PARTINGS } from '../../model/case';
import type { Case, Parting, Topology } from '../../model/case';
import { decisionOf, isSwitched } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { branchMoves } from '../../model/state';
import { resolveState } from '../../evaluation/slave/ends';
import { branchIds, busIds, stateOf as switchStateOf } from '../../model/ids';
import type { SwitchMove, SwitchState } from '../../model/state';
import type { Closed, Network } from '../../model/network';
import { worstFirst } from '../../evaluation/limits/violations';
import type { ScenarioSummary, Violation } from '../../evaluation/limits/report';
import type { StatePricer } from '../../evaluation/pricer';
import { pricerOf } from '../../run/pricer';
import { Forest } from '../../topology/forest';
import { DisjointSets } from '../../model/sets';
import { checkedStep, planHoursOf, stepsThatMatter } from './hours';
import type { CheckedStep, PlanHours, PlanningOptions } from './hours';
import { cheapestOrder, isBarred, switched } from './order';

export interface PlanState extends SwitchState {
  /** A path between two sources counts as a loop. */
  readonly loops: number;
  /** The dark buses that need a supply; spare buses are not listed. */
  readonly unfed: readonly string[];
  readonly scenarios: readonly ScenarioSummary[];
}

export type Effect =
  | { readonly code: 'makes-loop' | 'breaks-loop' | 'dead' | 'ends' }
  | { readonly code: 'parallels' | 'parts'; readonly sources: readonly string[] }
  | { readonly code: 'feeds'; readonly buses: readonly string[] };

/** One switching, and the state after it. */
export interface PlanStep extends PlanState {
  readonly action: 'close' | 'open';
  readonly branch: string;
  readonly from: string;
  readonly to: string;
  /** The switches that this step operates, in their order. */
  readonly moves: readonly SwitchMove[];
  readonly effect: Effect;
}

export interface Plan {
  readonly start: PlanState;
  readonly steps: readonly PlanStep[];
  /** Whether the case gives its sources' angles. If not, they are taken to be in phase. */
  readonly hasAngles: boolean;
  /** No other close-then-open order of these switchings breaks the limits less. */
  readonly exhaustive: boolean;
  /** Where the yearly saving comes from the case's steps. */
  readonly overSteps?: PlanHours;
  /** With `steps`: those at which each state is checked, in the order of its scenarios. */
  readonly checked?: readonly CheckedStep[];
}

/**
 * Why a target cannot be planned for: it drops buses that are fed today, or moves branches without a switch. With phases
 * it may also darken a phase of some buses or feed regulators backwards, or each order of its branches that was tried may.
 */
export interface NoPlan {
  readonly code: 'drops-buses' | 'no-switch' | 'dark-phase' | 'backwards' | 'no-order';
  readonly ids: readonly string[];
}

function stateOf(pricer: StatePricer, state: Decision): PlanState {
  const { network, loadings, forest } = pricer.setTopology(state);
  return {
    ...switchStateOf(network, state),
    loops: forest.loops.length,
    unfed: busIds(network, forest.unserved()),
    scenarios: loadings.map((loading) => pricer.summaryOf(loading)),
  };
}

/** Read from the islands that the branch's two ends lie in while it is open. */
function effectOf(network: Network, before: Closed, e: number): Effect {
  const { from, to, sources, busCount } = network;
  const islands = new DisjointSets(busCount);
  before.forEach((closed, other) => closed && other !== e && islands.join(from[other], to[other]));
  const ends = [islands.find(from[e]), islands.find(to[e])];
  const feeding = ends.flatMap((end) => [...sources].find((bus) => islands.find(bus) === end) ?? []);
  if (feeding.length === 0) return { code: 'dead' };
  if (ends[0] === ends[1]) return { code: before[e] ? 'breaks-loop' : 'makes-loop' };
  if (feeding.length === 2)
    return { code: before[e] ? 'parts' : 'parallels', sources: busIds(network, feeding) };
  const unfed = ends.find((end) => end !== islands.find(feeding[0]));
  const buses = Array.from({ length: busCount }, (_, bus) => bus).filter(
    (bus) => islands.find(bus) === unfed,
  );
  return { code: 'feeds', buses: busIds(network, buses) };
}

function obstacleTo(network: Network, { closed: target, parted }: Decision): NoPlan | null {
  const { today, case: source } = network;
  const fixed = [...target.keys()].filter(
    (e) => isSwitched(network, e, target[e], parted[e]) && !source.branches[e].switchable,
  );
  if (fixed.length > 0) return { code: 'no-switch', ids: branchIds(network, fixed) };
  const { position } = new Forest(network).walk(today);
  const unfed = new Forest(network).walk(target).unfed();
  const dropped = unfed.filter((bus) => position[bus] >= 0);
  return dropped.length > 0 ? { code: 'drops-buses', ids: busIds(network, dropped) } : null;
}

/** Why no order was found: the target itself is barred, or else the way to it. */
function barrierTo(pricer: StatePricer, target: Decision): NoPlan {
  const { network } = pricer;
  const barred = brokenLimits(stateOf(pricer, target)).filter(isBarred);
  for (const code of ['dark-phase', 'backwards'] as const) {
    const ids = barred.flatMap(({ kind, bus, branch }) => (kind === code ? (bus ?? branch ?? []) : []));
    if (ids.length > 0) return { code, ids: [...new Set(ids)] };
  }
  const moved = [...target.closed.keys()].filter((e) => target.closed[e] !== network.today[e]);
  return { code: 'no-order', ids: branchIds(network, moved) };
}

/**
 * The steps from today's state to a target, each state solved in every scenario asked for. With `steps`, today's state
 * and the target are solved at them all, and the states on the way at those that matter.
 */
export function planSwitching(source: Case, open: Topology, options: PlanningOptions = {}): Plan | NoPlan {
  const overSteps = planHoursOf(source, open, options);
  const steps = overSteps && options.steps !== undefined ? stepsThatMatter(overSteps) : undefined;
  const pricer = pricerOf(source, { ...options, steps });
  const plan = orderedPlan(pricer, open);
  if ('code' in plan || !overSteps) return plan;
  if (!steps) return { ...plan, overSteps };
  const checked = steps.map((step) => checkedStep(source, step));
  const dated = <State extends PlanState>(state: State): State => ({
    ...state,
    scenarios: state.scenarios.map((one, s) => Object.assign({}, one, { name: checked[s].name })),
  });
  return { ...plan, start: dated(plan.start), steps: plan.steps.map(dated), overSteps, checked };
}

function orderedPlan(pricer: StatePricer, open: Topology): Plan | NoPlan {
  const { network, loadings } = pricer;
  const target = resolveState(network, loadings, open);
  const obstacle = obstacleTo(network, target);
  if (obstacle) return obstacle;
  const { moves, exhaustive } = cheapestOrder(pricer, target);
  if (!moves) return barrierTo(pricer, target);
  let state = decisionOf(network);
  const start = stateOf(pricer, state);
  const steps = moves.map((e): PlanStep => {
    const branch = network.case.branches[e];
    const partingIn = ({ closed, parted }: Decision): Parting | null =>
      closed[e] ? null : PARTINGS[parted[e]];
    const own = branchMoves(branch, partingIn(state), partingIn(target));
    const effect: Effect =
      state.closed[e] === target.closed[e] ? { code: 'ends' } : effectOf(network, state.closed, e);
    state = switched(state, target, e);
    const { id, from, to } = branch;
    return {
      action: own[0].action,
      branch: id,
      from,
      to,
      moves: own,
      effect,
      ...stateOf(pricer, state),
    };
  });
  return {
    start,
    steps,
    exhaustive,
    hasAngles: network.case.buses.some(({ angleDeg }) => angleDeg !== undefined),
  };
}

export function endOf({ start, steps }: Plan): PlanState {
  return steps.at(-1) ?? start;
}

export function keepsLimits({ scenarios }: Pick<PlanState, 'scenarios'>): boolean {
  return scenarios.every(({ converged, violations }) => converged && violations.length === 0);
}

/** The broken limits of all the scenarios, worst first. */
export function brokenLimits({ scenarios }: PlanState): (Violation & { readonly scenario: string })[] {
  return scenarios
    .flatMap(({ name, violations }) => violations.map((one) => Object.assign({ scenario: name }, one)))
    .toSorted(worstFirst);
}

/** Null where some scenario has no power flow. */
export function lowestVoltage({ scenarios }: PlanState): number | null {
  const lowest = scenarios.reduce((low, { vMinPu }) => Math.min(low, vMinPu ?? NaN), Infinity);
  return Number.isFinite(lowest) ? lowest : null;
}
