import type { Product } from '../../lp/file';
import { isFollower } from '../../model/bundles';
import { PARTINGS } from '../../model/case';
import type { Weights } from '../../model/ratings';
import { ratedVoltage } from '../../powerflow/readings';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { ratedCurrents } from '../../proof/network-bounds';
import { coneBounds } from './bounds';
import type { ConeBounds } from './bounds';
import type { RowEntry, ModelBuilder } from './builder';

/** One direction of a branch. Its series impedance sees alpha·v[parent] and gamma·v[child]. */
export interface Arc {
  readonly name: string;
  readonly parent: number;
  readonly child: number;
  readonly alpha: number;
  readonly gamma: number;
  /** The column that is 1 where the parent feeds the child. */
  readonly y: number;
}

export interface Switch {
  /** The column that is 1 where the branch is open. */
  readonly open: number;
  readonly arcs: readonly Arc[];
  /** Its ways to part, the usual one first, each with the column that is 1 where it is parted so. */
  readonly ways: readonly { readonly parted: number; readonly on: number }[];
}

/** A bus's voltage column, the power that reaches it, and the shares of its voltage in the arcs that may feed it. */
interface BusBalance {
  readonly v: number;
  readonly p: RowEntry[];
  readonly q: RowEntry[];
  readonly fed: RowEntry[];
}

interface Scope {
  readonly builder: ModelBuilder;
  readonly network: Network;
  readonly bounds: ConeBounds;
  readonly nodes: readonly BusBalance[];
  /** Ends every name of this scenario. */
  readonly suffix: string;
  /** By bus: whether it is fed. The others are not in the model. */
  readonly reachable: Uint8Array;
  readonly weight: number;
}

/** Adds one scenario's branch-flow equations, with ℓ·v = P² + Q² relaxed to a cone, and its loss in per unit. */
export function addFlows(
  builder: ModelBuilder,
  network: Network,
  reachable: Uint8Array,
  switches: readonly Switch[],
  loading: Loading,
  { number, weight }: { readonly number: number; readonly weight: number },
): void {
  const suffix = `_${number}`;
  const bounds = coneBounds(network, loading);
  const nodes = Array.from(network.lo, (lo, i): BusBalance => {
    const v = reachable[i] ? builder.column(`v${i + 1}${suffix}`, lo, bounds.hi[i]) : -1;
    return { v, p: [[-network.gShunt[i], v]], q: [[network.bShunt[i], v]], fed: [] };
  });
  const scope = { builder, network, bounds, nodes, suffix, reachable, weight };
  for (const [e, each] of switches.entries()) if (!isFollower(network, e)) addBranch(scope, e, each);
  for (let i = 0; i < network.busCount; i++) if (reachable[i]) addBus(scope, loading, i);
}

function addBus({ builder, network, nodes, suffix }: Scope, loading: Loading, i: number): void {
  const { v, p, q, fed } = nodes[i];
  const name = `${i + 1}${suffix}`;
  if (network.isSource[i]) {
    p.push([1, builder.column(`Ps${name}`, network.pMin[i], network.pMax[i])]);
    q.push([1, builder.column(`Qs${name}`, network.qMin[i], network.qMax[i])]);
  } else {
    builder.row(`voltage${name}`, [[-1, v], ...fed], 0);
  }
  builder.row(`active${name}`, p, loading.p[i]);
  builder.row(`reactive${name}`, q, loading.q[i]);
}

/** At each end the voltage splits into a share for each state of the branch, which is tighter than any big M. */
function addBranch(scope: Scope, e: number, { open, arcs, ways }: Switch): void {
  const { builder, network, bounds, nodes, suffix, reachable } = scope;
  const { from, to, lo } = network;
  const shares = arcs.map((arc) => ({ parent: arc.parent, ...addArc(scope, e, arc) }));
  for (const [end, i] of Object.entries({ f: from[e], t: to[e] })) {
    if (!reachable[i]) continue;
    const name = `${e + 1}${end}${suffix}`;
    const way = ways.find(({ parted }) => network.hanging[e][parted]?.bus === i);
    const hanging = way && network.hanging[e][way.parted];
    const highest = Math.min(bounds.hi[i], hanging ? ratedVoltage(network, e, hanging) : Infinity);
    const entries = shares.map(({ parent, w, u }): RowEntry => [1, parent === i ? w : u]);
    let idle = -1;
    if (way && ways.length > 1) {
      for (const { parted, on } of ways) {
        const share = builder.switched(
          `o${PARTINGS[parted]}${name}`,
          on,
          lo[i],
          on === way.on ? highest : bounds.hi[i],
        );
        entries.push([1, share]);
        if (on === way.on) idle = share;
      }
    } else {
      idle = builder.switched(`o${name}`, open, lo[i], highest);
      entries.unshift([1, idle]);
    }
    builder.row(`shares${name}`, [[-1, nodes[i].v], ...entries], 0);
    if (hanging) addLossyShunt(scope, i, idle, hanging.g, hanging.b);
  }
}

/** The ratings at the terminals, where the bound on the series current does not already say all. */
function addRatings(
  { builder, network, suffix }: Scope,
  e: number,
  arc: Arc,
  { u, ell, P, Q }: Readonly<Record<keyof Weights, number>>,
): void {
  // The forms are in what the arc delivers, and the columns hold what it is sent.
  const entriesOf = (weights: Weights): RowEntry[] => [
    [weights.u * arc.gamma, u],
    [weights.ell - weights.P * network.r[e] - weights.Q * network.x[e], ell],
    [weights.P, P],
    [weights.Q, Q],
  ];
  for (const k of network.ratingsOn[e]) {
    const { of, forms } = network.ratings[k];
    const [re, im] = forms[network.to[e] === arc.child ? 0 : 1];
    const name = `${k + 1}_${arc.name}${suffix}`;
    if (of === 'current') {
      if (re.u !== 0)
        builder.row(`rating${name}`, [...entriesOf(re), [-network.rated[k], arc.y]], -Infinity, 0);
      continue;
    }
    const squares = [re, im].map((weights, part): Product => {
      const column = builder.column(`S${'pq'[part]}${name}`, -Infinity, Infinity);
      builder.row(`terminal${'pq'[part]}${name}`, [...entriesOf(weights), [-1, column]], 0);
      return [1, column, column];
    });
    builder.cone(`rating${name}`, [...squares, [-network.rated[k], arc.y, arc.y]]);
  }
}

/** Returns the columns of the arc's shares of its parent's voltage, w, and of its child's, u. */
function addArc(scope: Scope, e: number, arc: Arc): { w: number; u: number } {
  const { builder, network, bounds, nodes, suffix } = scope;
  const { parent, child, alpha, gamma, y } = arc;
  const [r, x] = [network.r[e], network.x[e]];
  const name = `${arc.name}${suffix}`;
  const most = Math.sqrt(alpha * bounds.hi[parent] * bounds.ellMax[e]);
  const P = builder.switched(`P${name}`, y, Math.max(-most, bounds.drawn.p[0]), most);
  const Q = builder.switched(`Q${name}`, y, Math.max(-most, bounds.drawn.q[0] + bounds.series.q[0]), most);
  // The voltage drop already holds an idle arc's current at 0, and a derived cap on it only slows SCIP.
  const ell = builder.switched(`L${name}`, y, 0, ratedCurrents(network, network)[e]);
  const w = builder.switched(`w${name}`, y, network.lo[parent], bounds.hi[parent]);
  const u = builder.switched(`u${name}`, y, network.lo[child], bounds.hi[child]);
  const drop: RowEntry[] = [
    [gamma, u],
    [-alpha, w],
    [2 * r, P],
    [2 * x, Q],
    [-(r * r + x * x), ell],
  ];
  builder.row(`drop${name}`, drop, 0);
  builder.cone(`cone${name}`, [
    [1, P, P],
    [1, Q, Q],
    [-alpha, ell, w],
  ]);
  builder.charge(ell, scope.weight * r);
  nodes[parent].p.push([-1, P]);
  nodes[parent].q.push([-1, Q]);
  nodes[child].p.push([1, P], [-r, ell]);
  nodes[child].q.push([1, Q], [-x, ell]);
  nodes[child].fed.push([1, u]);
  const [atFrom, atTo] = parent === network.from[e] ? [w, u] : [u, w];
  addLossyShunt(scope, network.from[e], atFrom, network.gFrom[e], network.bFrom[e]);
  addLossyShunt(scope, network.to[e], atTo, network.gTo[e], network.bTo[e]);
  addRatings(scope, e, arc, { u, ell, P, Q });
  return { w, u };
}

function addLossyShunt(
  { builder, nodes, weight }: Scope,
  i: number,
  share: number,
  g: number,
  b: number,
): void {
  nodes[i].p.push([-g, share]);
  nodes[i].q.push([b, share]);
  builder.charge(share, weight * g);
}
