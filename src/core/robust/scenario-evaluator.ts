import { placementsOf } from '../model/devices';
import { stateOf } from '../model/ids';
import { BASE_KVA } from '../model/per-unit';
import type { Decision } from '../model/decision';
import { summarise } from '../powerflow/flow';
import { breachOf } from '../powerflow/limits';
import { Slave } from '../powerflow/slave';
import { unsolved } from '../run/evaluate';
import type { Evaluator, Price } from '../run/evaluate';
import type { Priced } from '../run/events';
import type { Problem } from '../run/problem';
import { costKw, joinKw } from './objective';

/** Prices a topology over a list of scenarios. */
export class ScenarioEvaluator implements Evaluator {
  private readonly problem: Problem;
  private readonly slave: Slave;
  /** The scenario that decided the last price comes first, since it is likely to decide the next. */
  private readonly order: number[];

  constructor(problem: Problem) {
    this.problem = problem;
    this.slave = new Slave(problem.network);
    this.order = [...problem.loadings.keys()];
  }

  price(decision: Decision, enoughKw: number): Price {
    const { network, loadings, objective } = this.problem;
    const { order } = this;
    this.slave.setTopology(decision);
    let [objectiveKw, breach, strain, highestKw, critical, done] = [0, 0, 0, -Infinity, 0, 0];
    let floorKw: number | undefined;
    while (done < order.length && !(enoughKw < Infinity && (breach > 0 || objectiveKw >= enoughKw))) {
      const s = order[done];
      const point = this.slave.solve(loadings[s]);
      if (!point) return unsolved(loadings[this.promote(done)]);
      const kw = costKw(objective, s, point.loss * BASE_KVA);
      const { worst, total } = breachOf(network, point);
      if (worst > breach || (breach === 0 && kw > highestKw)) [critical, highestKw] = [done, kw];
      objectiveKw = joinKw(objective, objectiveKw, kw);
      breach = Math.max(breach, worst);
      strain += total;
      if (point.dispatch) floorKw = joinKw(objective, floorKw ?? 0, this.floorKw(s, point.dispatch.floor));
      done++;
    }
    return {
      objectiveKw,
      breach,
      strain,
      critical: loadings[this.promote(critical)],
      floorKw,
      partial: done < order.length,
    };
  }

  atLeastKw(decision: Decision): number {
    const { network, loadings, objective } = this.problem;
    const { slave } = this;
    slave.setTopology(decision);
    let boundKw = 0;
    for (const [s, loading] of loadings.entries()) {
      const point = slave.solve(loading);
      const settled =
        point && !point.dispatch && (breachOf(network, point).worst > 0 ? Infinity : point.loss);
      const loss =
        typeof settled === 'number'
          ? settled
          : Math.max(point?.dispatch?.floor ?? 0, slave.lossAtLeast(loading));
      boundKw = joinKw(objective, boundKw, this.floorKw(s, loss));
    }
    return boundKw;
  }

  report(decision: Decision, { objectiveKw }: Price): Priced {
    const { network, loadings } = this.problem;
    this.slave.setTopology(decision);
    const scenarios = loadings.map((loading) => summarise(network, loading.name, this.slave.solve(loading)));
    return { ...stateOf(network, decision), objectiveKw, scenarios, ...placementsOf(network, decision) };
  }

  /** What a bound on a scenario's loss brings to the objective. Infeasible is infeasible at any weight. */
  private floorKw(s: number, loss: number): number {
    return loss === Infinity ? loss : costKw(this.problem.objective, s, Math.max(0, loss) * BASE_KVA);
  }

  /** Moves the scenario at a place in the order to the front, and returns it. */
  private promote(place: number): number {
    const s = this.order[place];
    this.order.copyWithin(1, 0, place)[0] = s;
    return s;
  }
}
