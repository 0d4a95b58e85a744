import type { Loading } from '../../model/loading';
import type { Decision } from '../../model/decision';
import { Slave } from '../../powerflow/slave';
import type { SwitchSpace } from '../../topology/space';

/** Closing a tie and opening `branch` on its loop. */
export interface Move {
  readonly branch: number;
  /** An estimate of the change in loss, in per unit. */
  readonly change: number;
}

/** Estimates every branch exchange from one power flow, by supposing that currents only change their route. */
export class MoveFinder {
  /** Whether the estimates come from a power flow, and not from the lossless flows. */
  solved = false;
  private readonly slave: Slave;
  private readonly free: Uint8Array;
  private readonly loading: Loading;

  constructor({ network, free }: SwitchSpace, loading: Loading) {
    this.slave = new Slave(network);
    this.free = free;
    this.loading = loading;
  }

  /** Takes up a tree. Without a power-flow solution, its lossless flows serve. */
  standAt(decision: Decision): void {
    this.solved = this.slave.setTopology(decision).solve(this.loading) !== null;
    if (this.solved) return;
    const { size, roots, parent, p, q } = this.slave.tree;
    const { P, Q, v } = this.slave.radial;
    P.set(p);
    Q.set(q);
    v.fill(1);
    for (let k = size - 1; k >= roots; k--) {
      P[parent[k]] += P[k];
      Q[parent[k]] += Q[k];
    }
  }

  /** The moves that close an open branch, most promising first. */
  movesOf(tie: number): Move[] {
    const { network, forest, tree, radial } = this.slave;
    const { P, Q, v } = radial;
    const sides: [number[], number[]] = [[], []];
    const ends = [forest.position[network.from[tie]], forest.position[network.to[tie]]];
    // Nodes lie in breadth-first order, so the later of two is never above the other.
    while (ends[0] !== ends[1] && Math.max(ends[0], ends[1]) >= tree.roots) {
      const side = ends[0] > ends[1] ? 0 : 1;
      sides[side].push(ends[side]);
      ends[side] = tree.parent[ends[side]];
    }
    let [loop, leanP, leanQ] = [network.r[tie], 0, 0];
    for (const [side, nodes] of sides.entries()) {
      for (const k of nodes) {
        const weight = tree.r[k] / v[k];
        loop += weight;
        leanP += (side === 0 ? -weight : weight) * P[k];
        leanQ += (side === 0 ? -weight : weight) * Q[k];
      }
    }
    const moves: Move[] = [];
    for (const [side, nodes] of sides.entries()) {
      for (const k of nodes) {
        if (!this.free[tree.branch[k]]) continue;
        const change = loop * (P[k] ** 2 + Q[k] ** 2) + (side === 0 ? 2 : -2) * (P[k] * leanP + Q[k] * leanQ);
        moves.push({ branch: tree.branch[k], change });
      }
    }
    return moves.toSorted((a, b) => a.change - b.change);
  }
}
