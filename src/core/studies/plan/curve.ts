import type { Case } from '../../model/case';
import { NO_LIST } from '../../run/options';
import type { SolveOptions } from '../../run/options';
import { problemOf } from '../../run/problem';
import { nearestSwitchings, spanningTree } from '../../topology/freedom';

/**
 * One run for each number of switchings, up to `most`, that can end in a radial state, and then one with no
 * limit. Past the fewest, they come in pairs: one closes and one opens. A change of ends, or a way
 * through spare buses, may take any number.
 */
export function planCurve(source: Case, options: SolveOptions, most: number): SolveOptions[] {
  const common = { ...options, ...NO_LIST, start: undefined, maxSwitchings: undefined };
  const { space } = problemOf(source, common);
  const fewest = nearestSwitchings(space).length;
  const ties = spanningTree(space, () => 0).filter((closed, e) => !closed && space.free[e]).length;
  const step = space.isPlain ? 2 : 1;
  const count = space.isPlain ? ties : Math.min(most + 1, space.network.movable.filter(Boolean).length);
  const limits = Array.from({ length: count }, (_, k) => fewest + step * k);
  const limited = limits.filter((limit) => limit <= most);
  return [...limited.map((maxSwitchings) => Object.assign({}, common, { maxSwitchings })), common];
}
