import type { Case } from '../model/case';
import { DEVICE_KINDS, placedSites } from '../model/devices';
import type { DeviceKind } from '../model/devices';
import { refuseAll } from '../model/faults';
import { closedOf, indicesOf } from '../model/ids';
import type { Loading } from '../model/loading';
import type { Closed, Network } from '../model/network';
import { objectiveOf } from '../robust/objective';
import type { Objective } from '../robust/objective';
import type { Free } from '../topology/freedom';
import { DEFAULT_GAP } from './options';
import type { SolveOptions } from './options';
import { withSites } from './placement';
import type { MostPlaced } from './placement';
import { checkNumber, prepare } from './prepare';

/** What a method is asked: options checked, and compiled to indices. */
export interface Problem {
  readonly network: Network;
  readonly loadings: readonly Loading[];
  readonly objective: Objective;
  readonly free: Free;
  readonly maxSwitchings: number;
  readonly mostPlaced: MostPlaced;
  /** The state that the user asked to start from, if any. */
  readonly start: Closed | null;
  readonly multiCut: boolean;
  readonly gap: number;
  /** Where it is set, the gap in kW, in place of a share of LS. */
  readonly gapKw?: number;
  readonly timeLimitSeconds: number;
}

export function problemOf(source: Case, options: SolveOptions): Problem {
  const prepared = prepare(source, options);
  const { network, loadings, mostPlaced } = withSites(prepared.network, prepared.loadings, options);
  checkNumber('max-switchings', options.maxSwitchings, 'whole');
  checkNumber('gap', options.gap, 'not-negative');
  checkNumber('time-limit', options.timeLimitSeconds, 'positive');
  const free = network.switchable.slice();
  for (const e of indicesOf(network, 'branch', options.lock ?? [], 'lock')) free[e] = 0;
  const start = options.start ? closedOf(network, options.start, 'start') : null;
  refuseAll(
    source.branches
      .filter((_, e) => start && !free[e] && start[e] !== network.today[e])
      .map(({ id }) => ({ code: 'start-moves-fixed', branch: id, place: { field: 'start' } })),
  );
  const { maxSwitchings = Infinity, gap = DEFAULT_GAP, timeLimitSeconds = Infinity } = options;
  const objective = objectiveOf(network, loadings, options);
  return {
    network,
    loadings,
    objective,
    free,
    maxSwitchings,
    mostPlaced,
    start,
    multiCut: options.multiCut === true,
    gap,
    timeLimitSeconds,
  };
}

/** Whether a decision places no more devices, and needs no more switchings from today's state, than are allowed. */
export function withinReach({ network, maxSwitchings, mostPlaced }: Problem, closed: Closed): boolean {
  const { today, sites } = network;
  const tooMany = (kind: DeviceKind): boolean =>
    placedSites(network, closed).filter((site) => site.kind === kind).length > mostPlaced[kind];
  if (sites.length > 0 && DEVICE_KINDS.some(tooMany)) return false;
  if (maxSwitchings === Infinity) return true;
  let switchings = 0;
  for (let e = 0; e < today.length; e++) switchings += today[e] ^ closed[e];
  return switchings <= maxSwitchings;
}

/** How many of today's closed branches a radial state may open, given how many it must close in return. */
export function mostOpenings({ network, maxSwitchings }: Problem): number {
  const surplus =
    network.today.reduce((sum, closed) => sum + closed, 0) - (network.busCount - network.sources.length);
  return Math.floor((maxSwitchings + surplus) / 2);
}
