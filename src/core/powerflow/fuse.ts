import type { Closed, Network } from '../model/network';
import { ZERO_IMPEDANCE } from '../model/per-unit';
import type { Forest } from '../topology/forest';

/** The fed buses, with those that closed branches of zero impedance join taken as one node. */
export interface Fusion {
  /** By bus: its node, or -1, and its voltage as a multiple of the node's. The sources' nodes come first. */
  readonly node: Int32Array;
  readonly ratio: Float64Array;
  /** By node: the bus whose voltage is the node's. */
  readonly heads: readonly number[];
  /** Each fused bus with the branch that joins it on, nearest the head first. */
  readonly joints: readonly { readonly bus: number; readonly branch: number }[];
  /** The closed, fed branches that have an impedance. */
  readonly lines: readonly number[];
}

/** Null if a loop of zero impedance joins unequal voltages or angles, which no finite current can do. */
export function fuse(network: Network, forest: Forest, closed: Closed): Fusion | null {
  const { from, to, r, x, tap, incident, incidentStart, isSource, lo } = network;
  const isJoint = (e: number): boolean => closed[e] === 1 && Math.hypot(r[e], x[e]) < ZERO_IMPEDANCE;
  const node = new Int32Array(network.busCount).fill(-1);
  const ratio = new Float64Array(network.busCount).fill(1);
  const heads: number[] = [];
  const joints: { bus: number; branch: number }[] = [];
  const level = (bus: number): number =>
    ratio[bus] * Math.sqrt(isSource[heads[node[bus]]] ? lo[heads[node[bus]]] : 1);

  const turn = (a: number, b: number): number =>
    Math.sin(((network.angles[node[a]] ?? 0) - (network.angles[node[b]] ?? 0)) / 2);

  const grow = (seeds: readonly number[]): boolean => {
    const queue = [...seeds];
    for (const seed of seeds) node[seed] = heads.push(seed) - 1;
    for (const i of queue) {
      for (const e of incident.subarray(incidentStart[i], incidentStart[i + 1])) {
        if (!isJoint(e)) continue;
        const j = from[e] + to[e] - i;
        if (node[j] < 0) {
          node[j] = node[i];
          ratio[j] = i === from[e] ? ratio[i] / tap[e] : ratio[i] * tap[e];
          joints.push({ bus: j, branch: e });
          queue.push(j);
        } else if (Math.abs(level(from[e]) / tap[e] - level(to[e])) + Math.abs(turn(i, j)) > 1e-12) {
          return false;
        }
      }
    }
    return true;
  };

  if (!grow(network.sources)) return null;
  for (const bus of forest.order.subarray(0, forest.fedCount)) if (node[bus] < 0 && !grow([bus])) return null;
  const lines = [...closed.keys()].filter((e) => closed[e] === 1 && node[from[e]] >= 0 && !isJoint(e));
  return { node, ratio, heads, joints, lines };
}
