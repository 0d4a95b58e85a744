import { sumRow } from '../../lp/solver';
import type { Column, Model, Row, Solver } from '../../lp/solver';
import { openIndices } from '../../model/ids';
import type { Closed, Network } from '../../model/network';
import type { Problem } from '../../run/problem';
import { simpleCycles } from '../../topology/cycles';
import { Forest } from '../../topology/forest';
import { allClosed, onLoops, spanningTree } from '../../topology/freedom';
import type { SwitchSpace } from '../../topology/space';

/** The column `alpha` ≥ constantKw + Σ slopesKw[e] · x_e, where x_e is 1 for a closed branch. */
export interface SwitchCut {
  readonly alpha: number;
  readonly constantKw: number;
  readonly slopesKw: Float64Array;
}

export interface Proposal {
  readonly closed: Closed;
  readonly alphaKw: number;
  /** The switches, and then each α. */
  readonly values: Float64Array;
}

/** A master over the switches alone: the radial topology with the least sum of α ≥ 0 that the cuts allow. */
export class SwitchMaster {
  /** The cycles that it starts with. */
  readonly cycles: readonly (readonly number[])[];
  private readonly network: Network;
  private readonly space: SwitchSpace;
  private readonly model: Model;
  private readonly forest: Forest;

  constructor(solver: Solver, { network, space, maxSwitchings }: Problem, free: Uint8Array, alphas: number) {
    this.network = network;
    this.space = space;
    this.forest = new Forest(network);
    const meshed = allClosed(space);
    const looped = onLoops(network, this.forest.walk(meshed));
    const switches = [...meshed].map((most, e): Column => {
      const lower = free[e] && looped[e] ? 0 : most;
      return { cost: 0, lower, upper: most, integer: true };
    });
    const closedCount = spanningTree(space, () => 0).reduce((sum, closed) => sum + closed, 0);
    this.cycles = simpleCycles(network, meshed);
    this.model = solver.create(
      [...switches, ...Array.from({ length: alphas }, () => ({ cost: 1, lower: 0, upper: Infinity }))],
      [...this.cycles.map(oneOpen), sumRow([...meshed.keys()], closedCount, closedCount)],
    );
    // A tree closes switches to spare buses that its state leaves open, so there the cap is left to the slave.
    if (maxSwitchings === Infinity || space.darkens) return;
    const closedToday = [...meshed.keys()].filter((e) => network.today[e]);
    const mostOpenings = Math.floor((maxSwitchings + closedToday.length - closedCount) / 2);
    this.model.addRows([sumRow(closedToday, closedToday.length - mostOpenings, Infinity)]);
  }

  /** Null when no topology is left. */
  propose(secondsLeft: () => number): Proposal | 'time-limit' | null {
    for (;;) {
      const outcome = this.model.solve({ seconds: secondsLeft() });
      if (outcome.status === 'failed' && secondsLeft() < 0.05) return 'time-limit';
      if (outcome.status === 'failed') throw new Error('HiGHS could not solve the master');
      if (outcome.status !== 'optimal') return null;
      const closed = Uint8Array.from(outcome.values.subarray(0, this.network.branchCount), Math.round);
      if (this.forest.walk(closed).radial)
        return { closed, alphaKw: outcome.objective, values: outcome.values };
      this.model.addRows(this.cyclesOf(closed).map(oneOpen));
    }
  }

  addCut({ alpha, constantKw, slopesKw }: SwitchCut): void {
    const columns = [...slopesKw.keys()].filter((e) => slopesKw[e] !== 0);
    const values = columns.map((e) => -slopesKw[e]);
    this.model.addRows([
      {
        columns: [...columns, this.network.branchCount + alpha],
        values: [...values, 1],
        lower: constantKw,
        upper: Infinity,
      },
    ]);
  }

  /** Rules out one topology: at least one of its open branches must close. */
  exclude(closed: Closed): void {
    this.model.addRows([sumRow(openIndices(closed), 1, Infinity)]);
  }

  dispose(): void {
    this.model.dispose();
  }

  /** The loops that a state closes, those cut off from every source included. */
  private cyclesOf(closed: Closed): number[][] {
    const tree = spanningTree(this.space, (e) => closed[e]);
    this.forest.walk(tree);
    return [...closed.keys()].filter((e) => closed[e] > tree[e]).map((e) => this.forest.loopOf(e));
  }
}

function oneOpen(cycle: readonly number[]): Row {
  return sumRow(cycle, -Infinity, cycle.length - 1);
}
