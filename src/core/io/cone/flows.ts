import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { coneBounds } from './bounds';
import type { ConeBounds } from './bounds';
import type { Entry, Sheet } from './sheet';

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
}

/** A bus's voltage column, the power that reaches it, and the shares of its voltage in the arcs that may feed it. */
interface Node {
  readonly v: number;
  readonly p: Entry[];
  readonly q: Entry[];
  readonly fed: Entry[];
}

interface Scope {
  readonly sheet: Sheet;
  readonly network: Network;
  readonly bounds: ConeBounds;
  readonly nodes: readonly Node[];
  /** Ends every name of this scenario. */
  readonly suffix: string;
  readonly weight: number;
}

/** Adds one scenario's branch-flow equations, with ℓ·v = P² + Q² relaxed to a cone, and its loss in per unit. */
export function addFlows(
  sheet: Sheet,
  network: Network,
  switches: readonly Switch[],
  loading: Loading,
  { number, weight }: { readonly number: number; readonly weight: number },
): void {
  const suffix = `_${number}`;
  const bounds = coneBounds(network, loading);
  const nodes = Array.from(network.lo, (lo, i): Node => {
    const v = sheet.column(`v${i + 1}${suffix}`, lo, bounds.hi[i]);
    return { v, p: [[-network.gShunt[i], v]], q: [[network.bShunt[i], v]], fed: [] };
  });
  const scope = { sheet, network, bounds, nodes, suffix, weight };
  for (const [e, each] of switches.entries()) addBranch(scope, e, each);
  for (let i = 0; i < network.busCount; i++) addBus(scope, loading, i);
}

function addBus({ sheet, network, nodes, suffix }: Scope, loading: Loading, i: number): void {
  const { v, p, q, fed } = nodes[i];
  const name = `${i + 1}${suffix}`;
  if (network.isSource[i]) {
    p.push([1, sheet.column(`Ps${name}`, network.pMin[i], network.pMax[i])]);
    q.push([1, sheet.column(`Qs${name}`, network.qMin[i], network.qMax[i])]);
  } else {
    sheet.row(`voltage${name}`, [[-1, v], ...fed], 0);
  }
  sheet.row(`active${name}`, p, loading.p[i]);
  sheet.row(`reactive${name}`, q, loading.q[i]);
}

/** At each end the voltage splits into a share for each state of the branch, which is tighter than any big M. */
function addBranch(scope: Scope, e: number, { open, arcs }: Switch): void {
  const { sheet, network, bounds, nodes, suffix } = scope;
  const { from, to, lo, hangsFrom, gHanging, bHanging, ellHanging, ellMax } = network;
  const shares = arcs.map((arc) => ({ parent: arc.parent, ...addArc(scope, e, arc) }));
  for (const [end, i] of Object.entries({ f: from[e], t: to[e] })) {
    const name = `${e + 1}${end}${suffix}`;
    const hangs = hangsFrom[e] === i;
    const rated = hangs && ellHanging[e] > 0 ? ellMax[e] / ellHanging[e] : Infinity;
    const idle = sheet.switched(`o${name}`, open, lo[i], Math.min(bounds.hi[i], rated));
    const closed = shares.map(({ parent, w, u }): Entry => [1, parent === i ? w : u]);
    sheet.row(`shares${name}`, [[-1, nodes[i].v], [1, idle], ...closed], 0);
    if (hangs) addLossyShunt(scope, i, idle, gHanging[e], bHanging[e]);
  }
}

/** Returns the columns of the arc's shares of its parent's voltage, w, and of its child's, u. */
function addArc(scope: Scope, e: number, arc: Arc): { w: number; u: number } {
  const { sheet, network, bounds, nodes, suffix } = scope;
  const { parent, child, alpha, gamma, y } = arc;
  const [r, x, g, b] = [network.r[e], network.x[e], network.gHalf[e], network.bHalf[e]];
  const name = `${arc.name}${suffix}`;
  const ellMost = Math.min(bounds.ellMost, network.ellMax[e]);
  const most = Math.sqrt(alpha * bounds.hi[parent] * ellMost);
  const P = sheet.switched(`P${name}`, y, Math.max(-most, bounds.pLeast), most);
  const Q = sheet.switched(`Q${name}`, y, Math.max(-most, bounds.qLeast), most);
  // The voltage drop already holds an idle arc's current at 0, and a derived cap on it only slows SCIP.
  const ell = sheet.switched(`L${name}`, y, 0, network.ellMax[e]);
  const w = sheet.switched(`w${name}`, y, network.lo[parent], bounds.hi[parent]);
  const u = sheet.switched(`u${name}`, y, network.lo[child], bounds.hi[child]);
  const drop: Entry[] = [
    [gamma, u],
    [-alpha, w],
    [2 * r, P],
    [2 * x, Q],
    [-(r * r + x * x), ell],
  ];
  sheet.row(`drop${name}`, drop, 0);
  sheet.cone(`cone${name}`, [
    [1, P, P],
    [1, Q, Q],
    [-alpha, ell, w],
  ]);
  sheet.charge(ell, scope.weight * r);
  nodes[parent].p.push([-1, P]);
  nodes[parent].q.push([-1, Q]);
  nodes[child].p.push([1, P], [-r, ell]);
  nodes[child].q.push([1, Q], [-x, ell]);
  nodes[child].fed.push([1, u]);
  addLossyShunt(scope, parent, w, alpha * g, alpha * b);
  addLossyShunt(scope, child, u, gamma * g, gamma * b);
  return { w, u };
}

function addLossyShunt(
  { sheet, nodes, weight }: Scope,
  i: number,
  share: number,
  g: number,
  b: number,
): void {
  nodes[i].p.push([-g, share]);
  nodes[i].q.push([b, share]);
  sheet.charge(share, weight * g);
}
