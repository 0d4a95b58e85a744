import type { Solver } from '../../../lp/solver';
import type { Decision } from '../../../model/decision';
import { violationsOf } from '../../../evaluation/limits/violations';
import { Slave } from '../../../evaluation/slave/slave';
import type { Evaluation } from '../../../evaluation/evaluator';
import type { Run } from '../../../run/run';
import { ScenarioGroups } from './scenario-groups';
import { FlowRelaxation } from './flow-relaxation';
import type { Master, Refinement } from './master';
import type { Modes } from '../sections/modes';
import type { Relaxation, Relaxed } from './relaxation';
import type { Allowed } from '../sections/modes';
import type { Units } from '../model/units';

/** The search below a node costs about this many power flows, times the square of the number of flow models. */
const FLOWS_PER_NODE = 4000;

/** The usual master: a flow model for each group of scenarios, with more groups as the search needs them. */
export class FlowMaster implements Master, Refinement {
  readonly refinement = this;
  readonly effort = {
    root: { leastRounds: 2, mostRounds: 60, gain: 0.05, slack: 0.3 },
    inner: { leastRounds: 1, mostRounds: 8, gain: 0.4, slack: 0.4 },
  };
  private readonly grouping: ScenarioGroups;
  private readonly slave: Slave;
  private readonly highestSource: number;
  private readonly build: () => FlowRelaxation;
  private model: FlowRelaxation;
  private withUpperCuts: boolean;
  private allowed: Allowed;

  constructor(run: Run, solver: Solver, modes: Modes, units: Units) {
    this.grouping = new ScenarioGroups(run.problem, run.incumbents.best ?? run.incumbents.closest);
    this.allowed = modes.everything();
    this.highestSource = Math.max(...modes.network.sources.map((i) => modes.network.hi[i]));
    this.slave = new Slave(modes.network);
    this.withUpperCuts =
      !run.incumbents.best &&
      run.incumbents.closest !== null &&
      this.wasteWouldHelp(run.incumbents.closest.decision, run.incumbents.closest);
    this.build = () => {
      const setting = {
        units,
        withUpperCuts: this.withUpperCuts,
        allowed: this.allowed,
        around: (run.incumbents.best ?? run.incumbents.closest)?.decision,
      };
      return new FlowRelaxation(solver, run.problem, modes, setting, this.grouping.groups);
    };
    this.model = this.build();
  }

  get lp(): Relaxation {
    return this.model.lp;
  }

  get rounds(): number {
    return this.grouping.groups.length;
  }

  /** With a flow model for every scenario, small nodes close at once. With groups, near ties cannot be told apart. */
  get listable(): number {
    const { groups } = this.grouping;
    const members = groups.reduce((sum, group) => sum + group.members.length, 0);
    return members > groups.length ? (FLOWS_PER_NODE * groups.length ** 2) / members : 0;
  }

  get headroom(): number {
    const rooms = this.model.flowModels.flatMap(({ feeds, bounds }) =>
      feeds.map(({ piece, likely }) =>
        Math.max(0, bounds.hi[piece.junction] - Math.max(likely.v, this.highestSource)),
      ),
    );
    return rooms.reduce((sum, room) => sum + room, 0) / (rooms.length || 1);
  }

  cut(relaxed: Relaxed, toleranceKw: number): number {
    return this.model.cut(relaxed, toleranceKw);
  }

  reconsider(
    decision: Decision,
    evaluation: Evaluation,
    cutoffKw: number,
  ): 'can-cut' | 'gives-up' | 'renews' {
    if (!this.withUpperCuts && this.wasteWouldHelp(decision, evaluation)) this.withUpperCuts = true;
    else if (!this.grouping.overlooks(decision, cutoffKw)) return 'can-cut';
    else if (!this.grouping.refine(decision, evaluation)) return 'gives-up';
    this.renew();
    return 'renews';
  }

  narrow(allowed: Allowed): void {
    this.allowed = allowed.slice();
    this.renew();
  }

  dispose(): void {
    this.lp.dispose();
  }

  private renew(): void {
    const old = this.model;
    this.model = this.build();
    old.lp.dispose();
  }

  /** Whether a topology breaks a limit that more loss would cure. */
  private wasteWouldHelp(decision: Decision, { largestViolation, critical }: Evaluation): boolean {
    const point = largestViolation > 0 ? this.slave.setTopology(decision).solve(critical) : null;
    return (
      point !== null &&
      violationsOf(this.slave.network, point).some(({ kind }) => ['vmax', 'pmin', 'qmin'].includes(kind))
    );
  }
}
