import type { Decision } from '../../model/decision';
import type { Problem } from '../../run/problem';

/** The decisions one step from this in their devices alone: one is added, moved to another site, or taken away. */
export function deviceMoves({ network: { sites }, mostPlaced }: Problem, decision: Decision): Decision[] {
  const { placed } = decision;
  const placements = sites.flatMap(({ kind }, k) => {
    if (placed[k]) return [placed.with(k, 0)];
    const others = [...sites.keys()].filter((other) => placed[other] && sites[other].kind === kind);
    const added = placed.with(k, 1);
    return [
      ...(others.length < mostPlaced[kind] ? [added] : []),
      ...others.map((other) => added.with(other, 0)),
    ];
  });
  return placements.map((each) => ({ ...decision, placed: each }));
}
