import type { Closed, Network } from '../model/network';

/** Visits every shunt that belongs to a branch, closed or hanging: at `bus` it draws g·v and injects b·v. */
export function eachBranchShunt(
  network: Network,
  closed: Closed,
  visit: (e: number, bus: number, g: number, b: number) => void,
): void {
  const { from, to, tap, gHalf, bHalf, hangsFrom, gHanging, bHanging } = network;
  for (const e of network.charged) {
    if (closed[e]) {
      visit(e, from[e], gHalf[e] / tap[e] ** 2, bHalf[e] / tap[e] ** 2);
      visit(e, to[e], gHalf[e], bHalf[e]);
    } else if (hangsFrom[e] >= 0) {
      visit(e, hangsFrom[e], gHanging[e], bHanging[e]);
    }
  }
}
