import type { Closed } from '../../model/network';
import type { Problem } from '../../run/problem';

/** The decisions one step from this in their devices alone: one is added, moved to another site, or taken away. */
export function deviceMoves(
  { network: { sites, branchCount }, mostPlaced }: Problem,
  closed: Closed,
): Closed[] {
  const bits = sites.map((_, k) => branchCount + k);
  return sites.flatMap(({ kind }, k) => {
    if (closed[bits[k]]) return [closed.with(bits[k], 0)];
    const placed = bits.filter((bit, other) => closed[bit] && sites[other].kind === kind);
    const added = closed.with(bits[k], 1);
    return [...(placed.length < mostPlaced[kind] ? [added] : []), ...placed.map((bit) => added.with(bit, 0))];
  });
}
