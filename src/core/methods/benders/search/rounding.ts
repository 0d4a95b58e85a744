import { DEVICE_KINDS, withPlacements } from '../../../model/devices';
import type { Closed } from '../../../model/network';
import { spanningTree } from '../../../topology/freedom';
import type { Modes } from '../model/modes';

/** The radial state nearest to fractional modes: the most open sections open, each at its likeliest branch. */
export function roundModes(modes: Modes, y: Float64Array): Closed {
  const { network, free, sections, all } = modes;
  const rank = new Float64Array(network.branchCount).fill(1);
  for (const { first, end } of sections) {
    let [open, likeliest] = [0, -1];
    for (let m = first; m < end; m++) {
      if (all[m].branch < 0) continue;
      open += y[m];
      if (likeliest < 0 || y[m] > y[likeliest]) likeliest = m;
    }
    if (likeliest >= 0) rank[all[likeliest].branch] = -open;
  }
  const closed = withPlacements(
    network,
    spanningTree(network, free, (e) => rank[e]),
  );
  for (const kind of DEVICE_KINDS) {
    const weight = (k: number): number => y[modes.placed(k)];
    const sites = [...network.sites.keys()]
      .filter((k) => network.sites[k].kind === kind)
      .toSorted((a, b) => weight(b) - weight(a));
    const count = Math.round(sites.reduce((sum, k) => sum + weight(k), 0));
    for (const k of sites.slice(0, count)) closed[network.branchCount + k] = 1;
  }
  return closed;
}
