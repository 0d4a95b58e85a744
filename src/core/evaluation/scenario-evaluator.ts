import { CurrentEstimates } from './exchange-estimates';
import type { SwitchSpace } from '../topology/space';
import { meanLoading } from '../model/loading';
import type { Network } from '../model/network';
import type { Objective } from './objective';
import { placementsOf } from '../model/devices';
import { stateOf } from '../model/ids';
import type { Decision } from '../model/decision';
import { energyOf, notableOf } from './steps/digest';
import { summarise } from './slave/summary';
import { violationOf } from './limits/violations';
import { Slave } from './slave/slave';
import { unsolved } from './evaluator';
import type { DescribedState, ExchangeEstimates, Evaluator, Evaluation } from './evaluator';
import { costKw, joinKw } from './objective';

/** Evaluates a topology over a list of scenarios. */
export class ScenarioEvaluator implements Evaluator {
  private readonly objective: Objective;
  private readonly slave: Slave;
  /** The scenario that decided the last evaluation comes first, since it is likely to decide the next. */
  private readonly order: number[];

  constructor(network: Network, objective: Objective) {
    this.objective = objective;
    this.slave = new Slave(network);
    this.order = [...objective.loadings.keys()];
  }

  evaluate(decision: Decision, enoughKw: number): Evaluation {
    const { quantity, loadings, combination } = this.objective;
    const { network } = this.slave;
    const { order } = this;
    this.slave.setTopology(decision);
    let [objectiveKw, largestViolation, totalViolation, highestKw, critical, done] = [
      0,
      0,
      0,
      -Infinity,
      0,
      0,
    ];
    let floorKw: number | undefined;
    while (
      done < order.length &&
      !(enoughKw < Infinity && (largestViolation > 0 || objectiveKw >= enoughKw))
    ) {
      const s = order[done];
      const point = this.slave.solve(loadings[s]);
      if (!point) return unsolved(loadings[this.promote(done)]);
      const kw = costKw(combination, s, quantity.of(point));
      const { largest, total } = violationOf(network, point);
      if (largest > largestViolation || (largestViolation === 0 && kw > highestKw))
        [critical, highestKw] = [done, kw];
      objectiveKw = joinKw(combination, objectiveKw, kw);
      largestViolation = Math.max(largestViolation, largest);
      totalViolation += total;
      if (point.dispatch)
        floorKw = joinKw(combination, floorKw ?? 0, this.floorKw(s, quantity.certified?.(point) ?? 0));
      done++;
    }
    return {
      objectiveKw,
      largestViolation,
      totalViolation,
      critical: loadings[this.promote(critical)],
      floorKw,
      partial: done < order.length,
    };
  }

  lowerBoundKw(decision: Decision): number {
    const { quantity, loadings, combination } = this.objective;
    const { network } = this.slave;
    const { slave } = this;
    slave.setTopology(decision);
    let boundKw = 0;
    for (const [s, loading] of loadings.entries()) {
      const point = slave.solve(loading);
      const isExact = point !== null && !point.dispatch;
      const exact = (): number =>
        point && violationOf(network, point).largest === 0 ? quantity.of(point) : Infinity;
      boundKw = joinKw(
        combination,
        boundKw,
        this.floorKw(s, isExact ? exact() : quantity.atLeast(slave, loading, point)),
      );
    }
    return boundKw;
  }

  report(decision: Decision, { objectiveKw }: Evaluation): DescribedState {
    const [{ network }, { loadings }] = [this.slave, this.objective];
    this.slave.setTopology(decision);
    const scenarios = loadings.map((loading) => summarise(network, loading.name, this.slave.solve(loading)));
    return {
      ...stateOf(network, decision),
      objectiveKw,
      scenarios: notableOf(loadings, scenarios),
      ...energyOf(loadings, scenarios),
      ...placementsOf(network, decision),
    };
  }

  estimates(space: SwitchSpace): ExchangeEstimates {
    const { loadings, combination } = this.objective;
    return new CurrentEstimates(
      space,
      meanLoading(loadings, combination.kind === 'sum' ? combination.weights : undefined),
    );
  }

  /** What a bound in one scenario brings to the objective. Infeasible is infeasible at any weight. */
  private floorKw(s: number, boundKw: number): number {
    return boundKw === Infinity ? boundKw : costKw(this.objective.combination, s, boundKw);
  }

  /** Moves the scenario at a place in the order to the front, and returns it. */
  private promote(place: number): number {
    const s = this.order[place];
    this.order.copyWithin(1, 0, place)[0] = s;
    return s;
  }
}
