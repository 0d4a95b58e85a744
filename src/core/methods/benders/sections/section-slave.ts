import type { Loading } from '../../../model/loading';
import { Multipliers, RadialFlow } from '../../../powerflow/radial';
import { readingAt } from '../../../powerflow/readings';
import type { Tree } from '../../../powerflow/tree';
import type { FeedPoint } from './guide';
import type { Modes } from './modes';
import { PieceBuilder } from './pieces';
import type { Piece } from './pieces';

/**
 * An output of a piece, as weights on: its loss; Lp and Lq, the active and reactive power that it takes beyond
 * its constant loads; and the v, ℓ, P and Q of one node.
 */
export interface Output {
  readonly loss?: number;
  readonly lp?: number;
  readonly lq?: number;
  readonly v?: number;
  readonly ell?: number;
  readonly P?: number;
  readonly Q?: number;
  readonly node?: number;
}

/** The tangent plane f ≈ constant + fP·P + fQ·Q + fv·v, in what the piece delivers and its root's voltage. */
export interface Tangent {
  readonly constant: number;
  readonly fP: number;
  readonly fQ: number;
  readonly fv: number;
  /** By node: at any AC solution, f is exactly the plane plus Σ m·σ, for some σ ≥ 0. */
  readonly m: readonly number[];
}

/** The power flow of one piece alone, and the tangents of its outputs. */
export class SectionSlave {
  readonly flow: RadialFlow;
  readonly tree: Tree;
  private readonly builder: PieceBuilder;
  private readonly multipliers: Multipliers;

  constructor(modes: Modes) {
    this.builder = new PieceBuilder(modes);
    this.tree = this.builder.tree;
    this.flow = new RadialFlow(modes.network.busCount + 1);
    this.multipliers = new Multipliers(modes.network.busCount + 1);
  }

  get far(): number {
    return this.builder.far;
  }

  /** Takes up a piece under a loading, delivering nothing. */
  take(piece: Piece, loading: Loading): Tree {
    const tree = this.builder.build(piece).load(loading);
    tree.p[0] = tree.q[0] = 0;
    this.deliver(0, 0);
    return tree;
  }

  solve(v: number, P: number = 0, Q: number = 0): boolean {
    this.deliver(P, Q);
    this.flow.v[0] = v;
    return v > 0 && this.flow.solve(this.tree);
  }

  /** Like `solve`, but not near the nose, where slopes grow without bound and would ruin the LP's accuracy. */
  solveMildly({ v, P, Q }: FeedPoint): boolean {
    return this.solve(v, P, Q) && this.flow.v[this.far] > 0.4 * v;
  }

  /** At the last solution: the rating whose reading is the largest share of its limit. Null without a rating. */
  mostLoaded(): { rating: number; node: number; share: number } | null {
    const { tree, flow } = this;
    const { ratings, ratingsOn } = tree.network;
    let most = null;
    for (let node = 1; node < tree.size && ratings.length > 0; node++) {
      for (const rating of ratingsOn[tree.branch[node]]) {
        const share = readingAt(ratings[rating], tree, flow, node) / tree.limits.rated[rating];
        if (share > (most?.share ?? 0)) most = { rating, node, share };
      }
    }
    return most;
  }

  /** At the last solution. */
  tangent({ loss = 0, lp = 0, lq = 0, v = 0, ell = 0, P = 0, Q = 0, node = 0 }: Output): Tangent {
    const { tree, flow, multipliers, far } = this;
    const { onEll, onV, lambda, mu, nu } = multipliers.clear(tree.size);
    for (let k = 0; k < tree.size; k++) {
      if (k > 0) onEll[k] = (loss + lp) * tree.r[k] + lq * tree.x[k];
      onV[k] = loss * tree.gLoss[k] + lp * tree.g[k] - lq * tree.b[k];
    }
    multipliers.add(node, { v, ell, P, Q });
    flow.differentiate(tree, multipliers);
    let constant = (onV[0] - nu[0]) * flow.v[0] + P * flow.P[node] + Q * flow.Q[node];
    const m = [0];
    for (let k = 1; k < tree.size; k++) {
      constant += onV[k] * flow.v[k] + onEll[k] * flow.ell[k];
      m.push(multipliers.m[k]);
    }
    if (far < 0) return { constant, fP: 0, fQ: 0, fv: nu[0], m };
    constant -= lambda[far] * tree.p[far] + mu[far] * tree.q[far];
    return { constant, fP: lambda[far], fQ: mu[far], fv: nu[0], m };
  }

  /**
   * The partner Lp + ρ·Lq, for cuts that no aggregate with Lp alone makes valid, as where a branch has no resistance.
   * ρ is 1 unless a negative reactance would outweigh its branch's resistance.
   */
  lossPartner(): Output {
    const { size, r, x } = this.tree;
    let lq = 1;
    for (let k = 1; k < size; k++) if (x[k] < 0 && r[k] > 0) lq = Math.min(lq, r[k] / (-2 * x[k]));
    return { lp: 1, lq };
  }

  private deliver(P: number, Q: number): void {
    if (this.far < 0) return;
    this.tree.p[this.far] = P;
    this.tree.q[this.far] = Q;
  }
}
