/** How far each bus is from its source, in one switch state. */
import { outlineOf } from '../../core/layout/outline';
import type { Case, Topology } from '../../core/model/case';
import { lengthsKm } from '../../core/model/geography';
import { closedOf } from '../../core/model/ids';
import { compileNetwork } from '../../core/model/network';
import type { Network } from '../../core/model/network';
import { Forest } from '../../core/topology/forest';

/** The share of lines that may lack a length. They then count as 0 km. */
const MOST_UNMEASURED = 0.1;

export type DistanceUnit = 'km' | 'ohm';

/** What a profile needs of a case, whatever its state. */
export interface ProfileBasis {
  /** Of a case with phases, only what the drawing has. */
  readonly network: Network;
  readonly unit: DistanceUnit;
  /** By branch. A transformer or regulator has none, so it shows as a step. */
  readonly lengths: readonly number[];
}

export interface ProfileRoute {
  /** The fed buses: out along the longest path, and then each lateral. */
  readonly order: readonly number[];
  /** By bus: the one that feeds it, or -1. */
  readonly parent: Int32Array;
  /** By bus; NaN where it is not fed. */
  readonly distance: Float64Array;
  /** The two buses of each closed branch that is fed: the tree's in `order`, and then those that close a loop. */
  readonly spans: readonly (readonly [number, number])[];
}

function lineOhms({ buses, branches }: Case): number[] {
  const kvOf = new Map(buses.map(({ id, kv }) => [id, kv]));
  return branches.map(({ from, to, line, tap, rOhm, xOhm }) =>
    (line ?? (tap === 1 && kvOf.get(from) === kvOf.get(to))) ? Math.hypot(rOhm, xOhm) : 0,
  );
}

export function basisOf(whole: Case): ProfileBasis {
  const outline = outlineOf(whole);
  const network = compileNetwork(outline?.case ?? whole);
  const all = lengthsKm(whole);
  const km = outline?.branches.map(([first]) => all[first]) ?? all;
  const lines = km.filter((length) => length !== 0);
  const unmeasured = lines.filter((length) => length === undefined).length;
  return lines.length > 0 && unmeasured <= MOST_UNMEASURED * lines.length
    ? { network, unit: 'km', lengths: km.map((length) => length ?? 0) }
    : { network, unit: 'ohm', lengths: lineOhms(network.case) };
}

function longestFirst({ order, fedCount, parent }: Forest, distance: Float64Array): number[] {
  const reach = distance.slice();
  const children = Array.from(parent, (): number[] => []);
  const stack: number[] = [];
  for (const bus of order.slice(0, fedCount).toReversed()) {
    const above = parent[bus];
    if (above >= 0) reach[above] = Math.max(reach[above], reach[bus]);
    (above >= 0 ? children[above] : stack).push(bus);
  }
  const route: number[] = [];
  for (let bus = stack.pop(); bus !== undefined; bus = stack.pop()) {
    route.push(bus);
    for (const child of children[bus].toSorted((a, b) => reach[a] - reach[b])) stack.push(child);
  }
  return route;
}

/** In a meshed state, a bus's distance is along the path of fewest branches. */
export function routeOf({ network, lengths }: ProfileBasis, open: Topology): ProfileRoute {
  const forest = new Forest(network).walk(closedOf(network, open));
  const { parent, feeder } = forest;
  const distance = new Float64Array(network.busCount).fill(NaN);
  for (const bus of forest.order.subarray(0, forest.fedCount))
    distance[bus] = parent[bus] < 0 ? 0 : distance[parent[bus]] + lengths[feeder[bus]];
  for (const bus of forest.unfed()) parent[bus] = -1;
  const order = longestFirst(forest, distance);
  const spans = [
    ...order.filter((bus) => parent[bus] >= 0).map((bus) => [parent[bus], bus] as const),
    ...forest.links.map((e) => [network.from[e], network.to[e]] as const),
  ];
  return { order, parent, distance, spans };
}

/** The spans from a bus back to its source. */
export function spansAbove({ parent }: ProfileRoute, bus: number): [number, number][] {
  const spans: [number, number][] = [];
  for (let at = bus; parent[at] >= 0; at = parent[at]) spans.push([at, parent[at]]);
  return spans;
}
