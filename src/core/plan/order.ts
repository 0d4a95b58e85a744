import type { Loading } from '../model/loading';
import type { Closed, Network } from '../model/network';
import { breachOf } from '../powerflow/limits';
import { Slave } from '../powerflow/slave';
import { Forest } from '../topology/forest';

/** About how many bus power flows a search may spend. It narrows to stay near this. */
const WORK = 1_000_000;
/** Smaller differences of cost are rounding. */
const TIE = 1e-12;

/**
 * Summed over the states on the way, and compared in this order: flows without a solution, excess over
 * limits, buses waiting to be fed, loss.
 */
type Cost = readonly number[];

interface Path {
  readonly closed: Closed;
  readonly moves: readonly number[];
  readonly cost: Cost;
}

export interface Order {
  /** The branches to switch, first to last. */
  readonly moves: readonly number[];
  /** No close-then-open order was left untried. */
  readonly exhaustive: boolean;
}

function compareCosts(one: Cost, other: Cost): number {
  const place = one.findIndex((value, k) => Math.abs(value - other[k]) > TIE);
  return place < 0 ? 0 : one[place] - other[place];
}

export function switched(closed: Closed, e: number): Closed {
  const next = closed.slice();
  next[e] ^= 1;
  return next;
}

function costOf(slave: Slave, loadings: readonly Loading[], closed: Closed): Cost {
  const { network, forest } = slave.setTopology(closed);
  let [unsolved, excess, loss] = [0, 0, 0];
  for (const loading of loadings) {
    const point = slave.solve(loading);
    if (point) {
      excess += breachOf(network, point).total;
      loss += point.loss;
    } else unsolved++;
  }
  return [unsolved, excess, network.busCount - forest.fedCount, loss];
}

/**
 * Gives the moves that may come next. No opening drops a bus, and no closing feeds one that the target drops.
 * A loop beyond those of the two ends is opened before another is closed.
 */
function mover(network: Network, target: Closed, differing: readonly number[]): (closed: Closed) => number[] {
  const forest = new Forest(network);
  const dead = forest.walk(target).unfed();
  const mostLoops = Math.max(forest.links.length, forest.walk(network.today).links.length);
  return (closed) => {
    const { fedCount, links } = forest.walk(closed);
    const left = differing.filter((e) => closed[e] !== target[e]);
    const opens = left.filter((e) => closed[e] && forest.walk(switched(closed, e)).fedCount === fedCount);
    if (opens.length > 0 && links.length > mostLoops) return opens;
    const closes = left.filter((e) => {
      if (closed[e]) return false;
      const { position } = forest.walk(switched(closed, e));
      return dead.every((bus) => position[bus] < 0);
    });
    return [...opens, ...closes];
  };
}

/**
 * The cheapest order from today's state to a target that feeds every bus fed today. A state's cost does not
 * depend on the way to it, so only the cheapest path to each is kept, and of those the cheapest few.
 */
export function cheapestOrder(network: Network, loadings: readonly Loading[], target: Closed): Order {
  const differing = [...target.keys()].filter((e) => target[e] !== network.today[e]);
  const movesFrom = mover(network, target, differing);
  const slave = new Slave(network);
  const width = Math.ceil(WORK / (network.busCount * loadings.length * differing.length ** 2));
  let paths: Path[] = [{ closed: network.today, moves: [], cost: [0, 0, 0, 0] }];
  let exhaustive = true;
  while (paths[0].moves.length < differing.length) {
    const reached = new Map<string, Path>();
    // The paths are sorted, so the first to reach a state is the cheapest.
    for (const path of paths) {
      for (const e of movesFrom(path.closed)) {
        const closed = switched(path.closed, e);
        const key = differing.map((branch) => closed[branch]).join('');
        if (reached.has(key)) continue;
        const cost = costOf(slave, loadings, closed).map((value, k) => value + path.cost[k]);
        reached.set(key, { closed, moves: [...path.moves, e], cost });
      }
    }
    exhaustive &&= reached.size <= width;
    paths = [...reached.values()].toSorted((a, b) => compareCosts(a.cost, b.cost)).slice(0, width);
  }
  return { moves: paths[0].moves, exhaustive };
}
