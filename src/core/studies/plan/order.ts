import { decisionOf, isSwitched } from '../../model/decision';
import type { Decision } from '../../model/decision';
import type { Network } from '../../model/network';
import { BASE_KVA } from '../../model/per-unit';
import type { Violation } from '../../evaluation/limits/report';
import { excessOf } from '../../evaluation/limits/violations';
import type { StatePricer } from '../../evaluation/pricer';
import { Forest } from '../../topology/forest';

/** About how many bus power flows a search may spend. It narrows to stay near this. */
const WORK = 1_000_000;
/** What a bus with phases counts for in that. */
const PHASE_WORK = 5;
/** Smaller differences of cost are rounding. */
const TIE = 1e-12;

/**
 * Summed over the states on the way, and compared in this order: flows without a solution, excess over
 * limits, buses waiting to be fed, loss.
 */
type Cost = readonly number[];

interface Path {
  readonly state: Decision;
  readonly moves: readonly number[];
  readonly cost: Cost;
}

export interface Order {
  /** The branches to switch, first to last. Null if each order that was tried has a step that is barred. */
  readonly moves: readonly number[] | null;
  /** No close-then-open order was left untried. */
  readonly exhaustive: boolean;
}

function compareCosts(one: Cost, other: Cost): number {
  const place = one.findIndex((value, k) => Math.abs(value - other[k]) > TIE);
  return place < 0 ? 0 : one[place] - other[place];
}

/** A state with branch e as the target has it. */
export function switched(state: Decision, target: Decision, e: number): Decision {
  return {
    ...state,
    closed: state.closed.with(e, target.closed[e]),
    parted: state.parted.with(e, target.parted[e]),
  };
}

/** A limit may be broken for a while, but no step may darken a phase or feed a regulator backwards. */
export function isBarred({ kind }: Violation): boolean {
  return kind === 'dark-phase' || kind === 'backwards';
}

/** Null for a state that is barred. */
function costOf(pricer: StatePricer, state: Decision): Cost | null {
  const { loadings, forest } = pricer.setTopology(state);
  let [unsolved, excess, loss] = [0, 0, 0];
  for (const loading of loadings) {
    const { lossKw, violations } = pricer.summaryOf(loading);
    if (violations.some(isBarred)) return null;
    for (const { value, limit } of violations) excess += excessOf(value, limit);
    if (lossKw === null) unsolved++;
    else loss += lossKw / BASE_KVA;
  }
  return [unsolved, excess, forest.unserved().length, loss];
}

/**
 * Gives the moves that may come next. No opening drops a bus, and no closing feeds one that the target drops.
 * A loop beyond those of the two ends is opened before another is closed.
 */
function mover(network: Network, target: Decision, differing: readonly number[]): (path: Path) => number[] {
  const forest = new Forest(network);
  const dead = forest.walk(target.closed).unfed();
  const mostLoops = Math.max(forest.loops.length, forest.walk(network.today).loops.length);
  return ({ state: { closed }, moves }) => {
    const { fedCount, loops } = forest.walk(closed);
    const done = new Set(moves);
    const left = differing.filter((e) => !done.has(e));
    const opens = left.filter(
      (e) => !target.closed[e] && forest.walk(closed.with(e, 0)).fedCount === fedCount,
    );
    if (opens.some((e) => closed[e]) && loops.length > mostLoops) return opens.filter((e) => closed[e]);
    const closes = left.filter((e) => {
      if (!target.closed[e]) return false;
      const { position } = forest.walk(closed.with(e, 1));
      return dead.every((bus) => position[bus] < 0);
    });
    return [...opens, ...closes];
  };
}

/**
 * The cheapest order from today's state to a target that feeds every bus fed today. A state's cost does not
 * depend on the way to it, so only the cheapest path to each is kept, and of those the cheapest few.
 */
export function cheapestOrder(pricer: StatePricer, target: Decision): Order {
  const { network, loadings } = pricer;
  const differing = [...target.closed.keys()].filter((e) =>
    isSwitched(network, e, target.closed[e], target.parted[e]),
  );
  const movesFrom = mover(network, target, differing);
  const stateWork = network.busCount * loadings.length * (network.case.circuit ? PHASE_WORK : 1);
  const width = Math.ceil(WORK / (stateWork * differing.length ** 2));
  let paths: Path[] = [{ state: decisionOf(network), moves: [], cost: [0, 0, 0, 0] }];
  let exhaustive = true;
  while (paths.length > 0 && paths[0].moves.length < differing.length) {
    const reached = new Map<string, Path | null>();
    // The paths are sorted, so the first to reach a state is the cheapest.
    for (const path of paths) {
      for (const e of movesFrom(path)) {
        const moves = [...path.moves, e];
        const key = moves.toSorted((a, b) => a - b).join();
        if (reached.has(key)) continue;
        const state = switched(path.state, target, e);
        const cost = costOf(pricer, state)?.map((value, k) => value + path.cost[k]);
        reached.set(key, cost ? { state, moves, cost } : null);
      }
    }
    const allowed = [...reached.values()].filter((path) => path !== null);
    exhaustive &&= allowed.length <= width;
    paths = allowed.toSorted((a, b) => compareCosts(a.cost, b.cost)).slice(0, width);
  }
  return { moves: paths.at(0)?.moves ?? null, exhaustive };
}
