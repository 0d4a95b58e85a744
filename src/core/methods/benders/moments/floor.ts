import type { Clusters } from '../../../evaluation/steps/clusters';
import { addTimes } from '../../../evaluation/steps/factor';
import type { Modes } from '../sections/modes';
import { Arcs } from './arcs';
import { SectionMesh } from './mesh';
import type { MeshFlows } from './mesh';
import { cholesky, overRoot, timesRoot } from './metric';
import { Moments } from './moments';
import { LossWeights } from './weights';

/** A bound on a node: `leastKw` at these flows, and at any others more by at least Σ r·(their difference)². */
export interface QuadraticFloor extends MeshFlows {
  readonly leastKw: number;
  /** About what share of the lossless loss it counts. */
  readonly kept: number;
}

/** The clusters that a quadratic starts from. One is split while some branch weighs less than `LIGHT` in it. */
const CLUSTERS = 96;
const LIGHT = 0.95;

/** A quadratic as it is summed over the clusters. */
interface FloorTerms {
  /** By hop and pattern, where it is expanded. */
  readonly flows: Float64Array;
  /** The patterns' second moments, weighted. */
  readonly metric: Float64Array;
  /** The value of the rest, and half its slope in what each section delivers. The last row is the laterals', and is not read. */
  restKw: number;
  readonly slope: Float64Array;
}

/**
 * Makes convex quadratics in the lossless flows that lie below the weighted sum of the AC losses. Those flows are
 * linear in a few patterns of load, so the patterns' second moments stand for any number of loadings.
 */
export class LossFloor {
  readonly arcs: Arcs;
  readonly mesh: SectionMesh;
  /** By bus: what it draws of each pattern, P and then Q, with all of its laterals. */
  readonly draws: Float64Array;
  readonly rank: number;
  /** How many times it has weighed a cluster. */
  weighings = 0;
  private readonly weights: LossWeights;
  private readonly clusters: readonly Moments[];

  constructor(modes: Modes, clusters: Clusters) {
    const { network } = modes;
    const { busCount } = network;
    const { basis } = clusters.loads;
    const rank = basis.length;
    this.rank = rank;
    this.arcs = new Arcs(modes);
    this.weights = new LossWeights(network, this.arcs);
    this.draws = new Float64Array(busCount * 2 * rank);
    for (let c = 0; c < 2 * rank; c++) {
      const pattern = basis[c % rank].slice(c < rank ? 0 : busCount, c < rank ? busCount : undefined);
      for (const [i, draw] of this.arcs.withLaterals(pattern).entries()) this.draws[i * 2 * rank + c] = draw;
    }
    this.mesh = new SectionMesh(modes, this.arcs, this.draws, 2 * rank);
    this.clusters = clusters
      .upTo(CLUSTERS)
      .map((cluster) => new Moments(network, this.arcs, clusters, cluster));
  }

  get clusterCount(): number {
    return this.clusters.length;
  }

  /** The lossless loss at 1 pu: an estimate, and no bound. */
  estimate(): QuadraticFloor {
    const meshed = this.mesh.flowsAt(0);
    const terms = this.termsAt(meshed);
    for (const { second } of this.clusters) addTimes(terms.metric, 1, second);
    return { ...this.minimised(0, meshed, terms), kept: 1 };
  }

  /**
   * For the node that the mesh has reached at a depth. A cluster counts with its second moments at its least weight.
   * What its branches weigh beyond that counts at its mean, and is convex, so its tangent serves.
   */
  at(depth: number, states: Uint8Array): QuadraticFloor {
    const meshed = this.mesh.flowsAt(depth);
    const terms = this.termsAt(meshed);
    const waiting = [...this.clusters];
    let [kept, all] = [0, 0];
    for (let cluster = waiting.pop(); cluster; cluster = waiting.pop()) {
      const weight = this.weights.derive(states, cluster);
      this.weighings++;
      let lightest = 1;
      for (let e = 0; e < weight.length; e++) if (!(weight[e] >= lightest)) lightest = weight[e];
      if (lightest < LIGHT && cluster.halves.length > 0) {
        waiting.push(...cluster.halves);
        continue;
      }
      all += cluster.size;
      if (!(lightest > 0)) continue;
      kept += lightest * cluster.size;
      addTimes(terms.metric, lightest, cluster.second);
      this.addRest(terms, cluster, weight, lightest);
    }
    return { ...this.minimised(depth, meshed, terms), kept: kept / all };
  }

  private termsAt({ width, own, delivered }: MeshFlows): FloorTerms {
    const { count, first } = this.arcs;
    const flows = own.slice();
    for (let a = 0; a < count; a += 2)
      for (let h = first[a]; h < first[a + 1]; h++)
        for (let c = 0; c < width; c++) flows[h * width + c] += delivered[(a >> 1) * width + c];
    return {
      flows,
      metric: new Float64Array(this.rank ** 2),
      restKw: 0,
      slope: new Float64Array(delivered.length + width),
    };
  }

  private addRest(
    terms: FloorTerms,
    { mean, weightKw }: Moments,
    weight: Float64Array,
    lightest: number,
  ): void {
    const { rank } = this;
    const { count, first, hops, branch, r } = this.arcs;
    const { flows, slope } = terms;
    const width = 2 * rank;
    let restKw = 0;
    for (let a = 0; a <= count; a += 2) {
      let sumP = 0;
      let sumQ = 0;
      for (let h = first[a], end = a < count ? first[a + 1] : hops; h < end; h++) {
        if (weight[branch[h]] === Infinity) continue;
        let P = 0;
        let Q = 0;
        for (let c = 0; c < rank; c++) {
          P += mean[c] * flows[h * width + c];
          Q += mean[c] * flows[h * width + rank + c];
        }
        const share = (weight[branch[h]] - lightest) * weightKw * r[h];
        restKw += share * (P * P + Q * Q);
        sumP += share * P;
        sumQ += share * Q;
      }
      for (let c = 0; c < rank; c++) {
        slope[(a >> 1) * width + c] += sumP * mean[c];
        slope[(a >> 1) * width + rank + c] += sumQ * mean[c];
      }
    }
    terms.restKw += restKw;
  }

  /** In commodities that make the metric the identity. The meshed flows make its part least, so only the slope moves them. */
  private minimised(
    depth: number,
    { width, own, delivered }: MeshFlows,
    { flows, metric, restKw, slope }: FloorTerms,
  ): Omit<QuadraticFloor, 'kept'> {
    const {
      rank,
      mesh: { size, mobility },
    } = this;
    const { count, first, hops, r } = this.arcs;
    const root = cholesky(metric, rank);
    for (const each of [flows, delivered]) timesRoot(each, root, rank);
    overRoot(slope, root, rank);
    let leastKw = restKw;
    for (let a = 0; a <= count; a += 2)
      for (let h = first[a]; h < (a < count ? first[a + 1] : hops); h++)
        for (let c = 0; c < width; c++) leastKw += r[h] * flows[h * width + c] ** 2;
    const G = mobility[depth];
    for (let s = 0; s < size; s++) {
      for (let c = 0; c < width; c++) {
        let shift = 0;
        for (let t = 0; t < size; t++) shift += G[s * size + t] * slope[t * width + c];
        delivered[s * width + c] -= shift;
        leastKw -= shift * slope[s * width + c];
      }
    }
    return { leastKw, width, own: timesRoot(own.slice(), root, rank), delivered };
  }
}
