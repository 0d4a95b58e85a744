import type { Loading } from '../../model/loading';
import { decisionOf } from '../../model/decision';
import { meanLoading } from '../../model/loading';
import type { Network } from '../../model/network';
import { BASE_KVA } from '../../model/per-unit';
import { Tree } from '../../powerflow/tree';
import { Forest } from '../../topology/forest';
import { addTimes, dot, factor } from './factor';
import type { Factored } from './factor';

/** Loadings with more independent patterns than this are told apart by the first that were met. */
const MOST_RANK = 16;

const known = new WeakMap<readonly number[], Clusters>();

/** A sum's clusters are made once, for all who ask. */
export function clustersOf(
  network: Network,
  loadings: readonly Loading[],
  weights: readonly number[],
): Clusters {
  const old = known.get(weights);
  const clusters = old?.loadings === loadings ? old : new Clusters(network, loadings, weights);
  known.set(weights, clusters);
  return clusters;
}

/** Loadings that are alike, by their indices. */
export interface Cluster {
  readonly members: readonly number[];
  readonly weight: number;
  /** The loss, by lossless flows, that the members' mean hides. */
  readonly hiddenKw: number;
}

/** Parts weighted loadings ever more finely, by how they load today's state. */
export class Clusters {
  /** The loadings, each as its p followed by its q. */
  readonly loads: Factored;
  readonly loadings: readonly Loading[];
  readonly weights: readonly number[];
  /** By loading: a point whose squared distance from another is the loss of their difference. */
  private readonly places: readonly Float64Array[];
  private readonly halves = new Map<Cluster, Cluster[]>();
  private readonly means = new Map<Cluster, Loading>();
  private readonly whole: Cluster;

  constructor(network: Network, loadings: readonly Loading[], weights: readonly number[]) {
    const { busCount } = network;
    const tree = new Tree(network).build(new Forest(network).walk(network.today), decisionOf(network));
    this.loadings = loadings;
    const stacked = new Float64Array(2 * busCount);
    this.weights = weights;
    this.loads = factor(
      loadings.length,
      (s) => {
        stacked.set(loadings[s].p);
        stacked.set(loadings[s].q, busCount);
        return stacked;
      },
      MOST_RANK,
    );
    const { basis, coordinates } = this.loads;
    const flows = factor(basis.length, (c) => flowsOf(tree, basis[c]));
    this.places = coordinates.map((own) =>
      own.reduce(
        (place, along, c) => addTimes(place, along, flows.coordinates[c]),
        new Float64Array(flows.basis.length),
      ),
    );
    this.whole = this.clusterOf([...loadings.keys()].filter((s) => weights[s] > 0));
  }

  /** Up to `count` clusters, which hold every loading that has weight. */
  upTo(count: number): Cluster[] {
    let parts = [this.whole];
    while (parts.length < count) {
      // Several are split at a time, so that fine partitions are not quadratic in their size.
      const sorted = parts.toSorted((a, b) => b.hiddenKw - a.hiddenKw);
      const splits = Math.min(count - parts.length, Math.ceil(parts.length / 4));
      const next = sorted.flatMap((part, k) => (k < splits ? this.split(part) : part));
      if (next.length === parts.length) break;
      parts = next;
    }
    return parts;
  }

  meanOf(cluster: Cluster): Loading {
    const { members } = cluster;
    const mean =
      this.means.get(cluster) ??
      meanLoading(
        members.map((s) => this.loadings[s]),
        members.map((s) => this.weights[s]),
      );
    this.means.set(cluster, mean);
    return mean;
  }

  private centreOf(members: readonly number[], weight: number): Float64Array {
    const centre = new Float64Array(this.places[0].length);
    for (const s of members) addTimes(centre, this.weights[s] / weight, this.places[s]);
    return centre;
  }

  private clusterOf(members: readonly number[]): Cluster {
    const weight = members.reduce((sum, s) => sum + this.weights[s], 0);
    const centre = this.centreOf(members, weight);
    const hidden = members.reduce(
      (sum, s) => sum + this.weights[s] * squaredDistance(this.places[s], centre),
      0,
    );
    return { members, weight, hiddenKw: hidden * BASE_KVA };
  }

  /** At the mean, across the direction in which the members spread most. A cluster of equals stays whole. */
  split(cluster: Cluster): Cluster[] {
    const made = this.halves.get(cluster);
    if (made) return made;
    const { members, weight } = cluster;
    const centre = this.centreOf(members, weight);
    const offsets = members.map((s) => this.places[s].map((each, c) => each - centre[c]));
    let axis = offsets.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
    for (let round = 0; round < 3; round++) {
      const [last, length] = [axis, Math.sqrt(dot(axis, axis)) || 1];
      axis = offsets.reduce(
        (sum, offset) => addTimes(sum, dot(offset, last) / length, offset),
        new Float64Array(last.length),
      );
    }
    const sides = [true, false].map((side) => members.filter((_, k) => dot(offsets[k], axis) > 0 === side));
    const halves = sides.every(({ length }) => length > 0)
      ? sides.map((side) => this.clusterOf(side))
      : [cluster];
    this.halves.set(cluster, halves);
    return halves;
  }
}

/** Lossless flows times √r, for P and then for Q. */
function flowsOf({ size, roots, bus, parent, r, network }: Tree, loads: Float64Array): Float64Array {
  const both = new Float64Array(2 * size);
  for (const half of [0, 1]) {
    const flows = both.subarray(half * size, (half + 1) * size);
    for (let k = size - 1; k >= roots; k--) {
      flows[k] += loads[half * network.busCount + bus[k]];
      flows[parent[k]] += flows[k];
      flows[k] *= Math.sqrt(r[k]);
    }
    flows.fill(0, 0, roots);
  }
  return both;
}

function squaredDistance(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, k) => sum + (value - b[k]) ** 2, 0);
}
