/**
 * Restorations that are too many switchings away for the listing to come upon: feed everything and shed until the
 * limits hold, or pick up one block after another, each time moving healthy load aside. They prove nothing.
 */
import type { Decision } from '../../model/decision';
import { Balancer, switched } from './balancer';
import type { Strained } from './balancer';
import type { Blackout } from './blackout';
import type { Judge } from './judge';

/** How to start with everything fed: by which tie first, and whether to spread the load for least loss. */
interface Afresh {
  readonly ties: readonly number[];
  readonly spreads: boolean;
}

export class Rebuilder {
  private readonly blackout: Blackout;
  private readonly judge: Judge;
  private readonly balancer: Balancer;

  constructor(blackout: Blackout, judge: Judge) {
    this.blackout = blackout;
    this.judge = judge;
    this.balancer = new Balancer(blackout);
  }

  starts(): Afresh[] {
    const byTie = this.frontier(this.blackout.start).map((tie) => ({ ties: [tie], spreads: false }));
    return [{ ties: [], spreads: true }, ...byTie];
  }

  *shed({ ties, spreads }: Afresh): Generator<void, void> {
    const { balancer } = this;
    let state = switched(this.blackout.start, ties, []);
    for (let [tie] = this.frontier(state); tie !== undefined; [tie] = this.frontier(state))
      state = switched(state, [tie], []);
    let now: Strained | null = yield* balancer.strain(state);
    if (spreads) now = yield* balancer.relieve(now, 'loss');
    while (now && now.excess < Infinity) {
      now = yield* balancer.relieve(now);
      if (now.excess === 0) return yield* this.grow(now.state);
      now = yield* this.shedSome(now);
    }
  }

  /** From a state that keeps the limits. */
  *grow(given: Decision): Generator<void, void> {
    const { balancer } = this;
    const refused = new Set<number>();
    let state = given;
    yield* this.offer(state);
    for (;;) {
      const [next] = this.frontier(state)
        .filter((tie) => !refused.has(tie))
        .map((tie) => this.pickUp(state, tie))
        .toSorted((a, b) => b.weight - a.weight);
      if (!next) break;
      const relieved = yield* balancer.relieve(yield* balancer.strain(next.state));
      if (relieved.excess === 0) state = relieved.state;
      else refused.add(next.tie);
    }
    yield* this.offer(state);
  }

  /** The open branches between a fed bus and a dark one. */
  private frontier(state: Decision): number[] {
    const { from, to } = this.blackout.network;
    const { position } = this.balancer.walk(state);
    return this.balancer.free.filter((e) => position[from[e]] < 0 !== position[to[e]] < 0);
  }

  /** Feeds only the block beyond a tie: the buses that no switch parts. */
  private pickUp(state: Decision, tie: number): { tie: number; state: Decision; weight: number } {
    const { network, weights } = this.blackout;
    const { from, to, incident, incidentStart } = network;
    const block = new Set([this.balancer.walk(state).position[from[tie]] < 0 ? from[tie] : to[tie]]);
    const edge: number[] = [];
    let weight = 0;
    for (const i of block) {
      weight += weights[i];
      for (const e of incident.subarray(incidentStart[i], incidentStart[i + 1])) {
        if (!state.closed[e]) continue;
        if (this.balancer.isFree(e)) edge.push(e);
        else block.add(from[e] + to[e] - i);
      }
    }
    return { tie, state: switched(state, [tie], edge), weight };
  }

  /** By fed branch that may open: the weight beyond it. Those that feed a bus which must keep its supply are left out. */
  private sheddable(state: Decision): [branch: number, weight: number][] {
    const { weights, kept, network } = this.blackout;
    const { order, parent, feeder, fedCount } = this.balancer.walk(state);
    const beyond = weights.map((weight, i) => (kept[i] ? Infinity : weight));
    const found: [number, number][] = [];
    for (let k = fedCount - 1; k >= network.sources.length; k--) {
      const i = order[k];
      beyond[parent[i]] += beyond[i];
      if (beyond[i] < Infinity && this.balancer.isFree(feeder[i])) found.push([feeder[i], beyond[i]]);
    }
    return found;
  }

  /** Opens the branches that take off the most excess for the weight that they drop, until it is halved. Null if none takes off any. */
  private *shedSome(given: Strained): Generator<void, Strained | null> {
    const { balancer } = this;
    const gains: [branch: number, gain: number][] = [];
    for (const [e, weight] of this.sheddable(given.state)) {
      const { excess } = yield* balancer.strain(switched(given.state, [], [e]));
      if (excess < given.excess)
        gains.push([e, (given.excess - excess) / Math.max(weight, this.blackout.tie)]);
    }
    let now = given;
    for (const [e] of gains.toSorted((a, b) => b[1] - a[1])) {
      const next = yield* balancer.strain(switched(now.state, [], [e]));
      if (next.excess < now.excess) now = next;
      if (now.excess <= given.excess / 2) break;
    }
    return now === given ? null : now;
  }

  /** Takes back every switching that the limits can do without, and hands the state to the judge. */
  private *offer(given: Decision): Generator<void, void> {
    let state = given;
    for (let before = null; state !== before;) {
      before = state;
      for (const e of this.balancer.free) {
        for (const simpler of this.takingBack(state, e)) {
          if ((yield* this.balancer.strain(simpler)).excess > 0) continue;
          state = simpler;
          break;
        }
      }
    }
    this.judge.try(state);
  }

  /** The states that put a branch back as it was after the reset, move no other away, and drop no weight. */
  private takingBack(state: Decision, e: number): Decision[] {
    const { start, network } = this.blackout;
    if (state.closed[e] === start.closed[e]) return [];
    const forest = this.balancer.walk(state);
    const fedEnds = [network.from[e], network.to[e]].filter((i) => forest.position[i] >= 0).length;
    if (state.closed[e]) {
      const isIdle =
        fedEnds === 0 || this.sheddable(state).some(([other, weight]) => other === e && weight === 0);
      return isIdle ? [switched(state, [], [e])] : [];
    }
    if (fedEnds < 2) return [switched(state, [e], [])];
    return forest.loopOf(e).flatMap((tie) => (start.closed[tie] ? [] : [switched(state, [e], [tie])]));
  }
}
