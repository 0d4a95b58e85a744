import type { Bus, Case } from './case';
import type { Control, Site } from './devices';

/** One per unit of power, in kW, kvar or kVA. */
export const BASE_KVA = 1000;

/** A decision: by branch, 1 is closed; and then, where the network has sites, by site, 1 is placed. */
export type Closed = Uint8Array;

/** A case as indexed per-unit arrays. Nothing numeric looks up an id. */
export interface Network {
  readonly case: Case;
  readonly busCount: number;
  readonly branchCount: number;
  readonly busIndex: ReadonlyMap<string, number>;
  readonly branchIndex: ReadonlyMap<string, number>;

  readonly sources: readonly number[];
  readonly isSource: Uint8Array;
  /** Limits on the squared voltage. At a source both are the voltage that it holds. */
  readonly lo: Float64Array;
  readonly hi: Float64Array;
  /** A bus's own shunt: it draws gShunt·v and injects bShunt·v. */
  readonly gShunt: Float64Array;
  readonly bShunt: Float64Array;
  readonly pMin: Float64Array;
  readonly pMax: Float64Array;
  readonly qMin: Float64Array;
  readonly qMax: Float64Array;
  readonly controls: readonly Control[];
  /** Empty but in a run that places devices. */
  readonly sites: readonly Site[];

  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly r: Float64Array;
  readonly x: Float64Array;
  /** The shunt admittance at each end of the series impedance. */
  readonly gHalf: Float64Array;
  readonly bHalf: Float64Array;
  readonly tap: Float64Array;
  /** The rating as a squared current; Infinity without one. */
  readonly ellMax: Float64Array;
  /** Amperes in one per unit of current. */
  readonly baseA: Float64Array;
  readonly today: Closed;
  readonly switchable: Uint8Array;

  /** The bus from which an open branch still draws its charging, or -1. */
  readonly hangsFrom: Int32Array;
  /** The shunt that such a branch is to that bus, and its squared series current for each unit of v there. */
  readonly gHanging: Float64Array;
  readonly bHanging: Float64Array;
  readonly ellHanging: Float64Array;
  /** The branches with any shunt admittance; most networks have none. */
  readonly charged: readonly number[];

  /** The branches at bus i are `incident[incidentStart[i]]` up to `incidentStart[i + 1]`. */
  readonly incidentStart: Int32Array;
  readonly incident: Int32Array;
}

/** Voltage limits that replace every bus's own. */
export interface VoltageLimits {
  readonly vMinPu?: number;
  readonly vMaxPu?: number;
}

function column<Item>(items: readonly Item[], pick: (item: Item, index: number) => number): Float64Array {
  const values = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++) values[index] = pick(items[index], index);
  return values;
}

/** Compiles a case that has passed `checkCase`. */
export function compileNetwork(source: Case, limits: VoltageLimits = {}): Network {
  const { buses, branches } = source;
  const busIndex = new Map(buses.map((bus, index) => [bus.id, index]));
  const from = new Int32Array(branches.map((branch) => busIndex.get(branch.from) ?? -1));
  const to = new Int32Array(branches.map((branch) => busIndex.get(branch.to) ?? -1));
  const baseOhm = column(branches, (_, e) => (buses[to[e]].kv ** 2 * 1000) / BASE_KVA);
  const baseA = column(branches, (_, e) => BASE_KVA / (Math.sqrt(3) * buses[to[e]].kv));
  const series = {
    from,
    to,
    r: column(branches, (branch, e) => branch.rOhm / baseOhm[e]),
    x: column(branches, (branch, e) => branch.xOhm / baseOhm[e]),
    gHalf: column(branches, (branch, e) => (branch.gUs * 1e-6 * baseOhm[e]) / 2),
    bHalf: column(branches, (branch, e) => (branch.bUs * 1e-6 * baseOhm[e]) / 2),
    tap: column(branches, (branch) => branch.tap),
  };
  return {
    case: source,
    busCount: buses.length,
    branchCount: branches.length,
    busIndex,
    branchIndex: new Map(branches.map((branch, index) => [branch.id, index])),
    sources: buses.flatMap((bus, index) => (bus.source ? [index] : [])),
    isSource: new Uint8Array(buses.map((bus) => Number(bus.source))),
    lo: column(buses, (bus) => (bus.source ? bus.vPu : (limits.vMinPu ?? bus.vMinPu)) ** 2),
    hi: column(buses, (bus) => (bus.source ? bus.vPu : (limits.vMaxPu ?? bus.vMaxPu)) ** 2),
    gShunt: column(buses, (bus) => bus.shuntKw / BASE_KVA),
    bShunt: column(buses, (bus) => bus.shuntKvar / BASE_KVA),
    pMin: column(buses, (bus) => (bus.pMinKw ?? -Infinity) / BASE_KVA),
    pMax: column(buses, (bus) => (bus.pMaxKw ?? Infinity) / BASE_KVA),
    qMin: column(buses, (bus) => (bus.qMinKvar ?? -Infinity) / BASE_KVA),
    qMax: column(buses, (bus) => (bus.qMaxKvar ?? Infinity) / BASE_KVA),
    controls: buses.flatMap(controlAt),
    sites: [],
    ...series,
    ellMax: column(branches, (branch, e) => ((branch.maxA ?? Infinity) / baseA[e]) ** 2),
    baseA,
    today: new Uint8Array(branches.map((branch) => Number(branch.closed))),
    switchable: new Uint8Array(branches.map((branch) => Number(branch.switchable))),
    ...hangingShunts(source, series),
    ...incidence(buses.length, from, to),
  };
}

/** Where only one end of a range is given, the other is 0. */
function controlAt({ source, qMinKvar, qMaxKvar }: Bus, bus: number): Control[] {
  if (source || !(qMinKvar || qMaxKvar)) return [];
  const [least, most] = [qMinKvar ?? Math.min(0, qMaxKvar ?? 0), qMaxKvar ?? Math.max(0, qMinKvar ?? 0)];
  return [{ bus, qMin: least / BASE_KVA, qMax: most / BASE_KVA }];
}

/** A cable open at one end is, from the other, the shunt y + y / (1 + z y), with y half of its admittance. */
function hangingShunts(
  { branches }: Case,
  { from, to, r, x, gHalf, bHalf, tap }: Pick<Network, 'from' | 'to' | 'r' | 'x' | 'gHalf' | 'bHalf' | 'tap'>,
): Pick<Network, 'hangsFrom' | 'gHanging' | 'bHanging' | 'ellHanging' | 'charged'> {
  const hangsFrom = new Int32Array(branches.length).fill(-1);
  const gHanging = new Float64Array(branches.length);
  const bHanging = new Float64Array(branches.length);
  const ellHanging = new Float64Array(branches.length);
  const charged = branches.flatMap((_, e) => (gHalf[e] !== 0 || bHalf[e] !== 0 ? [e] : []));
  for (const e of charged) {
    const { openEnd } = branches[e];
    if (openEnd === 'both') continue;
    const [g, b] = [gHalf[e], bHalf[e]];
    const re = 1 + r[e] * g - x[e] * b;
    const im = r[e] * b + x[e] * g;
    const size = re * re + im * im;
    const seen = openEnd === 'to' ? 1 / tap[e] ** 2 : 1;
    hangsFrom[e] = openEnd === 'to' ? from[e] : to[e];
    gHanging[e] = seen * (g + (g * re + b * im) / size);
    bHanging[e] = seen * (b + (b * re - g * im) / size);
    ellHanging[e] = (seen * (g * g + b * b)) / size;
  }
  return { hangsFrom, gHanging, bHanging, ellHanging, charged };
}

function incidence(
  busCount: number,
  from: Int32Array,
  to: Int32Array,
): Pick<Network, 'incidentStart' | 'incident'> {
  const incidentStart = new Int32Array(busCount + 1);
  for (let e = 0; e < from.length; e++) {
    incidentStart[from[e] + 1]++;
    incidentStart[to[e] + 1]++;
  }
  for (let i = 0; i < busCount; i++) incidentStart[i + 1] += incidentStart[i];
  const next = incidentStart.slice();
  const incident = new Int32Array(2 * from.length);
  for (let e = 0; e < from.length; e++) {
    incident[next[from[e]]++] = e;
    incident[next[to[e]]++] = e;
  }
  return { incidentStart, incident };
}
