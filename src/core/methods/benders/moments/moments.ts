import type { Cluster, Clusters } from '../../../evaluation/steps/clusters';
import { addTimes } from '../../../evaluation/steps/factor';
import { loosestOf } from '../../../model/loading';
import type { Network } from '../../../model/network';
import { BASE_KVA } from '../../../model/per-unit';
import type { Arcs } from './arcs';
import type { Envelope } from './weights';

/** A cluster with no more members than this is not split. */
const FEWEST_MEMBERS = 40;

/** What a bound needs to know of a cluster, whose loadings are combinations of the patterns of load. */
export class Moments implements Envelope {
  readonly p: Float64Array;
  readonly q: Float64Array;
  givenP = 0;
  givenQ = 0;
  readonly hi: Float64Array;
  readonly weightKw: number;
  readonly mean: Float64Array;
  /** Σ weight × the outer product, row after row, and its trace. */
  readonly second: Float64Array;
  readonly size: number;
  private readonly split: () => Moments[];
  private parts?: readonly Moments[];

  constructor(network: Network, arcs: Arcs, clusters: Clusters, cluster: Cluster) {
    const { loadings, weights, loads } = clusters;
    const { members, weight } = cluster;
    const rank = loads.basis.length;
    this.weightKw = weight * BASE_KVA;
    this.mean = new Float64Array(rank);
    this.second = new Float64Array(rank * rank);
    this.p = new Float64Array(network.busCount).fill(Infinity);
    this.q = this.p.slice();
    for (const s of members) {
      const own = loads.coordinates[s];
      addTimes(this.mean, weights[s] / weight, own);
      for (const [c, along] of own.entries())
        addTimes(this.second.subarray(c * rank), BASE_KVA * weights[s] * along, own);
      this.givenP = Math.min(this.givenP, lower(this.p, loadings[s].p, arcs));
      this.givenQ = Math.min(this.givenQ, lower(this.q, loadings[s].q, arcs));
    }
    this.size = this.mean.reduce((sum, _, c) => sum + this.second[c * rank + c], 0);
    this.hi = (loosestOf(members.map((s) => loadings[s])) ?? network).hi;
    this.split = (): Moments[] => {
      const halves = members.length > FEWEST_MEMBERS ? clusters.split(cluster) : [];
      return halves.length > 1 ? halves.map((half) => new Moments(network, arcs, clusters, half)) : [];
    };
  }

  /** Empty where it is not split. */
  get halves(): readonly Moments[] {
    return (this.parts ??= this.split());
  }
}

/** Lowers `least` to some loads, each with its laterals'. Returns the sum of those that are negative. */
function lower(least: Float64Array, loads: Float64Array, arcs: Arcs): number {
  const draws = arcs.withLaterals(loads.slice());
  let given = 0;
  for (let i = 0; i < least.length; i++) {
    if (loads[i] < 0) given += loads[i];
    if (draws[i] < least[i]) least[i] = draws[i];
  }
  return given;
}
