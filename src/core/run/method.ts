import type { Loading } from '../model/loading';
import type { Mailbox } from './crew';
import type { Verdict } from './proof';
import type { Problem } from './problem';
import type { Run } from './run';

/** A true lower bound on what any feasible state loses in one loading. It works no further than to reach `neededKw`. */
export type LeastLossBound = (loading: Loading, neededKw: number) => Generator<void, number>;

export interface Method {
  /** Whether it may ever say `optimal` or `infeasible`. */
  readonly proves: boolean;
  /** Whether it takes objectives other than `sum`, a budget set, and devices to place. */
  readonly robust: boolean;
  /** Whether it can list the best few states, and prove that none is missing. */
  readonly lists?: true;
  /** Whether it models the loss of a balanced network itself. If not, it needs only its evaluator, and takes any quantity. */
  readonly modelsLoss: boolean;
  /** Throws an InputError for a job that the method refuses. */
  check?(problem: Problem): void;
  /**
   * Proposes topologies and evaluates them through the run; at least one radial topology exists. It yields
   * between phases, where it may be ended, and so disposes of its models in `finally`.
   */
  search(run: Run): Generator<void, Verdict>;
  /** Far quicker than a search, where the network allows one. */
  leastLossBound?(problem: Problem): LeastLossBound | null;
  /** On a helper's core: does a share of a search, as `search` described it, until the mailbox is closed. */
  assist?(run: Run, detail: unknown, mailbox: Mailbox<unknown, unknown>): Generator<void, void>;
  /** Once it is proven that nothing is feasible: looks further for the topology that breaks the limits least. */
  explain?(run: Run): Generator<void, void>;
}
