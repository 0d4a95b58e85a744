import { decisionOf } from '../../../model/decision';
import { DEVICE_KINDS } from '../../../model/devices';
import type { Decision } from '../../../model/decision';
import type { Forest } from '../../../topology/forest';
import { spanningTree } from '../../../topology/freedom';
import type { Allowed, Modes } from './modes';

/** The radial state nearest to fractional modes: the most open sections open, each at its likeliest branch. */
export function roundModes(modes: Modes, y: Float64Array): Decision {
  const { network, space, sections, all } = modes;
  const rank = new Float64Array(network.branchCount).fill(1);
  const parted = network.parted.slice();
  for (const { first, end } of sections) {
    let [open, likeliest] = [0, -1];
    for (let m = first; m < end; m++) {
      if (all[m].branch < 0) continue;
      open += y[m];
      if (likeliest < 0 || y[m] > y[likeliest]) likeliest = m;
    }
    if (likeliest >= 0)
      [rank[all[likeliest].branch], parted[all[likeliest].branch]] = [-open, all[likeliest].parted];
  }
  const tree = {
    ...decisionOf(
      network,
      spanningTree(space, (e) => rank[e]),
    ),
    parted,
  };
  for (const kind of DEVICE_KINDS) {
    const weight = (k: number): number => y[modes.placed(k)];
    const sites = [...network.sites.keys()]
      .filter((k) => network.sites[k].kind === kind)
      .toSorted((a, b) => weight(b) - weight(a));
    const count = Math.round(sites.reduce((sum, k) => sum + weight(k), 0));
    for (const k of sites.slice(0, count)) tree.placed[k] = 1;
  }
  return space.admit(tree);
}

/** By mode: 1 if a radial decision has it, and its section is fed. `forest` is that decision's. */
export function chosenIn(modes: Modes, { closed, parted }: Decision, { feeder }: Forest): Allowed {
  return Uint8Array.from(modes.all, ({ section: { branches }, at, branch, feeds, parted: way }) => {
    if (branch >= 0) return Number(!closed[branch] && parted[branch] === way);
    return Number(feeds >= 0 && feeder[feeds] === branches.at(at < 0 ? 0 : -1));
  });
}
