import { decisionOf, keyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { admissibleToday } from '../../run/today';
import { gaugeOf } from './gauge';
import type { Gauge } from './gauge';
import type { ScheduleTask } from './task';
import type { ScheduleResult } from './types';

/** Power flows between two yields, counted in buses. */
const WORK_BETWEEN_YIELDS = 100_000;

/** Today's state is always the first, since every schedule starts from it. */
export const TODAY = 0;

/** The states that a schedule may use, each priced in every step. */
export class StatePool {
  readonly decisions: Decision[] = [];
  /** By state and step: the energy lost; Infinity where it breaks a limit or has no power flow. */
  readonly kwh: Float64Array[] = [];
  /** True lower bounds on those. A state whose flows are all conclusive has the same array in both. */
  readonly floorsKwh: Float64Array[] = [];
  today: ScheduleResult['today'] = null;
  /** Whether it holds every state that might keep the limits in some step. */
  isComplete = false;
  readonly gauge: Gauge;
  /** The fewest switchings between one of its states and any other. */
  readonly leastDistance: number;
  private readonly task: ScheduleTask;
  private readonly places = new Map<string, number>();
  /** The branches that may differ between states. Each has two bits in `codes`: 0 if closed, and else its parting. */
  private readonly varying: readonly number[];
  private readonly words: number;
  private codes: Int32Array;
  private work = 0;

  constructor(task: ScheduleTask) {
    const { network, space } = task.problem;
    this.task = task;
    this.gauge = gaugeOf(task);
    this.leastDistance = space.isPlain && admissibleToday(task.problem) ? 2 : 1;
    this.varying = [...network.movable.keys()].filter((e) => network.movable[e]);
    this.words = Math.ceil(this.varying.length / 16);
    this.codes = new Int32Array(this.words);
  }

  get size(): number {
    return this.decisions.length;
  }

  *start(): Generator<void, void> {
    const { problem } = this.task;
    const today = decisionOf(problem.network);
    const never = new Float64Array(problem.loadings.length).fill(Infinity);
    if (admissibleToday(problem)) yield* this.add(today);
    else this.keep(today, never, never);
  }

  /** Prices a state unless it is known, and gives its place. The decision's arrays may be reused afterwards. */
  *add(given: Decision): Generator<void, number> {
    const known = this.places.get(keyOf(given));
    if (known !== undefined) return known;
    const { loadings, space } = this.task.problem;
    const parted = space.isPlain ? space.network.parted : given.parted.slice();
    const decision = { closed: given.closed.slice(), parted, placed: given.placed };
    const read = this.gauge.at(decision);
    const kwh = new Float64Array(loadings.length);
    const floors = new Map<number, number>();
    let [energyKwh, stepsInBreach] = [0, 0];
    for (let s = 0; s < loadings.length; s++) {
      const { hours = 1 } = loadings[s];
      const { lossKw, keepsLimits, floorKw = Infinity } = read(loadings[s]);
      kwh[s] = keepsLimits ? hours * lossKw : Infinity;
      if (hours * floorKw < kwh[s]) floors.set(s, hours * floorKw);
      energyKwh += hours * lossKw;
      if (!keepsLimits) stepsInBreach++;
      this.work += this.gauge.work;
      if (this.work < WORK_BETWEEN_YIELDS) continue;
      this.work = 0;
      yield;
    }
    if (this.size === TODAY && !Number.isNaN(energyKwh)) this.today = { energyKwh, stepsInBreach };
    return this.keep(decision, kwh, floors.size > 0 ? kwh.map((each, s) => floors.get(s) ?? each) : kwh);
  }

  /** The switchings between two of its states. */
  distance(a: number, b: number): number {
    const { codes, words } = this;
    let count = 0;
    for (let w = 0; w < words; w++) {
      const differing = codes[a * words + w] ^ codes[b * words + w];
      const pairs = (differing | (differing >>> 1)) & 0x55555555;
      const nibbles = (pairs + (pairs >>> 2)) & 0x33333333;
      count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }

  private keep(decision: Decision, kwh: Float64Array, floorsKwh: Float64Array): number {
    const { size: place, words } = this;
    if ((place + 1) * words > this.codes.length) {
      const grown = new Int32Array(2 * this.codes.length);
      grown.set(this.codes);
      this.codes = grown;
    }
    for (const [k, e] of this.varying.entries())
      this.codes[place * words + (k >> 4)] |= codeOf(decision, e) << (2 * (k & 15));
    this.places.set(keyOf(decision), place);
    this.decisions.push(decision);
    this.kwh.push(kwh);
    this.floorsKwh.push(floorsKwh);
    return place;
  }
}

function codeOf({ closed, parted }: Decision, e: number): number {
  return closed[e] ? 0 : 1 + parted[e];
}

/** A branch is one switching, also where only its ends change. */
export function switchingsBetween(a: Decision, b: Decision): number {
  let count = 0;
  for (let e = 0; e < a.closed.length; e++) if (codeOf(a, e) !== codeOf(b, e)) count++;
  return count;
}
