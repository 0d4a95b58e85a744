/** Why a given switch state is not one that a search could have chosen. */
import { branchIds, busIds } from '../model/ids';
import type { Closed, Network } from '../model/network';
import type { Forest } from './forest';

export interface FlawValues {
  /** The branches of one loop, and the buses that no source reaches. Either may be empty. */
  'not-radial': { loop: readonly string[]; unfed: readonly string[] };
  /** These have no switch, or are locked, and are not as they are today. */
  'moves-fixed': { branches: readonly string[] };
  'too-many-switchings': { count: number; most: number };
}

export type Flaw = {
  [Code in keyof FlawValues]: { readonly code: Code } & Readonly<FlawValues[Code]>;
}[keyof FlawValues];

/** `forest` has walked the state. */
export function flawOf(
  network: Network,
  closed: Closed,
  forest: Forest,
  maxSwitchings: number = Infinity,
): Flaw | undefined {
  if (!forest.radial) {
    const link = forest.loops.at(0);
    const loop = link === undefined ? [] : branchIds(network, forest.loopOf(link));
    return { code: 'not-radial', loop, unfed: busIds(network, forest.unserved()) };
  }
  const moved = [...closed.keys()].filter((e) => closed[e] !== network.today[e]);
  const fixed = moved.filter((e) => !network.movable[e]);
  if (fixed.length > 0) return { code: 'moves-fixed', branches: branchIds(network, fixed) };
  return moved.length > maxSwitchings
    ? { code: 'too-many-switchings', count: moved.length, most: maxSwitchings }
    : undefined;
}
