import { stateOf } from '../model/ids';
import { BASE_KVA } from '../model/per-unit';
import type { Loading } from '../model/loading';
import type { Decision } from '../model/decision';
import type { Network } from '../model/network';
import { summarise } from '../powerflow/flow';
import { Slave } from '../powerflow/slave';
import { unsolved } from '../run/evaluate';
import type { Evaluator, Price } from '../run/evaluate';
import type { Priced } from '../run/events';
import type { BudgetPoint, BudgetSet } from './budget-set';
import { Probe } from './probe';
import { LOSS } from './quantity';
import { searchWorstCase } from './worst-case';

/** Prices a topology at its worst over a budget set. */
export class BudgetEvaluator implements Evaluator {
  private readonly probe: Probe;

  constructor(network: Network, set: BudgetSet) {
    this.probe = new Probe(set, new Slave(network));
  }

  /** Climbing finds a bad point quickly, and that is enough to turn most topologies down. */
  price(decision: Decision, enoughKw: number): Price {
    const { probe } = this;
    probe.takeUp(decision);
    probe.climb(LOSS);
    const partial = probe.loss * BASE_KVA >= enoughKw;
    const inexact = partial ? null : searchWorstCase(probe);
    const { failure } = probe;
    const critical = probe.set.at(failure?.z ?? probe.worst);
    if (failure?.breach === Infinity) return unsolved(critical);
    const { breach = 0, strain = 0 } = failure ?? {};
    return {
      objectiveKw: probe.loss * BASE_KVA,
      breach,
      strain,
      critical,
      partial,
      ...(inexact && { inexact }),
    };
  }

  atLeastKw(decision: Decision, { critical }: Price): number {
    return this.probe.slave.setTopology(decision).lossAtLeast(critical) * BASE_KVA;
  }

  report(decision: Decision, { objectiveKw, critical }: Price): Priced {
    const { set, slave } = this.probe;
    const { network } = slave.setTopology(decision);
    const summary = (name: string, loading: Loading): Priced['scenarios'][number] =>
      summarise(network, name, slave.solve(loading));
    return {
      ...stateOf(network, decision),
      objectiveKw,
      scenarios: [summary(set.nominal.name, set.nominal)],
      worstPoint: {
        ...summary(set.nominal.name, critical),
        buses: set.describe((critical as BudgetPoint).z),
      },
    };
  }
}
