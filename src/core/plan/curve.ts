import type { Case } from '../model/case';
import type { SolveOptions } from '../run/options';
import { problemOf } from '../run/problem';
import { spanningTree } from '../topology/freedom';

/**
 * One run for each number of switchings, up to `most`, that can end in a radial state, and then one with no
 * limit. Past the fewest, they come in pairs: one closes and one opens.
 */
export function planCurve(source: Case, options: SolveOptions, most: number): SolveOptions[] {
  const common = { ...options, start: undefined, maxSwitchings: undefined };
  const { network, free } = problemOf(source, common);
  const nearest = spanningTree(network, free, (e) => network.today[e]);
  const fewest = nearest.filter((closed, e) => closed !== network.today[e]).length;
  const ties = nearest.filter((closed, e) => !closed && free[e]).length;
  const limits = Array.from({ length: ties }, (_, pairs) => fewest + 2 * pairs);
  const limited = limits.filter((limit) => limit <= most);
  return [...limited.map((maxSwitchings) => Object.assign({}, common, { maxSwitchings })), common];
}
