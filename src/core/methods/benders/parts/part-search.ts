import type { Solver } from '../../../lp/solver';
import type { Run } from '../../../run/run';
import { FlowMaster } from '../masters/flow-master';
import type { Master } from '../masters/master';
import type { Relaxed } from '../masters/relaxation';
import type { HubPrice } from '../model/scope';
import { LOSS_UNITS } from '../model/units';
import type { Units } from '../model/units';
import { modesOf } from '../sections/modes';
import type { Allowed, Modes } from '../sections/modes';
import { BranchAndCut } from '../tree/branch-and-cut';
import type { SearchNode } from '../tree/node';

/** Rounds of cuts on one topology, after which its value is taken as it stands. */
const MOST_LEAF_ROUNDS = 12;

/** One part's problem, as plain data that another core can take up. */
export interface PartPlan {
  /** Places in `Modes.sections`. */
  readonly sections: readonly number[];
  readonly junctions: readonly number[];
  readonly foreign: Uint8Array;
  readonly prices: readonly (readonly HubPrice[])[];
  /** The modes of the topology that the prices come from. */
  readonly reference: Allowed;
  /** How far its bound may stay below its best topology. */
  readonly slackKw: number;
}

/** The modes of a topology of one part, and its priced loss. */
export interface PartBest {
  readonly valueKw: number;
  readonly modes: readonly number[];
}

/**
 * Seeks one part's topology of least priced loss. The hubs' voltages are free, so no power flow can give that value:
 * a leaf is cut until its relaxation is exact. What the relaxation overlooks only weakens the bound.
 */
export class PartSearch extends BranchAndCut {
  best: PartBest = { valueKw: Infinity, modes: [] };
  /** With this bound, and the other parts', the whole reaches its cut-off. */
  enoughKw = Infinity;
  readonly plan: PartPlan;
  private readonly wholeKw: number;
  private readonly build: () => Master;

  constructor(run: Run, solver: Solver, modes: Modes, units: Units, allowed: Allowed, plan: PartPlan) {
    super(modes, run.clock, allowed, plan.sections.length);
    const scope = { ...plan, sections: plan.sections.map((s) => modes.sections[s]) };
    this.plan = plan;
    this.wholeKw = LOSS_UNITS * units.objectiveKw;
    this.build = () => new FlowMaster(run, solver, modes, units, this.allowed, scope);
  }

  get cutoffKw(): number {
    return Math.min(this.best.valueKw - this.plan.slackKw, this.enoughKw);
  }

  get scaleKw(): number {
    return Math.min(this.wholeKw, Math.max(this.best.valueKw, 0.01 * this.wholeKw));
  }

  offer(found: PartBest): void {
    if (found.valueKw < this.best.valueKw) this.best = found;
  }

  protected buildMaster(): Master {
    return this.build();
  }

  /** The reference topology is valued before the root, to give it a cut-off. */
  protected override *visit(node: SearchNode): Generator<void, SearchNode[]> {
    const { reference, foreign } = this.plan;
    if (node.arrival === 'root' && this.best.valueKw === Infinity && this.hasChoice(node))
      yield* super.visit({
        allowed: node.allowed.map((on, m) => on & (foreign[m] | reference[m])),
        boundKw: -Infinity,
      });
    return yield* super.visit(node);
  }

  protected onWhole(node: SearchNode, relaxed: Relaxed, times: number): boolean {
    if (times < MOST_LEAF_ROUNDS && this.master.cut(relaxed, 0.3 * this.plan.slackKw) > 0) return true;
    this.offer({ valueKw: node.boundKw, modes: this.ownModes().filter((m) => relaxed.y[m] > 0.5) });
    return false;
  }

  protected *withoutLp({ boundKw }: SearchNode): Generator<void, SearchNode[]> {
    yield;
    return this.close(boundKw);
  }

  private hasChoice({ allowed }: SearchNode): boolean {
    return this.ownModes().filter((m) => allowed[m]).length > this.plan.sections.length;
  }

  private ownModes(): number[] {
    return this.plan.sections.flatMap((s) => modesOf(this.modes.sections[s]));
  }
}
