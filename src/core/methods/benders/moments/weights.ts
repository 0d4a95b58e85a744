import type { Network } from '../../../model/network';
import { longestPath } from './arcs';
import type { Arcs } from './arcs';
import { Potentials } from './potentials';

/** What every loading of a cluster keeps to. By bus, with all of its laterals: the least that it draws. */
export interface Envelope {
  readonly p: Float64Array;
  readonly q: Float64Array;
  /** The least that any set of buses draws. */
  readonly givenP: number;
  readonly givenQ: number;
  readonly hi: Float64Array;
}

/** What is still open to a branch in a node. */
export const CLOSED = 0;
export const FREE = 1;
export const OPEN = 2;

/** No weight is taken above this. */
const HEAVIEST = 1.1;

/** A walk that still gains after this many rounds is taken to go round a loop, and is given the floor that holds for any path. */
const PATIENT_ROUNDS = 3;

/** Only potentials that have fallen this low are taken so. */
const LOOPING = -0.05;

/** The same for what is delivered, which needs more rounds to settle. */
const PATIENT_DELIVERIES = 6;

/**
 * Weights a such that, in every feasible tree of a node, the AC loss is at least Σ a·r·(P² + Q²) over the lossless
 * flows. With ū a ceiling on a branch's voltage, and λ and μ floors on 2 Σ a·r·P and 2 Σ a·r·Q along the path above it,
 * a = (1 + λ + μ·x/r) / ū will do: ū answers for the current, and λ and μ for carrying the branch's own losses.
 */
export class LossWeights {
  /** By branch; Infinity where it carries nothing. */
  readonly weight: Float64Array;
  private readonly arcs: Arcs;
  private readonly isSource: Uint8Array;
  private readonly junctions: readonly number[];
  private readonly rounds: number;
  /** A bound on the resistance of a path. */
  private readonly longest: number;
  /** By hop: the least that it carries, when it does; and by arc, the least that it delivers. */
  private readonly P: Float64Array;
  private readonly Q: Float64Array;
  private readonly deliveredP: Float64Array;
  private readonly deliveredQ: Float64Array;
  private readonly stub: Float64Array;
  private readonly through: Float64Array;
  /** At each arc's tail, at each bus, and at the place that a walk has come to. */
  private readonly start: Potentials;
  private readonly atBus: Potentials;
  private readonly now = new Potentials(1);
  private readonly floor = new Potentials(1);
  private readonly stale: Uint8Array;

  constructor({ busCount, branchCount, isSource }: Network, arcs: Arcs) {
    const byArc = (): Float64Array => new Float64Array(arcs.count);
    this.arcs = arcs;
    this.isSource = isSource;
    this.junctions = [...new Set(arcs.tail)].filter((j) => !isSource[j]);
    this.rounds = this.junctions.length + 1;
    this.weight = new Float64Array(branchCount);
    this.P = new Float64Array(arcs.hops);
    this.Q = new Float64Array(arcs.hops);
    [this.deliveredP, this.deliveredQ, this.stub, this.through] = [byArc(), byArc(), byArc(), byArc()];
    this.start = new Potentials(arcs.count);
    this.atBus = new Potentials(busCount);
    this.longest = longestPath(arcs);
    this.stale = new Uint8Array(arcs.count);
  }

  /** The weights hold only if all of them are positive. */
  derive(states: Uint8Array, envelope: Envelope): Float64Array {
    const givenP = this.leastFlows(states, envelope.p, envelope.givenP, this.deliveredP, this.P);
    const givenQ = this.leastFlows(states, envelope.q, envelope.givenQ, this.deliveredQ, this.Q);
    this.floor.lambda[0] = 2 * HEAVIEST * this.longest * givenP;
    this.floor.mu[0] = 2 * HEAVIEST * this.longest * givenQ;
    this.reachTails(envelope);
    this.weigh(envelope);
    return this.weight;
  }

  /** Every subtree is a walk that never turns straight back, of at most as many sections as there are junctions. */
  private leastFlows(
    states: Uint8Array,
    draws: Float64Array,
    allGiven: number,
    delivered: Float64Array,
    flows: Float64Array,
  ): number {
    const { count, first, branch, head, end, tail, onward, hops } = this.arcs;
    const { stub, through, isSource } = this;
    for (let a = 0; a < count; a++) {
      let sum = 0;
      let least = Infinity;
      for (let h = first[a]; h < first[a + 1]; h++) {
        const state = states[branch[h]];
        if (state !== CLOSED && sum < least) least = sum;
        if (state === OPEN) sum = Infinity;
        if (h + 1 < first[a + 1]) sum += draws[head[h]];
      }
      stub[a] = least;
      through[a] = isSource[end[a]] || end[a] === tail[a] ? Infinity : sum;
    }
    // No generator is counted twice: a subtree takes each section as two stubs or whole, and each junction once.
    let given = 0;
    for (let a = 0; a < count; a += 2)
      given += Math.min(0, stub[a], stub[a + 1], stub[a] + stub[a + 1], through[a], through[a + 1]);
    for (const j of this.junctions) given += Math.min(0, draws[j]);
    given = Math.max(given, allGiven);
    delivered.fill(Infinity);
    for (let round = 0, changed = true; changed && round < this.rounds; round++) {
      changed = false;
      for (let a = 0; a < count; a++) {
        if (through[a] === Infinity) continue;
        let sum = draws[end[a]];
        const next = onward[a];
        for (let k = 0; k < next.length; k++) {
          const b = next[k];
          const fed = through[b] + delivered[b];
          sum += fed < stub[b] ? fed : stub[b];
        }
        if (sum < given) sum = given;
        if (sum < delivered[a]) {
          delivered[a] = round >= PATIENT_DELIVERIES && sum < 0 && delivered[a] < 0 ? given : sum;
          changed = true;
        }
      }
    }
    for (let a = 0; a < count; a++) {
      let flow = delivered[a];
      for (let h = first[a + 1] - 1; h >= first[a]; h--) {
        const state = states[branch[h]];
        flows[h] = state === OPEN ? Infinity : flow;
        flow = (state === OPEN || (state === FREE && flow > 0) ? 0 : flow) + draws[this.arcs.from[h]];
      }
    }
    for (let h = first[count]; h < hops; h++) flows[h] = draws[head[h]];
    let least = 0;
    for (let h = 0; h < hops; h++) if (flows[h] < least) least = flows[h];
    return Math.max(least, allGiven);
  }

  /** The same walks, outwards from the sources. An arc is followed again only when more can reach its tail. */
  private reachTails({ p, q, hi }: Envelope): void {
    const { count, first, tail, head, onward } = this.arcs;
    const { deliveredP, deliveredQ, isSource, start, stale, now } = this;
    for (let a = 0; a < count; a++) {
      stale[a] = isSource[tail[a]];
      start.reset(a, stale[a] ? hi[tail[a]] : undefined);
    }
    for (let round = 0, changed = true; changed && round < this.rounds; round++) {
      changed = false;
      for (let a = 0; a < count; a++) {
        if (!stale[a] || deliveredP[a] === Infinity) continue;
        stale[a] = 0;
        let P = deliveredP[a];
        let Q = deliveredQ[a];
        for (let h = first[a]; h < first[a + 1] - 1; h++) {
          P += p[head[h]];
          Q += q[head[h]];
        }
        now.copy(start, a);
        for (let h = first[a]; h < first[a + 1] && now.v[0] > 0; h++) {
          this.hop(h, P, Q, hi);
          P -= p[head[h]];
          Q -= q[head[h]];
        }
        if (now.v[0] <= 0) continue;
        for (const b of onward[a]) {
          const wasReached = start.v[b] > 0;
          if (!start.admit(b, now)) continue;
          if (wasReached && round >= PATIENT_ROUNDS && start.lambda[b] + start.mu[b] < LOOPING) {
            this.floor.v[0] = hi[tail[b]];
            start.admit(b, this.floor);
          }
          stale[b] = 1;
          changed = true;
        }
      }
    }
  }

  private weigh({ hi }: Envelope): void {
    const { count, first, hops, from } = this.arcs;
    const { start, atBus, isSource } = this;
    this.weight.fill(Infinity);
    for (let i = 0; i < isSource.length; i++) atBus.reset(i, isSource[i] ? hi[i] : undefined);
    for (let a = 0; a < count; a++) this.follow(first[a], first[a + 1], start, a, hi);
    for (let h = first[count]; h < hops; h++) this.follow(h, h + 1, atBus, from[h], hi);
  }

  private follow(
    firstHop: number,
    endHop: number,
    origins: Potentials,
    origin: number,
    hi: Float64Array,
  ): void {
    const { branch, head } = this.arcs;
    const { weight, now, P, Q } = this;
    now.copy(origins, origin);
    for (let h = firstHop; h < endHop && P[h] < Infinity && now.v[0] > 0; h++) {
      const own = this.hop(h, P[h], Q[h], hi);
      if (now.v[0] <= 0) return;
      if (own < weight[branch[h]]) weight[branch[h]] = own;
      this.atBus.admit(head[h], now);
    }
  }

  /** Moves `now` over a hop that carries at least P and Q, and returns the hop's weight. */
  private hop(h: number, P: number, Q: number, hi: Float64Array): number {
    const { v, lambda, mu } = this.now;
    const { head, alpha, gamma } = this.arcs;
    const r = this.arcs.r[h];
    const x = this.arcs.x[h];
    const u = Math.min(gamma[h] * hi[head[h]], alpha[h] * v[0] - 2 * (r * P + x * Q));
    const reactive = x * mu[0];
    const weight = Math.min(HEAVIEST, (1 + lambda[0] + (reactive === 0 ? 0 : reactive / r)) / u);
    v[0] = u / gamma[h];
    lambda[0] = Math.max(
      this.floor.lambda[0],
      lambda[0] + 2 * r * P * (P > 0 ? Math.max(0, weight) : HEAVIEST),
    );
    mu[0] = Math.max(this.floor.mu[0], mu[0] + 2 * r * Q * (Q > 0 ? Math.max(0, weight) : HEAVIEST));
    return weight;
  }
}
