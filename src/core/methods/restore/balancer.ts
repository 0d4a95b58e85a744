/** Branch exchange on the fed part of a state, to make room for more load. It only proposes states. */
import { violationOf } from '../../evaluation/limits/violations';
import { Slave } from '../../evaluation/slave/slave';
import type { Decision } from '../../model/decision';
import { Forest } from '../../topology/forest';
import { MAY_SHUT } from './blackout';
import type { Blackout } from './blackout';

/** An open point slides along its loop until this many places in a row are no better. */
const PATIENCE = 2;
/** It pauses after power flows of about this many buses. */
const WORK_PER_PAUSE = 20_000;
/** The excess of a state without a solution. */
const COLLAPSE = 1e6;
const LEAST_GAIN = 1e-9;
/** A place whose loss differs by less than this share is no worse, as when it moves an unloaded bus. */
const PLATEAU = 1e-4;

/** A state with the sum of its excesses over the limits, and its loss. */
export interface Strained {
  readonly state: Decision;
  readonly excess: number;
  readonly loss: number;
}

type Relief = 'excess' | 'loss';

function isBetter(next: Strained, best: Strained, aim: Relief): boolean {
  const losesLess = next.loss < best.loss * (1 - PLATEAU);
  if (aim === 'loss' && Math.max(next.excess, best.excess) < COLLAPSE) return losesLess;
  return next.excess < best.excess * (1 - LEAST_GAIN) || (next.excess <= best.excess && losesLess);
}

export function switched(state: Decision, close: readonly number[], open: readonly number[]): Decision {
  const closed = state.closed.slice();
  for (const e of close) closed[e] = 1;
  for (const e of open) closed[e] = 0;
  return { ...state, closed };
}

export class Balancer {
  /** The branches that may be open or closed. */
  readonly free: readonly number[];
  private readonly blackout: Blackout;
  private readonly slave: Slave;
  private readonly forest: Forest;
  /** The ties that gained nothing by sliding, each with its two feeders: it will not until one of those changes. */
  private readonly spent = new Set<string>();
  private work = 0;

  constructor(blackout: Blackout) {
    this.blackout = blackout;
    this.slave = new Slave(blackout.network);
    this.forest = new Forest(blackout.network);
    this.free = [...blackout.settings.keys()].filter((e) => this.isFree(e));
  }

  isFree(e: number): boolean {
    return this.blackout.settings[e] > MAY_SHUT && this.blackout.conducts(e);
  }

  /** Overwritten by the next call. */
  walk({ closed }: Decision): Forest {
    return this.forest.walk(closed);
  }

  *strain(state: Decision): Generator<void, Strained> {
    const { network, loadings } = this.blackout;
    this.work += loadings.length * (network.busCount + 30);
    for (; this.work > WORK_PER_PAUSE; this.work -= WORK_PER_PAUSE) yield;
    if (this.slave.setTopology(state).forest.links.length > 0)
      return { state, excess: Infinity, loss: Infinity };
    let [excess, loss] = [0, 0];
    for (const loading of loadings) {
      const point = this.slave.solve(loading);
      excess += point ? violationOf(network, point).total : COLLAPSE * (1 + this.losslessLoss());
      loss += point?.loss ?? 0;
    }
    return { state, excess, loss };
  }

  /** Brings down the excess, or else the loss, until the limits are kept or no exchange helps. `loss` heeds only that. */
  *relieve(given: Strained, aim: Relief = 'excess'): Generator<void, Strained> {
    let best = given;
    for (let before = null; best !== before && best.excess < Infinity;) {
      before = best;
      for (const tie of this.free) {
        if (best.excess === 0) return best;
        if (!best.state.closed[tie]) best = yield* this.slide(best, tie, aim);
      }
    }
    return best;
  }

  private *slide(given: Strained, tie: number, aim: Relief): Generator<void, Strained> {
    const { from, to } = this.blackout.network;
    const forest = this.walk(given.state);
    if (forest.position[from[tie]] < 0 || forest.position[to[tie]] < 0) return given;
    const key = `${aim} ${tie} ${this.signature(from[tie])} ${this.signature(to[tie])}`;
    if (this.spent.has(key)) return given;
    const loop = forest.loopOf(tie).filter((e) => e !== tie && this.isFree(e));
    let best = given;
    for (const side of [loop, loop.toReversed()]) {
      for (let k = 0, misses = 0; k < side.length && misses < PATIENCE && best.excess > 0; k++) {
        const next = yield* this.strain(switched(given.state, [tie], [side[k]]));
        if (isBetter(next, best, aim)) [best, misses] = [next, 0];
        else if (Math.abs(next.loss - best.loss) >= PLATEAU * best.loss) misses++;
      }
    }
    if (best === given) this.spent.add(key);
    return best;
  }

  /** A hash of the feeder that a bus is on in the last walk. */
  private signature(bus: number): number {
    const { order, parent, feeder, fedCount } = this.forest;
    const isOn = new Uint8Array(order.length);
    let [head, hash] = [bus, 0];
    while (feeder[head] >= 0 && feeder[parent[head]] >= 0) head = parent[head];
    for (const i of order.subarray(0, fedCount)) {
      if (feeder[i] < 0 || !(i === head || isOn[parent[i]])) continue;
      isOn[i] = 1;
      hash = (Math.imul(hash, 31) + feeder[i] + 1) | 0;
    }
    return hash;
  }

  /** Of the last tree, for want of a solution: the loss of its lossless flows. */
  private losslessLoss(): number {
    const { size, roots, parent, r, p, q } = this.slave.tree;
    const [P, Q] = [p.slice(), q.slice()];
    let loss = 0;
    for (let k = size - 1; k >= roots; k--) {
      loss += r[k] * (P[k] ** 2 + Q[k] ** 2);
      P[parent[k]] += P[k];
      Q[parent[k]] += Q[k];
    }
    return loss;
  }
}
