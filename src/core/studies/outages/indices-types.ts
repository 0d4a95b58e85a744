import type { SwitchState } from '../../model/state';
import type { ReliabilityDefaults, UsedDefault } from './data';
import type { Restoration, RestoreOptions } from './types';

/** `checked` is the best restoration within the limits. `unlimited` brings back every bus that has any path. */
export const TRANSFER_RULES = ['checked', 'unlimited'] as const;
export type TransferRule = (typeof TRANSFER_RULES)[number];

export const DEFAULT_SWITCHING_HOURS = 1;

/** All that folding restorations into indices depends on. A change of these needs no new restoration. */
export interface IndexOptions extends ReliabilityDefaults {
  /** How long a bus waits that switching brings back. The default is 1. */
  readonly switchingHours?: number;
}

export const INDEX_FIELDS = [
  'switchingHours',
  'failuresPerKm',
  'failuresPerYear',
  'repairH',
  'customers',
] as const satisfies (keyof IndexOptions)[];

export interface ReliabilityOptions extends RestoreOptions, IndexOptions {
  /** The default is `checked`. */
  readonly transfer?: TransferRule;
}

/** As much of a restoration as the indices read. */
export type OutageEffect = Pick<Restoration, 'branch' | 'tripped' | 'unfed' | 'status' | 'unservedKw'>;

export interface ReliabilityIndices {
  /** Interruptions and hours a year for each customer. Null where there are no customers. */
  readonly saifi: number | null;
  readonly saidiH: number | null;
  /** Null where there are no interruptions. */
  readonly caidiH: number | null;
  /** A year. */
  readonly ensKwh: number;
}

export interface ServedIndices extends ReliabilityIndices {
  readonly customers: number;
  readonly loadKw: number;
}

export interface FeederIndices extends ServedIndices {
  readonly name: string;
}

/** Its `saifi` and `saidiH` are its own interruptions and hours, FIC and DIC, whether it has customers or not. */
export interface BusIndices extends ServedIndices {
  readonly id: string;
  readonly saifi: number;
  readonly saidiH: number;
  /** Null in a substation, and without supply. */
  readonly feeder: string | null;
}

/** What the faults on one branch add to the network's indices. */
export interface BranchContribution extends Omit<ReliabilityIndices, 'caidiH'> {
  readonly id: string;
  readonly failuresPerYear: number;
  readonly repairH: number;
  /** What one fault leaves dark until the repair. */
  readonly unservedKw: number;
}

/** How far a state's figures can be trusted. */
export interface OutageTally {
  /** The closed branches that have a rate, and so count. */
  readonly faults: number;
  /** Those that the job ended before. They add nothing, so the indices are then too low. */
  readonly missing: number;
  /** Those whose restoration is not proven the best. */
  readonly unproven: number;
  /** Those after which no state keeps the limits, so that nothing is counted as restored. */
  readonly infeasible: number;
}

export interface ReliabilityResult extends SwitchState, ServedIndices, OutageTally {
  readonly schemaVersion: 1;
  readonly transfer: TransferRule;
  readonly switchingHours: number;
  /** The closed branches without supply or without a rate. N-1 tries them, and `faults` does not count them. */
  readonly uncounted: number;
  readonly defaults: readonly UsedDefault[];
  readonly feeders: readonly FeederIndices[];
  /** In the case's order. */
  readonly buses: readonly BusIndices[];
  /** The most energy not supplied first. */
  readonly branches: readonly BranchContribution[];
}

/** N-1 and the indices of one state, in brief. The counts are of all its closed branches, with a rate or not. */
export interface OutageFigures extends ReliabilityIndices, Omit<OutageTally, 'missing'> {
  /** The faults that leave load dark until the repair, and those that do so though some of it has a path. */
  readonly leaveDark: number;
  readonly limited: number;
  /** The most that one leaves dark. */
  readonly worstKw: number;
}

/** What a switching plan does to them. */
export type OutageChange =
  | { readonly status: 'unfinished' | 'not-radial' }
  | {
      readonly status: 'done';
      readonly today: OutageFigures;
      readonly after: OutageFigures;
      readonly switchingHours: number;
      readonly defaults: readonly UsedDefault[];
    };
