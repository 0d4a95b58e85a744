import type { Decision } from '../model/decision';
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import type { Forest } from '../topology/forest';
import type { MovedLimit, ScenarioSummary } from './limits/report';

/** The power flow of any switch state, radial or not, whether the case is balanced or has phases. */
export interface StatePricer {
  readonly network: Network;
  /** The scenarios that were asked for. */
  readonly loadings: readonly Loading[];
  readonly movedLimits?: readonly MovedLimit[];
  /** It has walked the state. */
  readonly forest: Forest;
  setTopology(decision: Decision): this;
  summaryOf(loading: Loading): ScenarioSummary;
}
