/** The AC power flow of one state in one step, balanced or by phase. */
import { violationOf } from '../../evaluation/limits/violations';
import { LOSS } from '../../evaluation/objective';
import { PhasePricer } from '../../evaluation/phases/pricer';
import { Slave } from '../../evaluation/slave/slave';
import type { Decision } from '../../model/decision';
import type { Loading } from '../../model/loading';
import type { ScheduleTask } from './task';

export interface Gauged {
  /** NaN where the flow has no solution. */
  readonly lossKw: number;
  readonly keepsLimits: boolean;
  /** Where the flow is inconclusive: a true lower bound on the loss, which is Infinity if the limits cannot be kept. */
  readonly floorKw?: number;
}

export interface Gauge {
  /** What one flow costs, counted in buses of a balanced one. */
  readonly work: number;
  readonly at: (decision: Decision) => (loading: Loading) => Gauged;
}

/** Beside a bus of a balanced power flow. */
const WORK_EACH = { node: 10, dispatchedBus: 15 };

export function gaugeOf(task: ScheduleTask): Gauge {
  return task.problem.network.case.circuit ? phaseGauge(task) : balancedGauge(task);
}

function balancedGauge({ problem: { network } }: ScheduleTask): Gauge {
  const slave = new Slave(network);
  function read(loading: Loading): Gauged {
    const point = slave.solve(loading);
    const lossKw = point ? LOSS.of(point) : NaN;
    const keepsLimits = point !== null && violationOf(network, point).largest === 0;
    if (point && !point.dispatch) return { lossKw, keepsLimits };
    return { lossKw, keepsLimits, floorKw: LOSS.atLeast(slave, loading, point) };
  }
  return {
    work: network.busCount * (network.controls.length > 0 ? WORK_EACH.dispatchedBus : 1),
    at(decision) {
      slave.setTopology(decision);
      return read;
    },
  };
}

function phaseGauge({ problem: { network, loadings }, rules }: ScheduleTask): Gauge {
  const pricer = new PhasePricer(network, loadings, rules);
  function read(loading: Loading): Gauged {
    const point = pricer.solve(loading);
    if (point) return { lossKw: point.lossKw, keepsLimits: pricer.violationsOf(loading, point).length === 0 };
    const isRuledOut = pricer.backwards().length > 0 || pricer.dropsPhase();
    return { lossKw: NaN, keepsLimits: false, floorKw: isRuledOut ? Infinity : 0 };
  }
  return {
    work: pricer.flow.nodes.count * WORK_EACH.node,
    at(decision) {
      pricer.setTopology(decision);
      return read;
    },
  };
}
