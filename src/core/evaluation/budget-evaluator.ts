import { CurrentEstimates } from './exchange-estimates';
import type { SwitchSpace } from '../topology/space';
import { stateOf } from '../model/ids';
import { BASE_KVA } from '../model/per-unit';
import type { Loading } from '../model/loading';
import type { Decision } from '../model/decision';
import type { Network } from '../model/network';
import { summarise } from './slave/summary';
import { Slave } from './slave/slave';
import { unsolved } from './evaluator';
import type { DescribedState, ExchangeEstimates, Evaluator, Evaluation } from './evaluator';
import type { BudgetPoint, BudgetSet } from './uncertainty/budget-set';
import { Probe } from './uncertainty/probe';
import { LOSS_OUTPUT } from './uncertainty/output';
import { searchWorstCase } from './uncertainty/worst-case';

/** Evaluates a topology at its worst over a budget set. */
export class BudgetEvaluator implements Evaluator {
  private readonly probe: Probe;

  constructor(network: Network, set: BudgetSet) {
    this.probe = new Probe(set, new Slave(network));
  }

  /** Climbing finds a bad point quickly, and that is enough to turn most topologies down. */
  evaluate(decision: Decision, enoughKw: number): Evaluation {
    const { probe } = this;
    probe.takeUp(decision);
    probe.climb(LOSS_OUTPUT);
    const partial = probe.loss * BASE_KVA >= enoughKw;
    const inexact = partial ? null : searchWorstCase(probe);
    const { failure } = probe;
    const critical = probe.set.at(failure?.z ?? probe.worst);
    if (failure?.largestViolation === Infinity) return unsolved(critical);
    const { largestViolation = 0, totalViolation = 0 } = failure ?? {};
    return {
      objectiveKw: probe.loss * BASE_KVA,
      largestViolation,
      totalViolation,
      critical,
      partial,
      ...(inexact && { inexact }),
    };
  }

  lowerBoundKw(decision: Decision, { critical }: Evaluation): number {
    return this.probe.slave.setTopology(decision).lossAtLeast(critical) * BASE_KVA;
  }

  estimates(space: SwitchSpace): ExchangeEstimates {
    return new CurrentEstimates(space, this.probe.set.nominal);
  }

  report(decision: Decision, { objectiveKw, critical }: Evaluation): DescribedState {
    const { set, slave } = this.probe;
    const { network } = slave.setTopology(decision);
    const summary = (name: string, loading: Loading): DescribedState['scenarios'][number] =>
      summarise(network, name, slave.solve(loading));
    return {
      ...stateOf(network, decision),
      objectiveKw,
      scenarios: [summary(set.nominal.name, set.nominal)],
      // A state that was not evaluated has no worst point.
      ...('z' in critical && {
        worstPoint: {
          ...summary(set.nominal.name, critical),
          buses: set.describe((critical as BudgetPoint).z),
        },
      }),
    };
  }
}
