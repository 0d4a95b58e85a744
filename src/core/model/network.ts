import { PARTINGS } from './case';
import type { Bus, Case } from './case';
import type { Control, Site } from './devices';
import type { OperatingLimits } from './limits';
import { BASE_KVA } from './per-unit';
import { compileRatings, piTerminal } from './ratings';
import type { RatedBranches } from './ratings';
import { usualParting } from './state';
import { leftOutMask, spareMask } from './supply';

/** By branch: 1 is closed. */
export type Closed = Uint8Array;

/** An open branch that is still connected at `bus`, where it draws g·v and injects b·v. */
export interface Hanging {
  readonly bus: number;
  readonly g: number;
  readonly b: number;
  /** Its squared series current for each unit of v. */
  readonly ell: number;
}

/** A case as indexed per-unit arrays. Nothing numeric looks up an id. */
export interface Network extends OperatingLimits, RatedBranches {
  readonly case: Case;
  readonly busCount: number;
  readonly branchCount: number;
  readonly busIndex: ReadonlyMap<string, number>;
  readonly branchIndex: ReadonlyMap<string, number>;

  readonly sources: readonly number[];
  readonly isSource: Uint8Array;
  /** By bus: 1 if it is unloaded and unfed today, and so may stay dark. */
  readonly spare: Uint8Array;
  /** By source, in radians. */
  readonly angles: readonly number[];
  /** A bus's own shunt: it draws gShunt·v and injects bShunt·v. */
  readonly gShunt: Float64Array;
  readonly bShunt: Float64Array;
  readonly controls: readonly Control[];
  /** Empty but in a run that places devices. */
  readonly sites: readonly Site[];

  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly r: Float64Array;
  readonly x: Float64Array;
  /** The shunt admittance that a closed branch is to each of its buses. */
  readonly gFrom: Float64Array;
  readonly bFrom: Float64Array;
  readonly gTo: Float64Array;
  readonly bTo: Float64Array;
  readonly tap: Float64Array;
  /** Amperes in one per unit of current. */
  readonly baseA: Float64Array;
  readonly today: Closed;
  /** By branch: where it is parted when it is open, unless a decision says otherwise. */
  readonly parted: Uint8Array;
  /** By branch: 1 if it has a switch and is not locked. */
  readonly movable: Uint8Array;
  /** By branch: for closed branches in parallel that cannot be parted, the first of them; else −1. */
  readonly bundle: Int32Array;

  /** By branch and then by parting: what it leaves connected. Null where it draws nothing, or cannot part so. */
  readonly hanging: readonly (readonly (Hanging | null)[])[];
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
  const tap = column(branches, (branch) => branch.tap);
  const gTo = column(branches, (branch, e) => (branch.gUs * 1e-6 * baseOhm[e]) / 2);
  const bTo = column(branches, (branch, e) => (branch.bUs * 1e-6 * baseOhm[e]) / 2);
  const sections = {
    from,
    to,
    r: column(branches, (branch, e) => branch.rOhm / baseOhm[e]),
    x: column(branches, (branch, e) => branch.xOhm / baseOhm[e]),
    gFrom: gTo.map((g, e) => g / tap[e] ** 2),
    bFrom: bTo.map((b, e) => b / tap[e] ** 2),
    gTo,
    bTo,
    tap,
  };
  const { r, x } = sections;
  const rated = compileRatings(source, sections, (e, end) =>
    piTerminal(e, end, [r[e], x[e]], [gTo[e], bTo[e]], tap[e]),
  );
  const leftOut = leftOutMask(source);
  const sources = buses.flatMap((bus, i) => (bus.source && !leftOut[i] ? [i] : []));
  const hanging = branches.map((_, e) => hangingShunts(source, sections, e));
  return {
    case: source,
    busCount: buses.length,
    branchCount: branches.length,
    busIndex,
    branchIndex: new Map(branches.map((branch, index) => [branch.id, index])),
    sources,
    isSource: Uint8Array.from(buses, (bus, i) => Number(bus.source && !leftOut[i])),
    spare: Uint8Array.from(spareMask(source), Number),
    angles: sources.map((i) => ((buses[i].angleDeg ?? 0) * Math.PI) / 180),
    gShunt: column(buses, (bus) => bus.shuntKw / BASE_KVA),
    bShunt: column(buses, (bus) => bus.shuntKvar / BASE_KVA),
    controls: buses.flatMap(controlAt),
    sites: [],
    ...sections,
    ...rated,
    lo: column(buses, (bus) => (bus.source ? bus.vPu : (limits.vMinPu ?? bus.vMinPu)) ** 2),
    hi: column(buses, (bus) => (bus.source ? bus.vPu : (limits.vMaxPu ?? bus.vMaxPu)) ** 2),
    pMin: column(buses, (bus) => (bus.pMinKw ?? -Infinity) / BASE_KVA),
    pMax: column(buses, (bus) => (bus.pMaxKw ?? Infinity) / BASE_KVA),
    qMin: column(buses, (bus) => (bus.qMinKvar ?? -Infinity) / BASE_KVA),
    qMax: column(buses, (bus) => (bus.qMaxKvar ?? Infinity) / BASE_KVA),
    baseA,
    today: Uint8Array.from(branches, (branch) => Number(branch.closed)),
    parted: Uint8Array.from(branches, (branch) => PARTINGS.indexOf(usualParting(branch))),
    movable: Uint8Array.from(branches, (branch) => Number(branch.switchable)),
    bundle: new Int32Array(branches.length).fill(-1),
    hanging,
    charged: [...hanging.keys()].filter((e) => gTo[e] !== 0 || bTo[e] !== 0),
    ...incidence(buses.length, from, to, [...branches.keys()]),
  };
}

/** Where only one end of a range is given, the other is 0. */
function controlAt({ source, qMinKvar, qMaxKvar }: Bus, bus: number): Control[] {
  if (source || !(qMinKvar || qMaxKvar)) return [];
  const [least, most] = [qMinKvar ?? Math.min(0, qMaxKvar ?? 0), qMaxKvar ?? Math.max(0, qMinKvar ?? 0)];
  return [{ bus, qMin: least / BASE_KVA, qMax: most / BASE_KVA }];
}

const NOTHING_HANGS = PARTINGS.map(() => null);

/** A cable open at one end is, from the other, the shunt y + y / (1 + z y), with y half of its admittance. */
function hangingShunts(
  { branches }: Case,
  { from, to, r, x, gTo, bTo, tap }: Pick<Network, 'from' | 'to' | 'r' | 'x' | 'gTo' | 'bTo' | 'tap'>,
  e: number,
): readonly (Hanging | null)[] {
  const [g, b] = [gTo[e], bTo[e]];
  if (g === 0 && b === 0) return NOTHING_HANGS;
  const re = 1 + r[e] * g - x[e] * b;
  const im = r[e] * b + x[e] * g;
  const size = re * re + im * im;
  const { openEnd } = branches[e];
  return PARTINGS.map((parting) => {
    if (parting === 'both' || (openEnd !== parting && openEnd !== 'any')) return null;
    const seen = parting === 'to' ? 1 / tap[e] ** 2 : 1;
    return {
      bus: parting === 'to' ? from[e] : to[e],
      g: seen * (g + (g * re + b * im) / size),
      b: seen * (b + (b * re - g * im) / size),
      ell: (seen * (g * g + b * b)) / size,
    };
  });
}

/** The lists of the given branches at each bus. */
export function incidence(
  busCount: number,
  from: Int32Array,
  to: Int32Array,
  branches: readonly number[],
): Pick<Network, 'incidentStart' | 'incident'> {
  const incidentStart = new Int32Array(busCount + 1);
  for (const e of branches) {
    incidentStart[from[e] + 1]++;
    incidentStart[to[e] + 1]++;
  }
  for (let i = 0; i < busCount; i++) incidentStart[i + 1] += incidentStart[i];
  const next = incidentStart.slice();
  const incident = new Int32Array(2 * branches.length);
  for (const e of branches) {
    incident[next[from[e]]++] = e;
    incident[next[to[e]]++] = e;
  }
  return { incidentStart, incident };
}
