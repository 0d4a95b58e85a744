import type { StatePricer } from '../../evaluation/pricer';
import type { RestoreTask } from '../../run/restoration';
import { compareFeedings, SwitchBlocks } from './blocks';
import type { Feeding } from './blocks';
import { checkState, passes } from './check';
import { keyOfFeeding } from './phases-states';
import type { StateCheck } from './types';

/** A search solves about this many buses in all, so that its answer does not depend on the machine. */
const WORK = 400_000;
const LEAST_FLOWS = 20;
/** With fewer flows than this, a search cannot compare its options. */
const FEW_FLOWS = 100;

/** The states that a search has priced, the best of them, and how many more it can afford. */
export class FeedingBook {
  readonly task: RestoreTask;
  readonly blocks: SwitchBlocks;
  best: { readonly state: Feeding; readonly lossKw: number } | null = null;
  readonly allowed: number;
  private readonly pricer: StatePricer;
  private readonly checks = new Map<string, StateCheck>();

  constructor(task: RestoreTask, pricer: StatePricer) {
    this.task = task;
    this.pricer = pricer;
    this.blocks = new SwitchBlocks(task);
    this.allowed = Math.max(LEAST_FLOWS, WORK / task.network.busCount);
  }

  get priced(): number {
    return this.checks.size;
  }

  get isTight(): boolean {
    return this.allowed < FEW_FLOWS;
  }

  get isSpent(): boolean {
    return this.priced >= this.allowed || this.task.clock.interruption !== null;
  }

  /** Null for a state that is over the cap on switchings, or that is new when nothing is left to spend. */
  *price(state: Feeding): Generator<void, StateCheck | null> {
    const key = keyOfFeeding(this.blocks, state);
    const known = this.checks.get(key);
    if (known || this.isSpent || state.switchings > this.task.maxSwitchings) return known ?? null;
    const check = checkState(this.pricer, { ...this.task.outage.state, closed: state.closed }, Infinity);
    this.checks.set(key, check);
    const { best } = this;
    const lossKw = check.lossKw ?? Infinity;
    const isBetter = !best || (compareFeedings(state, best.state) || lossKw - best.lossKw) < 0;
    if (isBetter && passes(check) && this.pricer.forest.loops.length === 0) this.best = { state, lossKw };
    yield;
    return check;
  }
}
