import { withPlacements } from '../../model/devices';
import { openIndices } from '../../model/ids';
import { meanLoading } from '../../model/loading';
import type { Closed } from '../../model/network';
import { PowerFlow } from '../../powerflow/power-flow';
import type { Price } from '../../run/evaluate';
import { withinReach } from '../../run/problem';
import type { Run } from '../../run/run';
import { allClosed, spanningTree } from '../../topology/freedom';
import { deviceMoves } from './device-moves';
import { MoveFinder } from './moves';

/** Which measure of broken limits a descent brings down before it looks at the loss. */
export type Repair = 'strain' | 'breach';

/** Power flows between two yields, counted in buses. */
const WORK_BETWEEN_YIELDS = 50_000;

/** Branch exchange: close a tie, open another branch of its loop, and keep the change if the AC power flow agrees. */
export class Descent {
  private readonly run: Run;
  private readonly finder: MoveFinder;
  private work = 0;

  constructor(run: Run) {
    const { network, free, loadings, objective } = run.problem;
    this.run = run;
    this.finder = new MoveFinder(
      network,
      free,
      meanLoading(loadings, objective.kind === 'sum' ? objective.weights : undefined),
    );
  }

  /** Radial states to start from: the one nearest the start asked for, and one that follows the meshed currents. */
  starts(): Closed[] {
    const { problem } = this.run;
    const { network, free, start, loadings } = problem;
    const ell = new PowerFlow(network)
      .setTopology(allClosed(network, free))
      .solve(meanLoading(loadings))?.ell;
    const current = (e: number): number => (ell ? ell[e] / (1 + ell[e]) : 1 / (2 + network.r[e]));
    const near = (state: Closed): Closed => spanningTree(network, free, (e) => state[e] + current(e));
    const trees = [near(start ?? network.today), spanningTree(network, free, current)];
    const allowed = trees.filter((tree) => withinReach(problem, tree));
    return (allowed.length > 0 ? allowed : [near(network.today)]).map((tree) =>
      withPlacements(network, tree, start),
    );
  }

  /**
   * Improves a radial state in place until no move helps, yielding true after each that does and false now and
   * then. On each loop it prices every move estimated to gain, and at the end the `breadth` most promising.
   */
  *improve(closed: Closed, breadth: number, repair: Repair = 'strain'): Generator<boolean, Price> {
    const { free } = this.run.problem;
    let price = this.run.evaluate(closed, Infinity);
    this.finder.standAt(closed);
    for (let wide = false; ;) {
      const before = price;
      const ties = openIndices(closed)
        .filter((tie) => free[tie])
        .map((tie) => ({ tie, change: this.finder.movesOf(tie)[0]?.change ?? Infinity }))
        .filter(({ change }) => wide || change < 0)
        .toSorted((a, b) => a.change - b.change);
      for (const { tie } of ties) {
        const better = this.exchange(closed, tie, price, wide ? breadth : 0, repair);
        price = better ?? price;
        if (better || this.work > WORK_BETWEEN_YIELDS) {
          this.work = 0;
          yield better !== null;
        }
      }
      const replaced = this.moveDevice(closed, price, repair);
      price = replaced ?? price;
      if (replaced) yield true;
      if (price !== before) wide = false;
      else if (wide || breadth === 0) return price;
      else wide = true;
    }
  }

  /** Makes the best change to the devices, if any helps, and returns its price. */
  private moveDevice(closed: Closed, now: Price, repair: Repair): Price | null {
    let best = now;
    for (const moved of deviceMoves(this.run.problem, closed)) {
      const price = this.run.evaluate(moved, best.breach > 0 ? Infinity : best.objectiveKw);
      if (!isBetter(price, best, repair)) continue;
      best = price;
      closed.set(moved);
    }
    if (best === now) return null;
    this.finder.standAt(closed);
    return best;
  }

  /** Makes the first move on a tie's loop that helps, and returns its price. */
  private exchange(closed: Closed, tie: number, now: Price, breadth: number, repair: Repair): Price | null {
    const { problem } = this.run;
    let tried = 0;
    for (const { branch, change } of this.finder.movesOf(tie)) {
      const promising = change < -1e-15;
      if (!promising && tried >= breadth) break;
      [closed[tie], closed[branch]] = [1, 0];
      if (withinReach(problem, closed)) {
        tried++;
        this.work += problem.network.busCount * problem.loadings.length;
        const price = this.run.evaluate(closed, now.breach > 0 ? Infinity : now.objectiveKw);
        // Among states without a solution, only the lossless estimate shows the way out.
        const lost = now.breach === Infinity && promising && !this.finder.solved;
        if (lost || isBetter(price, now, repair)) {
          this.finder.standAt(closed);
          return { ...price };
        }
      }
      [closed[tie], closed[branch]] = [0, 1];
    }
    return null;
  }
}

function isBetter(price: Price, than: Price, repair: Repair): boolean {
  if (price.partial) return false;
  if (price[repair] !== than[repair]) return price[repair] < than[repair] * (1 - 1e-9);
  return price.objectiveKw < than.objectiveKw - 1e-9;
}
