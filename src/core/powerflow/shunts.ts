import type { Decision } from '../model/decision';
import type { Hanging, Network } from '../model/network';

/** What an open branch leaves connected in a decision. Null if it is closed, or draws nothing. */
export function hangingIn(network: Network, { closed, parted }: Decision, e: number): Hanging | null {
  return closed[e] ? null : network.hanging[e][parted[e]];
}

/** Visits every shunt that belongs to a branch, closed or hanging: at `bus` it draws g·v and injects b·v. */
export function eachBranchShunt(
  network: Network,
  decision: Decision,
  visit: (e: number, bus: number, g: number, b: number) => void,
): void {
  const { from, to, gFrom, bFrom, gTo, bTo } = network;
  for (const e of network.charged) {
    const hanging = hangingIn(network, decision, e);
    if (hanging) visit(e, hanging.bus, hanging.g, hanging.b);
    if (!decision.closed[e]) continue;
    visit(e, from[e], gFrom[e], bFrom[e]);
    visit(e, to[e], gTo[e], bTo[e]);
  }
}
