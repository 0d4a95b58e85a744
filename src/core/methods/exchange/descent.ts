import { copyOf, decisionOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { openIndices } from '../../model/ids';
import { meanLoading } from '../../model/loading';
import type { Loading } from '../../model/loading';
import type { Closed } from '../../model/network';
import { PowerFlow } from '../../powerflow/power-flow';
import type { Price } from '../../run/evaluate';
import { withinReach } from '../../run/problem';
import type { Run } from '../../run/run';
import { allClosed, spanningTree } from '../../topology/freedom';
import type { SwitchSpace } from '../../topology/space';
import { deviceMoves } from './device-moves';
import { MoveFinder } from './moves';

/** Which measure of broken limits a descent brings down before it looks at the loss. */
export type Repair = 'strain' | 'breach';

/** Power flows between two yields, counted in buses. */
const WORK_BETWEEN_YIELDS = 50_000;

/** With more loops, the fill in a meshed flow's factors can take minutes. */
const MOST_MESHED_LOOPS = 1000;

/** Branch exchange: close a tie, open another branch of its loop, and keep the change if the AC power flow agrees. */
export class Descent {
  private readonly run: Run;
  private readonly finder: MoveFinder;
  private work = 0;

  constructor(run: Run) {
    const { space, loadings, objective } = run.problem;
    this.run = run;
    this.finder = new MoveFinder(
      space,
      meanLoading(loadings, objective.kind === 'sum' ? objective.weights : undefined),
    );
  }

  /** States to start from: the one nearest the start asked for, and one that follows the meshed currents. */
  starts(): Decision[] {
    const { problem } = this.run;
    const { network, space, start, loadings } = problem;
    const ell = meshedCurrents(space, meanLoading(loadings));
    const current = (e: number): number => (ell ? ell[e] / (1 + ell[e]) : 1 / (2 + network.r[e]));
    const stateOf = (rank: (e: number) => number, like: Decision): Decision =>
      space.admit({ ...like, closed: spanningTree(space, rank) });
    const near = (like: Decision): Decision => stateOf((e) => like.closed[e] + current(e), like);
    const today = decisionOf(network);
    const allowed = [
      near(start ?? today),
      stateOf(current, { ...today, placed: (start ?? today).placed }),
    ].filter((state) => withinReach(problem, state));
    return allowed.length > 0 ? allowed : [near(today)];
  }

  /**
   * Improves a state until no move helps, yielding each better one, and null now and then. On each loop it prices
   * every move estimated to gain, and at the end the `breadth` most promising.
   */
  *improve(from: Decision, breadth: number, repair: Repair = 'strain'): Generator<Decision | null, Decision> {
    const { space } = this.run.problem;
    const tree = copyOf(
      space.darkens ? { ...from, closed: spanningTree(space, (e) => from.closed[e]) } : from,
    );
    const state = (): Decision => copyOf(space.admit(tree));
    let price = this.run.evaluate(state(), Infinity);
    this.finder.standAt(tree);
    for (let wide = false; ;) {
      const before = price;
      const ties = openIndices(tree.closed)
        .filter((tie) => space.free[tie])
        .map((tie) => ({ tie, change: this.finder.movesOf(tie)[0]?.change ?? Infinity }))
        .filter(({ change }) => wide || change < 0)
        .toSorted((a, b) => a.change - b.change);
      for (const { tie } of ties) {
        const better = yield* this.exchange(tree, tie, price, wide ? breadth : 0, repair);
        price = better ?? price;
        if (better) yield state();
      }
      const changed = this.moveDevice(tree, price, repair) ?? (yield* this.moveEnds(tree, price, repair));
      price = changed ?? price;
      if (changed) yield state();
      if (price !== before) wide = false;
      else if (wide || breadth === 0) return this.switchOffDeadEnds(state(), price, repair);
      else wide = true;
    }
  }

  /** Chooses the ends and the dead ends of a tree's state, and leaves the tree as it is. */
  *refine(closed: Closed): Generator<null, void> {
    const { network, space } = this.run.problem;
    const tree = copyOf(decisionOf(network, closed));
    const price = this.run.evaluate(space.admit(tree), Infinity);
    const better = yield* this.moveEnds(tree, price, 'strain');
    this.switchOffDeadEnds(space.admit(tree), better ?? price, 'strain');
  }

  /** The price of a state, as far as is needed to compare it with another. Null if it is out of reach. */
  private priceOf(state: Decision, rival: Price): Price | null {
    const { problem } = this.run;
    if (!withinReach(problem, state)) return null;
    this.work += problem.network.busCount * problem.loadings.length;
    return this.run.evaluate(state, rival.breach > 0 ? Infinity : rival.objectiveKw);
  }

  private *breathe(): Generator<null, void> {
    if (this.work < WORK_BETWEEN_YIELDS) return;
    this.work = 0;
    yield null;
  }

  /** Makes the best change to the devices, if any helps, and returns its price. */
  private moveDevice(tree: Decision, now: Price, repair: Repair): Price | null {
    const { problem } = this.run;
    let best = now;
    for (const moved of deviceMoves(problem, tree)) {
      const price = this.priceOf(problem.space.admit(moved), best);
      if (!price || !isBetter(price, best, repair)) continue;
      best = price;
      tree.placed.set(moved.placed);
    }
    if (best === now) return null;
    this.finder.standAt(tree);
    return best;
  }

  /** Parts each open branch where that helps most, and returns the price if anything changed. */
  private *moveEnds(tree: Decision, now: Price, repair: Repair): Generator<null, Price | null> {
    const { space } = this.run.problem;
    let best = now;
    for (const e of space.repartable(space.admit(tree))) {
      for (const way of space.partings.get(e) ?? []) {
        const state = space.admit({ ...tree, parted: tree.parted.with(e, way) });
        const price = way === tree.parted[e] ? null : this.priceOf(state, best);
        if (price && isBetter(price, best, repair)) [best, tree.parted[e]] = [price, way];
      }
      yield* this.breathe();
    }
    return best === now ? null : best;
  }

  private switchOffDeadEnds(from: Decision, now: Price, repair: Repair): Decision {
    const { network, space } = this.run.problem;
    let [state, best] = [from, now];
    for (const e of space.deadEndSwitches(from)) {
      for (const way of space.partings.get(e) ?? [network.parted[e]]) {
        const next = space.admit({
          ...state,
          closed: state.closed.with(e, 0),
          parted: state.parted.with(e, way),
        });
        const price = this.priceOf(next, best);
        if (price && isBetter(price, best, repair)) [state, best] = [next, price];
      }
    }
    return state;
  }

  /** Makes the first move on a tie's loop that helps, and returns its price. */
  private *exchange(
    tree: Decision,
    tie: number,
    now: Price,
    breadth: number,
    repair: Repair,
  ): Generator<null, Price | null> {
    const { network, space } = this.run.problem;
    const { closed, parted } = tree;
    let tried = 0;
    for (const { branch, change } of this.finder.movesOf(tie)) {
      const promising = change < -1e-15;
      if (!promising && tried >= breadth) break;
      [closed[tie], closed[branch]] = [1, 0];
      let counted = false;
      for (const way of space.partings.get(branch) ?? [network.parted[branch]]) {
        parted[branch] = way;
        const price = this.priceOf(space.admit(tree), now);
        counted ||= price !== null;
        // Among states without a solution, only the lossless estimate shows the way out.
        const lost = now.breach === Infinity && promising && !this.finder.solved;
        if (price && (lost || isBetter(price, now, repair))) {
          this.finder.standAt(tree);
          return { ...price };
        }
      }
      if (counted) tried++;
      [closed[tie], closed[branch]] = [0, 1];
      yield* this.breathe();
    }
    return null;
  }
}

/** The squared currents with every switch closed; null where that has no solution, or too many loops to be worth it. */
function meshedCurrents(space: SwitchSpace, loading: Loading): Float64Array | null {
  const { network } = space;
  if (network.branchCount - network.busCount > MOST_MESHED_LOOPS) return null;
  // Power that circulates between sources out of phase says nothing about where to open.
  const inPhase = { ...network, angles: network.angles.map(() => 0) };
  return (
    new PowerFlow(inPhase).setTopology(decisionOf(network, allClosed(space))).solve(loading)?.ell ?? null
  );
}

function isBetter(price: Price, than: Price, repair: Repair): boolean {
  if (price.partial) return false;
  if (price[repair] !== than[repair]) return price[repair] < than[repair] * (1 - 1e-9);
  return price.objectiveKw < than.objectiveKw - 1e-9;
}
