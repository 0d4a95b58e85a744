import { BASE_KVA, openOf } from '../model/network';
import type { Closed, Loading } from '../model/network';
import { summarise } from '../powerflow/flow';
import { breachOf } from '../powerflow/limits';
import { lossAtLeast } from '../powerflow/refute';
import { Slave } from '../powerflow/slave';
import type { Priced } from './events';
import type { Problem } from './problem';

/** A radial topology's worth over all scenarios. */
export interface Price {
  /** Infinity where a power flow has no solution. */
  readonly objectiveKw: number;
  /** The largest excess over a limit: 0 if it is feasible, Infinity where a power flow has no solution. */
  readonly breach: number;
  /** The sum of all such excesses, which is the better guide towards feasibility. */
  readonly strain: number;
}

/** Prices radial topologies by the AC power flow. */
export class Evaluator {
  readonly slave: Slave;
  private readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
    this.slave = new Slave(problem.network);
  }

  price(closed: Closed): Price {
    const { network, loadings } = this.problem;
    this.slave.setTopology(closed);
    let objectiveKw = 0;
    let [breach, strain] = [0, 0];
    for (const loading of loadings) {
      const point = this.slave.solve(loading);
      if (!point) return { objectiveKw: Infinity, breach: Infinity, strain: Infinity };
      objectiveKw += point.loss * BASE_KVA;
      const { worst, total } = breachOf(network, point);
      breach = Math.max(breach, worst);
      strain += total;
    }
    return { objectiveKw, breach, strain };
  }

  /** The first scenario in which a topology breaks a limit or has no solution. */
  failingIn(closed: Closed): Loading | undefined {
    const { network, loadings } = this.problem;
    this.slave.setTopology(closed);
    return loadings.find((loading) => {
      const point = this.slave.solve(loading);
      return !point || breachOf(network, point).worst > 0;
    });
  }

  /** A true lower bound on the objective of a topology where Newton fails; Infinity if it is infeasible. */
  atLeastKw(closed: Closed): number {
    const { network, loadings } = this.problem;
    const { slave } = this;
    slave.setTopology(closed);
    let bound = 0;
    for (const loading of loadings) {
      const point = slave.solve(loading);
      if (point && breachOf(network, point).worst > 0) return Infinity;
      bound += (point ? point.loss : lossAtLeast(slave.tree)) * BASE_KVA;
    }
    return bound;
  }

  report(closed: Closed, objectiveKw: number): Priced {
    const { network, loadings } = this.problem;
    this.slave.setTopology(closed);
    return {
      open: openOf(network, closed),
      objectiveKw,
      scenarios: loadings.map((loading) => summarise(network, loading.name, this.slave.solve(loading))),
    };
  }
}
