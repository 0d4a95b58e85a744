/**
 * Rules out a whole set of states without a power flow. The *held tree* is what all of them share: the branches that
 * must be closed, from the sources outwards. Every other bus that is fed hangs somewhere on it, so each held branch
 * has a least flow, and each held bus a highest voltage.
 */
import type { Loading } from '../../model/loading';
import { BOUND_MARGIN } from '../../proof/tolerances';
import { boundsIn } from './draws';
import type { ScenarioBounds } from './draws';
import { MAY_SHUT } from './blackout';
import type { Blackout } from './blackout';

const MOST_SWEEPS = 8;

/** A set of states: those within some settings that feed some buses, and leave little enough dark. */
export interface StateSet {
  readonly settings: Uint8Array;
  /** By bus: not 0 where it must be fed, and where it can be. */
  readonly must: Uint8Array;
  readonly reachable: Uint8Array;
  /** The weight that may stay dark among the buses that can be fed. */
  readonly allowance: number;
}

/** The least active or reactive flows. */
class LeastFlow {
  /** By bus: what is sure to be drawn there or beyond, and what is drawn unless it is left dark. */
  readonly sure: Float64Array;
  readonly optional: Float64Array;
  /** By bus: what the series impedances beyond it take. */
  readonly taken: Float64Array;
  /** All that buses give which could hang anywhere, as a negative draw; and the most that the allowance can shed. */
  loose = 0;
  shed = 0;
  private readonly blackout: Blackout;
  private readonly orders = new Map<Float64Array, number[]>();

  constructor(blackout: Blackout) {
    const floats = (): Float64Array => new Float64Array(blackout.network.busCount);
    this.blackout = blackout;
    [this.sure, this.optional, this.taken] = [floats(), floats(), floats()];
  }

  start(draws: Float64Array, needed: Uint8Array, { reachable, allowance }: StateSet): void {
    const { sure, optional } = this;
    const { weights } = this.blackout;
    for (let i = 0; i < draws.length; i++) {
      const isSure = needed[i] !== 0 || draws[i] < 0;
      sure[i] = isSure && reachable[i] ? draws[i] : 0;
      optional[i] = !isSure && reachable[i] && weights[i] > 0 ? draws[i] : 0;
    }
    this.loose = this.shed = 0;
    let left = allowance;
    for (const i of this.cheapestFirst(draws)) {
      if (optional[i] === 0) continue;
      this.shed += optional[i] * Math.min(1, left / weights[i]);
      left -= weights[i];
      if (left <= 0) break;
    }
  }

  pass(from: number, to: number): void {
    this.sure[to] += this.sure[from];
    this.optional[to] += this.optional[from];
  }

  /** Places a bus that may hang in several places, all at or beyond `anchor`; −1 where they have different sources. */
  hang(bus: number, anchor: number): void {
    this.loose += Math.min(0, this.sure[bus]);
    this.sure[bus] = Math.max(0, this.sure[bus]);
    if (anchor >= 0) this.pass(bus, anchor);
  }

  at(bus: number, isExposed: number): number {
    const carried = this.sure[bus] + Math.max(0, this.optional[bus] - this.shed);
    return carried + this.taken[bus] + (isExposed ? this.loose : 0);
  }

  private cheapestFirst(draws: Float64Array): number[] {
    const { weights } = this.blackout;
    const order =
      this.orders.get(draws) ??
      [...weights.keys()]
        .filter((i) => weights[i] > 0)
        .toSorted((a, b) => draws[b] / weights[b] - draws[a] / weights[a]);
    this.orders.set(draws, order);
    return order;
  }
}

export class HeldTree {
  private readonly blackout: Blackout;
  private readonly p: LeastFlow;
  private readonly q: LeastFlow;
  private size = 0;
  private readonly order: Int32Array;
  /** The rest is by bus. `depth` is −1 off the tree, and −2 once such a bus has been placed. */
  private readonly depth: Int32Array;
  private readonly parent: Int32Array;
  private readonly feeder: Int32Array;
  private readonly needed: Uint8Array;
  /** Whether a bus that is not held may hang there or beyond. */
  private readonly exposed: Uint8Array;
  private readonly weight: Float64Array;
  private readonly v: Float64Array;
  private readonly drop: Float64Array;

  constructor(blackout: Blackout) {
    const { busCount } = blackout.network;
    const [ints, floats] = [
      (): Int32Array => new Int32Array(busCount),
      (): Float64Array => new Float64Array(busCount),
    ];
    this.blackout = blackout;
    [this.p, this.q] = [new LeastFlow(blackout), new LeastFlow(blackout)];
    [this.order, this.depth, this.parent, this.feeder] = [ints(), ints(), ints(), ints()];
    [this.weight, this.v, this.drop] = [floats(), floats(), floats()];
    [this.needed, this.exposed] = [new Uint8Array(busCount), new Uint8Array(busCount)];
  }

  /** False only if no state of the set is radial and keeps the limits in this scenario. */
  mayKeep(set: StateSet, loading: Loading): boolean {
    const bounds = boundsIn(this.blackout.network, loading);
    this.markNeeded(set);
    if (!this.grow(set)) return false;
    this.p.start(bounds.draws.pMin, this.needed, set);
    this.q.start(bounds.draws.qMin, this.needed, set);
    this.gather(set);
    this.v.set(bounds.limits.hi);
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (!this.boundFlows(bounds)) return false;
      const { margin, fall } = this.boundVoltages(bounds);
      if (margin < -BOUND_MARGIN) return false;
      if (sweep > 0 && fall <= margin + BOUND_MARGIN) break;
    }
    return true;
  }

  private markNeeded({ must, reachable, allowance }: StateSet): void {
    const { needed, weight } = this;
    const { weights, laterals, stem, network } = this.blackout;
    const { from, to } = network;
    for (let i = 0; i < needed.length; i++) {
      weight[i] = reachable[i] ? weights[i] : 0;
      needed[i] = must[i] || weight[i] > allowance ? 1 : 0;
    }
    for (const i of laterals) {
      const above = from[stem[i]] + to[stem[i]] - i;
      weight[above] += weight[i];
      if (needed[i] || weight[above] > allowance) needed[above] = 1;
    }
  }

  /** False if the held branches close a loop. */
  private grow({ settings }: StateSet): boolean {
    const { order, depth, parent, feeder, needed } = this;
    const { stem, network } = this.blackout;
    const { sources, from, to, incident, incidentStart } = network;
    depth.fill(-1);
    let size = 0;
    for (const source of sources) {
      [depth[source], parent[source], feeder[source]] = [0, -1, -1];
      order[size++] = source;
    }
    for (let head = 0; head < size; head++) {
      const i = order[head];
      needed[i] = 1;
      for (let slot = incidentStart[i]; slot < incidentStart[i + 1]; slot++) {
        const e = incident[slot];
        const j = from[e] + to[e] - i;
        if (e === feeder[i] || !(settings[e] === MAY_SHUT || (stem[j] === e && needed[j]))) continue;
        if (depth[j] >= 0) return false;
        depth[j] = depth[i] + 1;
        parent[j] = i;
        feeder[j] = e;
        order[size++] = j;
      }
    }
    this.size = size;
    return true;
  }

  /** Sums onto each held bus all that must flow through it. */
  private gather(set: StateSet): void {
    const { order, depth, parent, exposed, p, q } = this;
    const { laterals, stem, network } = this.blackout;
    exposed.fill(0);
    for (const i of laterals) {
      if (depth[i] >= 0) continue;
      const above = network.from[stem[i]] + network.to[stem[i]] - i;
      depth[i] = -2;
      p.pass(i, above);
      q.pass(i, above);
    }
    for (let i = 0; i < depth.length; i++) if (depth[i] === -1 && set.reachable[i]) this.hangPart(i, set);
    for (let k = this.size - 1; k >= network.sources.length; k--) {
      const i = order[k];
      p.pass(i, parent[i]);
      q.pass(i, parent[i]);
      exposed[parent[i]] |= exposed[i];
    }
  }

  /** A connected part off the tree is fed through the deepest bus that lies above all the places where it touches. */
  private hangPart(first: number, { settings }: StateSet): void {
    const { depth } = this;
    const { from, to, incident, incidentStart } = this.blackout.network;
    const part = [first];
    let anchor: number | null = null;
    depth[first] = -2;
    for (const i of part) {
      for (let slot = incidentStart[i]; slot < incidentStart[i + 1]; slot++) {
        const e = incident[slot];
        const j = from[e] + to[e] - i;
        if (!(settings[e] & MAY_SHUT) || depth[j] === -2) continue;
        if (depth[j] === -1) {
          depth[j] = -2;
          part.push(j);
        } else {
          this.exposed[j] = 1;
          anchor = anchor === null ? j : this.meeting(anchor, j);
        }
      }
    }
    for (const i of part) {
      this.p.hang(i, anchor ?? -1);
      this.q.hang(i, anchor ?? -1);
    }
  }

  private meeting(first: number, second: number): number {
    const { depth, parent } = this;
    let [a, b] = [first, second];
    while (a !== b && a >= 0 && b >= 0) {
      if (depth[a] >= depth[b]) a = parent[a];
      else b = parent[b];
    }
    return a === b ? a : -1;
  }

  /** Leaves first. False if a rating or a source's limit cannot be kept. */
  private boundFlows({ rated, limits, series }: ScenarioBounds): boolean {
    const { order, parent, feeder, exposed, p, q, v, drop } = this;
    const { r, x, to, tap, sources } = this.blackout.network;
    // All that series capacitors can give.
    const given = series.q[0];
    p.taken.fill(0);
    q.taken.fill(0);
    for (let k = this.size - 1; k >= sources.length; k--) {
      const i = order[k];
      const e = feeder[i];
      const P = p.at(i, exposed[i]);
      const Q = q.at(i, exposed[i]) + given;
      const u = to[e] === i ? v[i] : v[i] / (tap[e] * tap[e]);
      const ell = ((P > 0 ? P * P : 0) + (Q > 0 ? Q * Q : 0)) / u;
      if (ell > rated[e] * (1 + BOUND_MARGIN)) return false;
      drop[i] =
        x[e] < 0 ? -Infinity : 2 * (r[e] * P + (x[e] && x[e] * Q)) + (r[e] * r[e] + x[e] * x[e]) * ell;
      p.taken[parent[i]] += p.taken[i] + r[e] * ell;
      q.taken[parent[i]] += q.taken[i] + Math.max(0, x[e]) * ell;
    }
    return !sources.some(
      (i) =>
        p.at(i, exposed[i]) > limits.pMax[i] + BOUND_MARGIN ||
        q.at(i, exposed[i]) + given > limits.qMax[i] + BOUND_MARGIN,
    );
  }

  /** Roots first. Gives the least room above a lower limit, and the most that a ceiling fell. */
  private boundVoltages({ limits }: ScenarioBounds): { margin: number; fall: number } {
    const { order, parent, feeder, v, drop } = this;
    const { to, tap, sources } = this.blackout.network;
    let [margin, fall] = [Infinity, 0];
    for (let k = sources.length; k < this.size; k++) {
      const i = order[k];
      const ratio = tap[feeder[i]] * tap[feeder[i]];
      const ceiling = to[feeder[i]] === i ? v[parent[i]] / ratio - drop[i] : (v[parent[i]] - drop[i]) * ratio;
      if (ceiling <= 0) return { margin: -Infinity, fall };
      if (ceiling < v[i]) {
        fall = Math.max(fall, v[i] - ceiling);
        v[i] = ceiling;
      }
      margin = Math.min(margin, v[i] - limits.lo[i]);
    }
    return { margin, fall };
  }
}
