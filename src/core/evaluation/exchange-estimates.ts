import { decisionOf } from '../model/decision';
import { PowerFlow } from '../powerflow/power-flow';
import { allClosed } from '../topology/freedom';
import type { Exchange, ExchangeEstimates } from './evaluator';
import type { Loading } from '../model/loading';
import type { Decision } from '../model/decision';
import { Slave } from './slave/slave';
import type { SwitchSpace } from '../topology/space';

/** With more loops, the fill in a meshed flow's factors can take minutes. */
const MOST_MESHED_LOOPS = 1000;

/** Estimates every branch exchange from one power flow, by supposing that currents only change their route. */
export class CurrentEstimates implements ExchangeEstimates {
  /** Whether the estimates come from a power flow, and not from the lossless flows. */
  solved = false;
  private readonly slave: Slave;
  private readonly space: SwitchSpace;
  private readonly loading: Loading;

  constructor(space: SwitchSpace, loading: Loading) {
    this.slave = new Slave(space.network);
    this.space = space;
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

  meshedCurrents(): Float64Array | null {
    const { network } = this.space;
    if (network.branchCount - network.busCount > MOST_MESHED_LOOPS) return null;
    // Power that circulates between sources out of phase says nothing about where to open.
    const inPhase = { ...network, angles: network.angles.map(() => 0) };
    return (
      new PowerFlow(inPhase).setTopology(decisionOf(network, allClosed(this.space))).solve(this.loading)
        ?.ell ?? null
    );
  }

  /** The moves that close an open branch, most promising first. */
  movesOf(tie: number): Exchange[] {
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
    const moves: Exchange[] = [];
    for (const [side, nodes] of sides.entries()) {
      for (const k of nodes) {
        if (!this.space.free[tree.branch[k]]) continue;
        const change = loop * (P[k] ** 2 + Q[k] ** 2) + (side === 0 ? 2 : -2) * (P[k] * leanP + Q[k] * leanQ);
        moves.push({ branch: tree.branch[k], change });
      }
    }
    return moves.toSorted((a, b) => a.change - b.change);
  }
}
