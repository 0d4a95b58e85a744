import type { SwitchState } from '../../model/state';
import type { Reason, Status } from '../../run/events';
import type { SolveOptions } from '../../run/options';
import type { UsedDefault } from './data';
import type { ReliabilityIndices, OutageTally, ReliabilityOptions } from './indices-types';

/** Both are for one MWh. */
export interface FrontPrices {
  readonly price?: number;
  readonly ensPrice?: number;
  /** Hours a year for which the loss holds. The default is 8760. */
  readonly yearHours?: number;
}

/** `maxSwitchings` caps each restoration, and not the way to a state. */
export interface FrontOptions
  extends Omit<ReliabilityOptions, 'open'>, FrontPrices, Pick<SolveOptions, 'gap' | 'distinct' | 'threads'> {
  /** The states whose loss is within this share of the least are judged. */
  readonly within: number;
}

export interface FrontPoint extends SwitchState, ReliabilityIndices, OutageTally {
  /** The loss, summed over the scenarios, and its mean. */
  readonly objectiveKw: number;
  readonly lossKw: number;
  /** The branches that differ from today's state. */
  readonly switchings: number;
}

export interface PricedPoint extends FrontPoint {
  /** Of a year's loss and energy not supplied. */
  readonly yearlyCost: number;
}

/** What `solve` made of the list of states. Nothing is missing from it only if the status is `optimal`. */
export interface FrontList {
  readonly status: Status;
  readonly reason: Reason | null;
  readonly count: number;
}

/** Plain data, which a worker can post. */
export type FrontEvent =
  | { readonly type: 'started'; readonly defaults: readonly UsedDefault[] }
  | { readonly type: 'today'; readonly point: FrontPoint }
  | { readonly type: 'listed'; readonly list: FrontList }
  | { readonly type: 'judged'; readonly point: FrontPoint };

/** A fold over the events, and a true account after any prefix of them. */
export interface FrontResult {
  readonly defaults: readonly UsedDefault[];
  /** Null until it is judged, and where it is not radial or has no power flow. */
  readonly today: FrontPoint | null;
  /** Null until the search ends. */
  readonly list: FrontList | null;
  /** Every listed state that was judged, least loss first. */
  readonly states: readonly FrontPoint[];
  /** Those of them that no other beats in both loss and energy not supplied. */
  readonly front: readonly FrontPoint[];
  /** The list lacks nothing, and all of it was judged. */
  readonly complete: boolean;
}
