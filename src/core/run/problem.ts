import type { Case } from '../model/case';
import { refuseAll } from '../model/faults';
import { closedOf } from '../model/network';
import type { Closed, Loading, Network } from '../model/network';
import type { Free } from '../topology/freedom';
import type { SolveOptions } from './options';
import { prepare } from './prepare';

/** What a method is asked: options checked, and compiled to indices. */
export interface Problem {
  readonly network: Network;
  readonly loadings: readonly Loading[];
  readonly free: Free;
  /** The state that the user asked to start from, if any. */
  readonly start: Closed | null;
}

export function problemOf(source: Case, options: SolveOptions): Problem {
  const { network, loadings } = prepare(source, options);
  const free = network.switchable;
  const start = options.start ? closedOf(network, options.start, 'start') : null;
  refuseAll(
    source.branches
      .filter((_, e) => start && !free[e] && start[e] !== network.today[e])
      .map(({ id }) => ({ code: 'start-moves-fixed', branch: id, place: { field: 'start' } })),
  );
  return { network, loadings, free, start };
}
