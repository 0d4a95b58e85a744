import type { Closed } from '../../model/network';
import { spanningTree } from '../../topology/freedom';
import type { Modes } from './modes';

/** The radial state nearest to fractional modes: the most open sections open, each at its likeliest branch. */
export function roundModes({ network, free, sections, all }: Modes, y: Float64Array): Closed {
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
  return spanningTree(network, free, (e) => rank[e]);
}
