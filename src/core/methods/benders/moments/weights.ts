import type { Network } from '../../../model/network';
import { longestPath } from './arcs';
import type { Arcs } from './arcs';
import { LeastFlows } from './least-flows';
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

/** No weight is taken above this. */
const HEAVIEST = 1.1;

/** A walk that still gains after this many rounds is taken to go round a loop, and is given the floor that holds for any path. */
const PATIENT_ROUNDS = 3;

/** Only potentials that have fallen this low are taken so. */
const LOOPING = -0.05;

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
  /** A bound on the resistance of a path. */
  private readonly longest: number;
  private readonly P: LeastFlows;
  private readonly Q: LeastFlows;
  /** At each arc's tail, at each bus, and at the place that a walk has come to. */
  private readonly start: Potentials;
  private readonly atBus: Potentials;
  private readonly now = new Potentials(1);
  /** What holds at the end of any path. */
  private readonly floor = new Potentials(1);
  private readonly stale: Uint8Array;

  constructor({ busCount, branchCount, isSource }: Network, arcs: Arcs) {
    this.arcs = arcs;
    this.isSource = isSource;
    this.weight = new Float64Array(branchCount);
    this.P = new LeastFlows(arcs, isSource);
    this.Q = new LeastFlows(arcs, isSource);
    this.start = new Potentials(arcs.count);
    this.atBus = new Potentials(busCount);
    this.longest = longestPath(arcs);
    this.stale = new Uint8Array(arcs.count);
  }

  /** The weights hold only if all of them are positive. */
  derive(states: Uint8Array, envelope: Envelope): Float64Array {
    this.P.derive(states, envelope.p, envelope.givenP);
    this.Q.derive(states, envelope.q, envelope.givenQ);
    this.floor.lambda[0] = 2 * HEAVIEST * this.longest * this.P.lowest;
    this.floor.mu[0] = 2 * HEAVIEST * this.longest * this.Q.lowest;
    this.reachTails(envelope);
    this.weigh(envelope);
    return this.weight;
  }

  /** Walks outwards from the sources, as every path of a tree does. An arc is followed again only when more can reach its tail. */
  private reachTails({ p, q, hi }: Envelope): void {
    const { count, first, tail, head, onward, junctions } = this.arcs;
    const { isSource, start, stale, now } = this;
    const [deliveredP, deliveredQ] = [this.P.delivered, this.Q.delivered];
    for (let a = 0; a < count; a++) {
      stale[a] = isSource[tail[a]];
      start.reset(a, stale[a] ? hi[tail[a]] : undefined);
    }
    for (let round = 0, changed = true; changed && round <= junctions.length; round++) {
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
    const { weight, now } = this;
    const P = this.P.carried;
    const Q = this.Q.carried;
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
