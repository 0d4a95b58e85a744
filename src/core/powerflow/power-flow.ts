import type { Loading } from '../model/loading';
import { decisionOf } from '../model/decision';
import type { Decision } from '../model/decision';
import type { Network } from '../model/network';
import { Forest } from '../topology/forest';
import { fuse } from './fuse';
import { MeshedFlow } from './meshed';
import { Multipliers, RadialFlow } from './radial';
import { hangingReading, readingAt } from './readings';
import { eachBranchShunt, hangingIn } from './shunts';
import { addFlow, emptyDetails, emptyPoint } from './state';
import type { FlowDetails, OperatingPoint } from './state';
import { Tree } from './tree';

/** The AC power flow of the fed part of any switch state. Set a topology once, then solve each scenario. */
export class PowerFlow {
  readonly network: Network;
  readonly forest: Forest;
  /** Meaningful only while the topology has no loop. */
  readonly tree: Tree;
  readonly radial: RadialFlow;
  private readonly point: OperatingPoint;
  decision: Decision;
  private meshed: MeshedFlow | null = null;

  constructor(network: Network) {
    this.network = network;
    this.forest = new Forest(network);
    this.tree = new Tree(network);
    this.radial = new RadialFlow(network.busCount);
    this.point = emptyPoint(network);
    this.decision = decisionOf(network);
  }

  setTopology(decision: Decision): this {
    const { network, forest } = this;
    const { closed } = decision;
    this.decision = decision;
    this.meshed = null;
    if (forest.walk(closed).links.length === 0) {
      this.tree.build(forest, decision);
    } else {
      const fusion = fuse(network, forest, closed);
      this.meshed = fusion && new MeshedFlow(network, forest, decision, fusion);
    }
    return this;
  }

  /** Null where Newton finds no solution. The point is overwritten by the next call. */
  solve(loading: Loading): OperatingPoint | null {
    const { network, point } = this;
    const solved =
      this.forest.links.length === 0 ? this.solveRadial(loading) : this.meshed?.solve(loading, point);
    if (!solved) return null;
    point.limits = loading.limits ?? network;
    for (const e of network.charged) {
      const hanging = hangingIn(network, this.decision, e);
      if (!hanging) continue;
      const v = point.v[hanging.bus] || 0;
      point.ell[e] = hanging.ell * v;
      for (const k of network.ratingsOn[e])
        [point.readings[k]] = hangingReading(network.ratings[k], hanging, v);
    }
    return point;
  }

  /** More about the last solution. Without loops, `given` takes the place of the loss's multipliers. */
  details(given?: Multipliers): FlowDetails {
    const { network } = this;
    const details = this.meshed?.details() ?? this.radialDetails(given);
    eachBranchShunt(network, this.decision, (e, bus, g, b) => {
      const v = this.point.v[bus] || 0;
      addFlow(network, details, e, bus, g * v, -b * v);
    });
    return details;
  }

  private solveRadial(loading: Loading): boolean {
    const { tree, radial, point } = this;
    for (let k = 0; k < tree.roots; k++) radial.v[k] = this.network.lo[tree.bus[k]];
    if (!radial.solve(tree.load(loading))) return false;
    point.loss = radial.loss(tree);
    if (tree.size < point.v.length) point.v.fill(NaN);
    point.ell.fill(0);
    for (let k = 0; k < tree.roots; k++) {
      point.v[tree.bus[k]] = radial.v[k];
      point.sourceP[k] = radial.P[k];
      point.sourceQ[k] = radial.Q[k];
    }
    for (let k = tree.roots; k < tree.size; k++) {
      point.v[tree.bus[k]] = radial.v[k];
      point.ell[tree.branch[k]] = radial.ell[k];
    }
    const { ratings, ratingsOn } = this.network;
    if (ratings.length === 0) return true;
    point.readings.fill(0);
    for (let k = tree.roots; k < tree.size; k++) {
      for (const rating of ratingsOn[tree.branch[k]])
        point.readings[rating] = readingAt(ratings[rating], tree, radial, k);
    }
    return true;
  }

  private radialDetails(given?: Multipliers): FlowDetails {
    const { network, tree, radial } = this;
    const { bus, branch, parent, r, x } = tree;
    const { P, Q, ell } = radial;
    const details = emptyDetails(network);
    const multipliers = given ?? new Multipliers(tree.size);
    if (!given) radial.differentiateLoss(tree, multipliers);
    for (let k = tree.roots; k < tree.size; k++) {
      details.lambda[bus[k]] = multipliers.lambda[k];
      details.mu[bus[k]] = multipliers.mu[k];
      addFlow(network, details, branch[k], bus[k], -P[k], -Q[k]);
      addFlow(network, details, branch[k], bus[parent[k]], P[k] + r[k] * ell[k], Q[k] + x[k] * ell[k]);
    }
    return details;
  }
}
