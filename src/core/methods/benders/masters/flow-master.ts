import type { Solver } from '../../../lp/solver';
import type { Decision } from '../../../model/decision';
import { violationsOf } from '../../../evaluation/limits/violations';
import { flowsToReject } from '../../../evaluation/step-screen';
import { Slave } from '../../../evaluation/slave/slave';
import type { Evaluation } from '../../../evaluation/evaluator';
import type { Run } from '../../../run/run';
import { ScenarioGroups } from './scenario-groups';
import { FlowRelaxation } from './flow-relaxation';
import type { ModelWatcher } from './flow-relaxation';
import type { Master, Refinement } from './master';
import type { Modes } from '../sections/modes';
import type { Relaxation, Relaxed } from './relaxation';
import type { Allowed } from '../sections/modes';
import type { PartScope } from '../model/scope';
import type { Units } from '../model/units';

/** The search below a node costs about this many power flows, times the square of the number of flow models. */
const FLOWS_PER_NODE = 4000;

/** Bounds on squared voltage are loose if they lie this far above the likely values, on average. */
const LOOSE_HEADROOM = 0.01;

const EFFORT = {
  root: { leastRounds: 2, mostRounds: 60, gain: 0.05, slack: 0.3 },
  inner: { leastRounds: 1, mostRounds: 8, gain: 0.4, slack: 0.4 },
};

/** Loose voltages make a larger tree, in which a node repays more cuts. */
const LOOSE_EFFORT = { ...EFFORT, inner: { ...EFFORT.inner, gain: 0.2, slack: 0.2 } };

/** The usual master: a flow model for each group of scenarios, with more groups as the search needs them. */
export class FlowMaster implements Master, Refinement {
  readonly refinement = this;
  private readonly grouping: ScenarioGroups;
  private readonly slave: Slave;
  private readonly flowsToReject: number;
  private readonly hasIncumbent: () => boolean;
  private readonly build: () => FlowRelaxation;
  private model: FlowRelaxation;
  private withUpperCuts: boolean;
  private allowed: Allowed;

  /** The master of a part has a flow model for each scenario that has weight. */
  constructor(
    run: Run,
    solver: Solver,
    modes: Modes,
    units: Units,
    allowed: Allowed,
    scope?: PartScope,
    watcher?: ModelWatcher,
  ) {
    this.grouping = new ScenarioGroups(run.problem, run.incumbents.best ?? run.incumbents.closest);
    if (scope) this.grouping.separate();
    this.allowed = allowed.slice();
    this.flowsToReject = flowsToReject(run.problem);
    this.hasIncumbent = () => run.incumbents.best !== null;
    this.slave = new Slave(modes.network);
    this.withUpperCuts =
      !run.incumbents.best &&
      run.incumbents.closest !== null &&
      this.wasteWouldHelp(run.incumbents.closest.decision, run.incumbents.closest);
    this.build = () => {
      const setting = {
        units,
        scope,
        watcher,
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

  get effort(): Master['effort'] {
    return this.isLoose ? LOOSE_EFFORT : EFFORT;
  }

  get rounds(): number {
    return this.grouping.groups.length;
  }

  /** With a flow model for every scenario, small nodes close at once. With groups, near ties cannot be told apart. */
  get listable(): number {
    const { groups } = this.grouping;
    const members = groups.reduce((sum, group) => sum + group.members.length, 0);
    return members > groups.length
      ? (FLOWS_PER_NODE * groups.length ** 2) / Math.min(members, this.flowsToReject)
      : 0;
  }

  get isLoose(): boolean {
    return this.model.headroom >= LOOSE_HEADROOM || !this.hasIncumbent();
  }

  cut(relaxed: Relaxed, toleranceKw: number): number {
    return this.isLoose ? this.model.cutNode(relaxed, toleranceKw) : this.model.cut(relaxed, toleranceKw);
  }

  liftKw(relaxed: Relaxed): number {
    return this.model.liftKw(relaxed);
  }

  carried(relaxed: Relaxed): Float64Array {
    return this.model.carried(relaxed);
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
