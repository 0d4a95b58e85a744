/** One restoration's data, compiled: what may move, what must be fed, and what each bus is worth. */
import { isFollower } from '../../model/bundles';
import { PARTED } from '../../model/decision';
import type { Decision } from '../../model/decision';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import type { RestoreTask } from '../../run/restoration';
import { Forest } from '../../topology/forest';

/** A branch's *setting* is this, or else the code of where it is parted. A set of settings is a mask of bits. */
export const SHUT = 3;
export const MAY_SHUT: number = 1 << SHUT;

/** Weights that differ by less than this share of all that is dark are the same. */
const SAME_WEIGHT = 1e-10;
const FINEST_STEP = 1e-3;

export function settingOf({ closed, parted }: Decision, e: number): number {
  return closed[e] ? SHUT : parted[e];
}

export function applySetting({ closed, parted }: Decision, e: number, setting: number): void {
  closed[e] = Number(setting === SHUT);
  if (setting !== SHUT) parted[e] = setting;
}

export class Blackout {
  readonly network: Network;
  readonly loadings: readonly Loading[];
  readonly start: Decision;
  readonly maxSwitchings: number;
  /** By branch: the settings that it may take. */
  readonly settings: Uint8Array;
  /** By bus: whether it has supply after the reset, which it keeps; and whether any state can feed it. */
  readonly kept: Uint8Array;
  readonly reachable: Uint8Array;
  /** By bus: what it costs to leave it dark. It is 0 where there is no choice. */
  readonly weights: Float64Array;
  /** The weight that no switch leads to, which every state leaves dark. The search counts only the rest. */
  readonly lostWeight: number;
  readonly tie: number;
  /** Every weight is a multiple of it; 0 where they are not so round. */
  readonly step: number;
  /** The buses of laterals, leaves first, and by bus the one branch that can feed such a bus; else −1. */
  readonly laterals: readonly number[];
  readonly stem: Int32Array;

  constructor({ network, loadings, outage: { state, out }, worth: weights, maxSwitchings }: RestoreTask) {
    this.network = network;
    this.loadings = loadings;
    this.start = state;
    this.maxSwitchings = maxSwitchings;
    this.settings = state.closed.map((_, e) => settingsOf(network, state, e));
    for (const e of out) this.settings[e] = 1 << settingOf(state, e);
    const forest = new Forest(network);
    const fedBy = (closed: Uint8Array): Uint8Array =>
      new Uint8Array(forest.walk(closed).position.map((place) => Number(place >= 0)));
    this.kept = fedBy(state.closed);
    this.reachable = fedBy(this.settings.map((mask) => mask & MAY_SHUT));
    this.weights = new Float64Array(network.busCount);
    let [lost, total] = [0, 0];
    for (let i = 0; i < network.busCount; i++) {
      if (!this.reachable[i]) lost += weights[i];
      else if (!this.kept[i]) total += this.weights[i] = weights[i];
    }
    this.lostWeight = lost;
    this.tie = SAME_WEIGHT * total;
    this.step = commonStep(this.weights);
    this.stem = new Int32Array(network.busCount).fill(-1);
    this.laterals = this.peel();
  }

  /** Whether a branch can carry power in some state. */
  conducts(e: number): boolean {
    const { network } = this;
    return (
      (this.settings[e] & MAY_SHUT) !== 0 && this.reachable[network.from[e]] === 1 && !isFollower(network, e)
    );
  }

  /** The least weight, from a lower bound upwards, that a state can leave dark. */
  roundedUp(weight: number): number {
    const { step, tie } = this;
    return step > 0 && weight > tie ? Math.ceil((weight - tie) / step) * step : weight;
  }

  private peel(): number[] {
    const { from, to, isSource, busCount, branchCount } = this.network;
    const degree = new Int32Array(busCount);
    // The exclusive or of a bus's branches is its last one, once the others have gone.
    const last = new Int32Array(busCount);
    const count = (e: number, step: number): void => {
      degree[from[e]] += step;
      degree[to[e]] += step;
      last[from[e]] ^= e;
      last[to[e]] ^= e;
    };
    for (let e = 0; e < branchCount; e++) if (this.conducts(e)) count(e, 1);
    const leaves = [...degree.keys()].filter((i) => degree[i] === 1 && !isSource[i]);
    for (const leaf of leaves) {
      const e = (this.stem[leaf] = last[leaf]);
      const next = from[e] + to[e] - leaf;
      count(e, -1);
      if (degree[next] === 1 && !isSource[next]) leaves.push(next);
    }
    return leaves;
  }
}

function commonStep(weights: Float64Array): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let step = 0;
  for (const weight of weights) {
    const steps = Math.round(weight / FINEST_STEP);
    if (Math.abs(steps * FINEST_STEP - weight) > 1e-3 * SAME_WEIGHT * weight) return 0;
    step = divisor(steps, step);
  }
  return step * FINEST_STEP;
}

/** Where a branch is parted matters only if it then draws something. */
function settingsOf(network: Network, state: Decision, e: number): number {
  if (!network.movable[e]) return 1 << settingOf(state, e);
  const mayChoose = network.case.branches[e].openEnd === 'any' && network.hanging[e].some(Boolean);
  const ways = (1 << PARTED.both) | (1 << PARTED.from) | (1 << PARTED.to);
  return MAY_SHUT | (mayChoose ? ways : 1 << state.parted[e]);
}
