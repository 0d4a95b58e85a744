import { allStates } from '../../topology/trees';
import { DEVICE_KINDS, placedSites } from '../../model/devices';
import type { Decision } from '../../model/decision';
import type { Problem } from '../../run/problem';

/** The number of ways to place up to the most devices of each kind. */
export function countPlacements({ network, mostPlaced }: Problem): number {
  return DEVICE_KINDS.reduce((product, kind) => {
    const sites = network.sites.filter((site) => site.kind === kind).length;
    let [ways, all] = [1, 1];
    for (let k = 0; k < Math.min(sites, mostPlaced[kind]); k++) all += ways *= (sites - k) / (k + 1);
    return product * Math.round(all);
  }, 1);
}

/** Every way to add devices to a decision, at the sites from `first` on. It is changed in place. */
function* eachPlacement(problem: Problem, decision: Decision, first: number = 0): Generator<Decision, void> {
  const { network, mostPlaced } = problem;
  yield decision;
  for (let k = first; k < network.sites.length; k++) {
    const { kind } = network.sites[k];
    if (placedSites(network, decision).filter((site) => site.kind === kind).length >= mostPlaced[kind])
      continue;
    decision.placed[k] = 1;
    yield* eachPlacement(problem, decision, k + 1);
    decision.placed[k] = 0;
  }
}

/** Every state with every placement. The arrays are reused. */
export function* allDecisions(problem: Problem): Generator<Decision, void> {
  if (problem.network.sites.length === 0) return yield* allStates(problem.space);
  for (const state of allStates(problem.space)) yield* eachPlacement(problem, state);
}
