/** What a search for a restoration is asked, and what it answers. */
import type { Solver } from '../lp/solver';
import type { Decision } from '../model/decision';
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import type { Outage } from '../topology/outage';
import type { Clock } from './clock';
import type { Status } from './events';

export interface RestoreTask {
  /** Its bundles are merged, and its limits are the emergency ones. It is one object for all the faults of a study. */
  readonly network: Network;
  readonly loadings: readonly Loading[];
  /** The search starts from `outage.state`, moves only what is `network.movable`, and closes nothing in `outage.out`. */
  readonly outage: Outage;
  /** By bus: priority × load in kW, where that is positive and the bus had supply before the fault; else 0. */
  readonly worth: Float64Array;
  /** Infinity where there is no cap. */
  readonly maxSwitchings: number;
  /** On its `interruption` the search returns the best so far. */
  readonly clock: Clock;
  /** For the linear master, which helps on the few faults that the listing does not settle soon. */
  readonly solver?: Solver;
}

export interface RestoreAnswer {
  /** `optimal` is proven in load and in switchings. `infeasible` is proven too. */
  readonly status: Status;
  /** Null where no state that keeps the limits was found. */
  readonly decision: Decision | null;
  /** No state that keeps the limits leaves less Σ worth dark. */
  readonly bound: number;
}
