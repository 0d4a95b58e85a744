import type { SwitchState } from '../../model/state';
import type { Status } from '../../run/events';
import type { CommonOptions, SolveOptions } from '../../run/options';

/** How often the switches may move. */
export const CADENCES = ['step', 'day', 'month', 'season'] as const;
export type Cadence = (typeof CADENCES)[number];

/** With neither `steps` nor `scenarios`, every step is taken. With `scenarios` alone, each is a step of one hour. */
export interface ScheduleOptions
  extends Omit<CommonOptions, 'step'>, Pick<SolveOptions, 'gap' | 'timeLimitSeconds'> {
  /** What one switching costs, as energy. */
  readonly switchingKwh?: number;
  /** In its place: what one switching costs in money. It needs `price`. */
  readonly switchingCost?: number;
  /** Of one MWh. */
  readonly price?: number;
  /** Only the branches marked `remote` may move. */
  readonly remoteOnly?: boolean;
  /** The default is `step`. Seasons start in March, June, September and December. */
  readonly every?: Cadence;
}

/** The steps from `first` to `last`, in one state. */
export interface SchedulePeriod extends SwitchState {
  readonly first: number;
  readonly last: number;
  /** Those at its start. */
  readonly switchings: number;
  readonly energyKwh: number;
}

/** The best that was found for one way of running the network. Its figures are null where that is nothing. */
export interface Operation {
  readonly status: Status;
  readonly costKwh: number | null;
  readonly lowerBoundKwh: number | null;
  readonly gap: number | null;
  readonly energyKwh: number | null;
  readonly switchings: number | null;
  /** With a price. */
  readonly costMoney?: number;
}

export type ScheduleReasonCode =
  | 'stopped'
  | 'time-limit'
  /** The search ended by itself, with its bound short of the cost. */
  | 'weak-bound'
  /** With phases, and too many states to price them all. */
  | 'guided-search'
  /** Some state's power flow or dispatch is inconclusive, and its bound does not rule it out. */
  | 'unproven-exclusion'
  /** The switches that may move give no radial state. */
  | 'not-radial'
  /** No state keeps the limits from `first` to `last`. */
  | 'limits';

export interface ScheduleReason {
  readonly code: ScheduleReasonCode;
  /** Without an answer: steps for which no state was found. */
  readonly first?: number;
  readonly last?: number;
}

export interface ScheduleResult extends Operation {
  readonly reason: ScheduleReason | null;
  readonly periods: readonly SchedulePeriod[];
  /** One state throughout, with the cost of switching to it. */
  readonly single: Operation & Partial<SwitchState>;
  /** The best state of each step, with switchings that cost nothing. */
  readonly free: Operation;
  /** Today's state throughout. Null if it is not radial, or some step has no power flow. */
  readonly today: { readonly energyKwh: number; readonly stepsInBreach: number } | null;
  readonly switchingKwh: number;
  readonly every: Cadence;
  readonly steps: number;
  readonly hours: number;
  /** How many states were priced in every step. */
  readonly states: number;
  readonly seconds: number;
}

export interface ScheduleProgress {
  readonly stage: 'searching' | 'pricing' | 'bounding';
  readonly done: number;
  readonly total: number;
}

/** Each `result` is the whole answer, were the job stopped there. */
export type ScheduleEvent =
  | ({ readonly type: 'progress' } & ScheduleProgress)
  | { readonly type: 'result'; readonly result: ScheduleResult };
