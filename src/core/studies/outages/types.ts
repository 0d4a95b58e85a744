import type { Violation } from '../../evaluation/limits/report';
import type { Topology } from '../../model/case';
import type { SwitchMove, SwitchState } from '../../model/state';
import type { Status } from '../../run/events';
import type { CommonOptions } from '../../run/options';

export interface RestoreOptions extends Omit<CommonOptions, 'steps'> {
  /** The state in which the fault happens. The default is today's. */
  readonly open?: Topology;
  /** For each restoration, counted from the state after the reset. */
  readonly maxSwitchings?: number;
  /** For the whole job: the faults share it. */
  readonly timeLimitSeconds?: number;
  /** Limits that hold until the repair, wherever they are wider than the normal ones. */
  readonly emergencyVMinPu?: number;
  readonly emergencyVMaxPu?: number;
  /** A factor of at least 1 on every branch's rating. */
  readonly emergencyRating?: number;
}

export interface RestoreAllOptions extends RestoreOptions {
  /** The branches that fail, one at a time. The default is every closed one. */
  readonly faults?: readonly string[];
  /** Leave each restoration's `steps` empty, which saves their power flows. */
  readonly brief?: boolean;
}

/** What a fault does before anything is restored, in ids. */
export interface OutageReport {
  readonly branch: string;
  /** The protection that trips: its branch, and the bus that it stands at. Null where the branch has no supply. */
  readonly trip: { readonly branch: string; readonly bus: string; readonly kind: 'breaker' | 'fuse' } | null;
  /** The buses that lose supply at the trip, and their load. */
  readonly tripped: readonly string[];
  readonly trippedKw: number;
  /** The buses that cannot be parted from the fault, and so wait for the repair. */
  readonly zone: readonly string[];
  readonly zoneKw: number;
  /** The branch, and all that touch the zone. */
  readonly out: readonly string[];
  /** The buses still without supply after the reset, the zone included. */
  readonly dark: readonly string[];
  readonly darkKw: number;
  /** The state after the reset. */
  readonly isolated: SwitchState;
}

export interface ScenarioViolation extends Violation {
  readonly scenario: string;
}

/** The power flow of one state, over all the scenarios. */
export interface StateCheck {
  readonly converged: boolean;
  /** Summed over the scenarios. These three are null where one has no solution. */
  readonly lossKw: number | null;
  readonly vMinPu: number | null;
  readonly vMinBus: string | null;
  /** The worst few, worst first. */
  readonly violations: readonly ScenarioViolation[];
}

/** One operation, and the state after it. */
export interface RestoreStep extends SwitchState, StateCheck {
  /** Only the steps of `restore` count as switchings. */
  readonly stage: 'trip' | 'isolate' | 'reset' | 'restore';
  readonly action: 'open' | 'close';
  readonly branch: string;
  readonly from: string;
  readonly to: string;
  /** The switches that it operates, with their names. Empty where it operates protection alone. */
  readonly moves: readonly SwitchMove[];
  /** The load that it brings back; negative where it drops some. */
  readonly restoredKw: number;
  /** The load and the buses that are dark after it. */
  readonly unservedKw: number;
  readonly unfed: readonly string[];
}

/** Why some of the load stays dark. */
export type Hindrance = { readonly kw: number } & (
  | /** It is in the zone; no switch leads to it; the cap on switchings is reached; the search ended before it got there. */
    { readonly code: 'zone' | 'no-path' | 'max-switchings' | 'unfinished' }
    /** Feeding the least more of it, by closing `branch`, breaks this limit, or leaves the power flow without a solution. */
  | { readonly code: 'limit'; readonly branch: string; readonly violation: ScenarioViolation }
  | { readonly code: 'no-solution'; readonly branch: string }
);

/** Where no state keeps the limits, its state is that after the reset, and `violations` has what that breaks. */
export interface Restoration extends OutageReport, SwitchState, StateCheck {
  /** `optimal` is proven in load and switchings; `infeasible`, that no state keeps the limits. */
  readonly status: Status;
  /** Why it is not proven. */
  readonly reason?: 'time-limit' | 'stopped' | 'not-exhaustive';
  readonly unservedKw: number;
  /** Σ priority × load, which is what is made least, and a true lower bound on it. */
  readonly unservedWeighted: number;
  readonly boundWeighted: number;
  /** The buses that had supply and stay dark. */
  readonly unfed: readonly string[];
  /** The isolation is not counted. */
  readonly switchings: number;
  /** What stands in the way of the rest, a limit first. Empty where all the load is back. */
  readonly hindrances: readonly Hindrance[];
  readonly steps: readonly RestoreStep[];
}

export interface RestoreResult {
  readonly schemaVersion: 1;
  /** The state in which the faults happen. */
  readonly start: SwitchState;
  /** In the order of the case's branches. */
  readonly faults: readonly Restoration[];
  /** How many were asked for: more than are listed only where the job was stopped. */
  readonly asked: number;
}

/** Asked between the steps of a job. Once it says so, the job ends with what it has. */
export type Stopped = () => boolean;
