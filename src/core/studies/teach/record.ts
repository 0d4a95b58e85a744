import type { Working } from '../../methods/switches/working';
import type { Topology } from '../../model/case';
import type { ScenarioSummary } from '../../evaluation/limits/report';
import type { BoundKind } from '../../run/events';
import type { SolveOptions } from '../../run/options';

export const TAUGHT_METHODS = ['classic', 'ferreira', 'benders'] as const;
export type TaughtMethod = (typeof TAUGHT_METHODS)[number];

/** The largest case whose every step can be shown. */
export const TEACHING_LIMITS = { buses: 150, scenarios: 4 };

/** The objective is always the plain sum over the scenarios. */
export interface TeachOptions extends Pick<
  SolveOptions,
  'scenarios' | 'start' | 'vMinPu' | 'vMaxPu' | 'multiCut'
> {
  readonly method: TaughtMethod;
  /** Topologies to take in place of the master's, in order. The lecture ends after the last. */
  readonly picks?: readonly Topology[];
  /** The default is 80. */
  readonly mostIterations?: number;
}

/** A radial topology with its true loss; null without a power-flow solution. */
export interface Landmark {
  readonly open: Topology;
  readonly lossKw: number | null;
  readonly feasible: boolean;
}

/** A section of `benders`: `branches[k]` joins `buses[k]` and `buses[k + 1]`. */
export interface SectionView {
  readonly buses: readonly string[];
  readonly branches: readonly string[];
  readonly modes: readonly ModeView[];
}

export type ModeView = { readonly open: string } | { readonly sends: string; readonly feeds: string };

/** What holds before the first iteration. */
export interface Stage {
  readonly method: TaughtMethod;
  readonly scenarios: readonly string[];
  /** What LI and the cuts are. */
  readonly kind: BoundKind;
  /** The master over the switches: one branch of each cycle is open, so many are closed, and these always are. */
  readonly cycles: readonly Topology[];
  readonly closedCount: number;
  readonly alwaysClosed: readonly string[];
  /** Empty but for `benders`, whose master is over their modes instead. */
  readonly sections: readonly SectionView[];
  /** The number of radial topologies. */
  readonly topologies: number;
  /** Lowest loss first: every topology if there are few, else the best few hundred that could be found. */
  readonly landscape: readonly Landmark[];
  /** Whether the landscape is surely the best of all, its first feasible entry being the optimum. */
  readonly landscapeIsExact: boolean;
  /** The master's value at each landmark before any cut; as `estimatesKw` in an iteration. */
  readonly estimatesKw: readonly (number | null)[];
}

/** One scenario's power flow. `lambda` and `mu` are by bus, in the case's order, and empty without a solution. */
export interface SlaveView extends ScenarioSummary {
  /** The largest mismatch of a voltage equation before each Newton step and after the last, in squared pu. */
  readonly residuals: readonly number[];
  readonly lambda: readonly number[];
  readonly mu: readonly number[];
}

/** α ≥ lossKw + Σ slopeKw · (x − x*). For `classic`, the slope of an open branch is g, and of a closed one −h. */
export interface SwitchCutView {
  readonly type: 'switches';
  /** Set where each scenario has an α and a cut of its own. */
  readonly scenario: string | null;
  readonly lossKw: number;
  readonly terms: readonly {
    readonly branch: string;
    /** x*: whether it is closed in the topology that the cut is taken at. */
    readonly closed: boolean;
    readonly slopeKw: number;
    readonly working: readonly Working[];
  }[];
}

/** At least one of these branches must close. */
export interface ExclusionView {
  readonly type: 'exclusion';
  readonly open: Topology;
}

/** Lp ≥ fP·P + fQ·Q + fvKw·w + constantKw·y, for a section that feeds a junction, in kW, kvar and squared pu. */
export interface SectionCutView {
  readonly type: 'section';
  readonly scenario: string;
  /** Indices into the stage's sections, and into that section's modes. */
  readonly section: number;
  readonly mode: number;
  /** The true operating point, where the tangent is taken, and the section's Lp there. */
  readonly at: Readonly<Record<'pKw' | 'qKvar' | 'v' | 'lpKw', number>>;
  readonly fP: number;
  readonly fQ: number;
  readonly fvKw: number;
  readonly constantKw: number;
  /** If not, the master was given an aggregated form of this cut. */
  readonly signsHold: boolean;
  /** The true Lp as P varies, at the same Q and v. Any cut on this mode can be drawn under it as a line. */
  readonly curve: readonly Readonly<Record<'pKw' | 'lpKw', number>>[];
}

export type CutView = SwitchCutView | ExclusionView | SectionCutView;

export interface Iteration {
  /** From 1. */
  readonly number: number;
  readonly open: Topology;
  /** What the master would take now; it differs from `open` at a given start, and for a pick. */
  readonly proposed: Topology;
  /** LI: the master's least value, before this iteration's cuts. */
  readonly lowerKw: number;
  /** The earlier iterations whose cuts hold with equality at the master's answer. */
  readonly binding: readonly number[];
  /** The master as it stood, in the LP format. */
  readonly lpFile: string;
  /** For `benders`: the mode of each section. */
  readonly modes: readonly number[];
  readonly slaves: readonly SlaveView[];
  /** The true loss; null without a solution. */
  readonly lossKw: number | null;
  readonly feasible: boolean;
  /** LS as the method defines it, and the least feasible loss so far. */
  readonly upperKw: number | null;
  readonly bestKw: number | null;
  /** Empty when the bounds have met. */
  readonly cuts: readonly CutView[];
  /** The rows that the master gained: for `benders`, also those on Lq, voltages and stubs, which `cuts` leaves out. */
  readonly rows: number;
  /** The master's value at each landmark after this iteration's cuts; null where it rules the topology out. */
  readonly estimatesKw: readonly (number | null)[];
  /** Whether LI has met LS, so that the method stops. */
  readonly met: boolean;
}

export interface Lecture extends Stage {
  readonly iterations: readonly Iteration[];
  /** `exhausted`: every topology has been excluded. `unfinished`: the picks or the iterations ran out. */
  readonly end: 'met' | 'exhausted' | 'unfinished';
}
