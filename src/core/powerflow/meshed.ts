import type { Loading } from '../model/loading';
import type { Decision } from '../model/decision';
import type { Closed, Network } from '../model/network';
import type { Forest } from '../topology/forest';
import { BlockMatrix } from './blocks';
import type { Fusion } from './fuse';
import { readingOf } from './readings';
import { eachBranchShunt } from './shunts';
import { addFlow, emptyDetails } from './state';
import type { FlowDetails, OperatingPoint } from './state';

const MAX_STEPS = 40;
const TOLERANCE = 1e-11;
/** The most that one step may change an angle, in radians, or the logarithm of a voltage. */
const LARGEST_STEP = 0.3;

/**
 * Newton's method on the nodal power balances, for a switch state with loops. The unknowns of each node are
 * its angle and the logarithm of its voltage; each source stands at its own angle.
 */
export class MeshedFlow {
  private readonly network: Network;
  private readonly forest: Forest;
  private readonly fusion: Fusion;
  private readonly closed: Closed;
  private readonly jacobian: BlockMatrix;
  /** By bus, as in `Tree`. */
  private readonly g: Float64Array;
  private readonly gLoss: Float64Array;
  private readonly b: Float64Array;
  /** By node, in pairs: the unknowns, the power mismatches, and the loss's gradient. */
  private readonly state: Float64Array;
  private readonly mismatch: Float64Array;
  private readonly gradient: Float64Array;
  private flows: FlowDetails;

  constructor(network: Network, forest: Forest, decision: Decision, fusion: Fusion) {
    const { node, heads, lines } = fusion;
    this.network = network;
    this.forest = forest;
    this.fusion = fusion;
    this.closed = decision.closed;
    const edges = lines.map((e): [number, number] => [node[network.from[e]], node[network.to[e]]]);
    this.jacobian = new BlockMatrix(
      heads.length,
      edges.filter((ends) => Math.min(...ends) >= network.sources.length),
    );
    this.g = network.gShunt.slice();
    this.b = network.bShunt.slice();
    this.gLoss = new Float64Array(network.busCount);
    eachBranchShunt(network, decision, (_, bus, g, b) => {
      this.g[bus] += g;
      this.gLoss[bus] += g;
      this.b[bus] += b;
    });
    this.state = new Float64Array(2 * heads.length);
    this.mismatch = this.state.slice();
    this.gradient = this.state.slice();
    this.flows = emptyDetails(network);
  }

  solve(loading: Loading, point: OperatingPoint): boolean {
    const { state, jacobian } = this;
    this.startFlat();
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      this.assemble(loading, point);
      if (!jacobian.factorise()) return false;
      const step = this.mismatch.slice().fill(0, 0, 2 * this.network.sources.length);
      jacobian.solve(step);
      const size = step.reduce((largest, change) => Math.max(largest, Math.abs(change)), 0);
      if (!Number.isFinite(size)) return false;
      const share = Math.min(1, LARGEST_STEP / size);
      for (let k = 0; k < state.length; k++) state[k] -= share * step[k];
      if (size < TOLERANCE) return this.finish(loading, point);
    }
    return false;
  }

  /** The multipliers, and the flows into the series impedances, of the last solution. */
  details(): FlowDetails {
    const { lambda, mu } = this.flows;
    const price = this.gradient.map((slope) => -slope).fill(0, 0, 2 * this.network.sources.length);
    this.jacobian.solveTransposed(price);
    for (const [bus, node] of this.fusion.node.entries()) {
      if (node < 0) continue;
      lambda[bus] = price[2 * node];
      mu[bus] = price[2 * node + 1];
    }
    return this.flows;
  }

  private startFlat(): void {
    const { to, tap, lo, angles } = this.network;
    const { order, parent, feeder, fedCount } = this.forest;
    const voltage = new Float64Array(this.network.busCount);
    const angle = voltage.slice();
    for (const [k, i] of order.subarray(0, fedCount).entries()) {
      const e = feeder[i];
      angle[i] = e < 0 ? angles[k] : angle[parent[i]];
      voltage[i] = e < 0 ? Math.sqrt(lo[i]) : voltage[parent[i]] * (to[e] === i ? 1 / tap[e] : tap[e]);
    }
    for (const [node, bus] of this.fusion.heads.entries())
      this.state.set([angle[bus], Math.log(voltage[bus])], 2 * node);
  }

  private assemble(loading: Loading, point: OperatingPoint): void {
    const { state, mismatch, gradient, g, b, gLoss } = this;
    this.jacobian.values.fill(0);
    mismatch.fill(0);
    gradient.fill(0);
    this.flows = emptyDetails(this.network);
    point.loss = 0;
    point.v.fill(NaN);
    point.ell.fill(0);
    for (let node = 0; node < this.network.sources.length; node++) this.jacobian.add(node, node, 1, 0, 0, 1);
    for (let bus = 0; bus < this.fusion.node.length; bus++) {
      const node = this.fusion.node[bus];
      if (node < 0) continue;
      const v = (this.fusion.ratio[bus] * Math.exp(state[2 * node + 1])) ** 2;
      point.v[bus] = v;
      point.loss += gLoss[bus] * v;
      gradient[2 * node + 1] += 2 * gLoss[bus] * v;
      mismatch[2 * node] += loading.p[bus] + g[bus] * v;
      mismatch[2 * node + 1] += loading.q[bus] - b[bus] * v;
      this.stamp(node, node, 0, 2 * g[bus] * v, 0, -2 * b[bus] * v);
    }
    for (const e of this.fusion.lines) {
      const { from, to, tap, r } = this.network;
      const vFrom = Math.sqrt(point.v[from[e]]) / tap[e];
      const vTo = Math.sqrt(point.v[to[e]]);
      this.addEnd(e, from[e], vFrom, to[e], vTo);
      point.ell[e] = this.addEnd(e, to[e], vTo, from[e], vFrom);
      point.loss += r[e] * point.ell[e];
    }
  }

  /** Adds what enters line e at `bus`, taking the voltage there as the real axis. Returns the squared current. */
  private addEnd(e: number, bus: number, near: number, otherBus: number, far: number): number {
    const { r, x } = this.network;
    const node = this.fusion.node[bus];
    const other = this.fusion.node[otherBus];
    const z2 = r[e] ** 2 + x[e] ** 2;
    const g = r[e] / z2;
    const b = -x[e] / z2;
    const angle = this.state[2 * other] - this.state[2 * node];
    // Written as differences, so that a line of tiny impedance keeps its digits.
    const dropRe = near - far + 2 * far * Math.sin(angle / 2) ** 2;
    const dropIm = -far * Math.sin(angle);
    const p = near * (g * dropRe - b * dropIm);
    const q = -near * (g * dropIm + b * dropRe);
    const mutualP = p - g * near ** 2;
    const mutualQ = q + b * near ** 2;
    this.mismatch[2 * node] += p;
    this.mismatch[2 * node + 1] += q;
    this.gradient[2 * node] += 2 * g * near * dropIm;
    this.gradient[2 * node + 1] += 2 * g * near * dropRe;
    this.stamp(node, node, -mutualQ, 2 * p - mutualP, mutualP, 2 * q - mutualQ);
    this.stamp(node, other, mutualQ, mutualP, -mutualP, mutualQ);
    addFlow(this.network, this.flows, e, bus, p, q);
    return (dropRe ** 2 + dropIm ** 2) / z2;
  }

  private stamp(row: number, column: number, a: number, b: number, c: number, d: number): void {
    if (Math.min(row, column) >= this.network.sources.length) this.jacobian.add(row, column, a, b, c, d);
  }

  /** Takes the last step's figures, and gives the fused branches back their flows. */
  private finish(loading: Loading, point: OperatingPoint): boolean {
    const { network } = this;
    const { from, to, sources } = network;
    this.assemble(loading, point);
    const { flows } = this;
    const drawnP = loading.p.map((p, bus) => p + this.g[bus] * point.v[bus]);
    const drawnQ = loading.q.map((q, bus) => q - this.b[bus] * point.v[bus]);
    for (const e of this.fusion.lines) {
      drawnP[from[e]] += flows.pFrom[e];
      drawnQ[from[e]] += flows.qFrom[e];
      drawnP[to[e]] += flows.pTo[e];
      drawnQ[to[e]] += flows.qTo[e];
    }
    for (const { bus, branch: e } of this.fusion.joints.toReversed()) {
      const above = from[e] + to[e] - bus;
      addFlow(network, flows, e, above, drawnP[bus], drawnQ[bus]);
      addFlow(network, flows, e, bus, -drawnP[bus], -drawnQ[bus]);
      point.ell[e] = (drawnP[bus] ** 2 + drawnQ[bus] ** 2) / point.v[to[e]];
      drawnP[above] += drawnP[bus];
      drawnQ[above] += drawnQ[bus];
    }
    for (const [k, rating] of network.ratings.entries()) {
      const e = rating.carrier;
      const isLive = this.closed[e] === 1 && this.fusion.node[to[e]] >= 0;
      point.readings[k] = isLive
        ? readingOf(rating, rating.forms[0], point.v[to[e]], point.ell[e], -flows.pTo[e], -flows.qTo[e])
        : 0;
    }
    point.sourceP.set(sources.map((bus) => drawnP[bus]));
    point.sourceQ.set(sources.map((bus) => drawnQ[bus]));
    return this.jacobian.factorise();
  }
}
