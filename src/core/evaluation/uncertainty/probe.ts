import type { Loading } from '../../model/loading';
import type { Decision } from '../../model/decision';
import { violationOf } from '../limits/violations';
import { Multipliers } from '../../powerflow/radial';
import { readingAt } from '../../powerflow/readings';
import type { Slave } from '../slave/slave';
import type { BudgetSet } from './budget-set';
import { aim } from './output';
import type { FlowOutput } from './output';

/** Solves one radial topology at points of a budget set, and remembers the worst that it has seen. */
export class Probe {
  readonly set: BudgetSet;
  readonly slave: Slave;
  readonly multipliers: Multipliers;
  /** The highest loss seen, and where. */
  loss = -Infinity;
  worst: Float64Array;
  /** The point seen that breaks a limit most. A point without a solution has an infinite violation. */
  failure: { z: Float64Array; largestViolation: number; totalViolation: number } | null = null;
  private readonly scratch: Loading;

  constructor(set: BudgetSet, slave: Slave) {
    this.set = set;
    this.slave = slave;
    this.multipliers = new Multipliers(slave.network.busCount);
    this.worst = this.origin();
    this.scratch = set.at(this.worst);
  }

  origin(): Float64Array {
    return new Float64Array(this.set.axes.length);
  }

  takeUp(decision: Decision): void {
    this.slave.setTopology(decision);
    this.loss = -Infinity;
    this.worst = this.origin();
    this.failure = null;
  }

  /** Solves at a point of the set. False if there is no solution. */
  visit(z: Float64Array): boolean {
    const point = this.slave.solve(this.set.write(z, this.scratch));
    const { largest, total } = point
      ? violationOf(this.slave.network, point)
      : { largest: Infinity, total: Infinity };
    if (largest > (this.failure?.largestViolation ?? 0))
      this.failure = { z: z.slice(), largestViolation: largest, totalViolation: total };
    if (point && point.loss > this.loss) [this.loss, this.worst] = [point.loss, z.slice()];
    return point !== null;
  }

  /** Solves at a point that may lie outside the set, and so draws no conclusion from it. */
  glance(z: Float64Array): boolean {
    return this.slave.solve(this.set.write(z, this.scratch)) !== null;
  }

  /** At the last solution, as is `slopes`. */
  value({ of, node, sign }: FlowOutput): number {
    const { radial, tree } = this.slave;
    if (typeof of === 'object') return readingAt(of, tree, radial, node);
    return of === 'loss' ? radial.loss(tree) : sign * radial[of][node];
  }

  /** The gradient by axis. It leaves the quantity's multipliers in `multipliers`. */
  slopes(quantity: FlowOutput): Float64Array {
    const { radial, tree, forest } = this.slave;
    radial.differentiate(tree, aim(quantity, tree, radial, this.multipliers));
    const { lambda, mu } = this.multipliers;
    const slopes = this.origin();
    for (let a = 0; a < slopes.length; a++) {
      const { bus, dp, dq } = this.set.axes[a];
      slopes[a] = lambda[forest.position[bus]] * dp + mu[forest.position[bus]] * dq;
    }
    return slopes;
  }

  /** Steps from vertex to vertex along the gradient, to a local peak. */
  climb(quantity: FlowOutput, from: Float64Array = this.origin()): void {
    let [z, reached] = [from, -Infinity];
    while (this.visit(z) && this.value(quantity) > reached + 1e-13) {
      reached = this.value(quantity);
      const next = this.set.steepest(this.slopes(quantity));
      if (next.every((value, a) => value === z[a])) return;
      z = next;
    }
  }
}
