import { balancedEvaluator } from '../../evaluation/balanced';
import { benders } from '../../methods/benders/benders';
import type { Decision } from '../../model/decision';
import { meshedFloor } from '../../proof/meshed-floor';
import { Run } from '../../run/run';
import type { Context } from '../../run/run';
import { unless } from '../../run/steps';
import type { StatePool } from './pool';
import { hoursOver, problemOver } from './scout';
import { sumOver } from './task';
import type { ScheduleTask, TimeSlot } from './task';

/** How many of a slot's best states are listed, at its first search and at each later one. */
const LIST_LENGTHS = [1, 12, 100, 1000];

/** The share of the gap that the slots' own searches may use up. */
const SLOT_GAP = 0.5;

interface SlotSearch {
  readonly kwh: number;
  /** How many of the lists have been proven. */
  readonly lists: number;
  /** The time in which the next list was not proven. */
  readonly spentSeconds: number;
}

const UNSEARCHED: SlotSearch = { kwh: 0, lists: 0, spentSeconds: 0 };

/** True lower bounds on what the states outside the pool lose, for a balanced case. They stay true as the pool grows. */
export class OutsideBounds {
  private readonly task: ScheduleTask;
  private readonly pool: StatePool;
  private readonly context: Context;
  private readonly byStep: Float64Array;
  private readonly searches = new Map<string, SlotSearch>();

  constructor(task: ScheduleTask, pool: StatePool, context: Context) {
    this.task = task;
    this.pool = pool;
    this.context = context;
    this.byStep = new Float64Array(task.problem.loadings.length);
  }

  kwhIn(slot: TimeSlot): number {
    const stepsKwh = sumOver(this.byStep, slot);
    return slot.end - slot.start === 1 ? stepsKwh : Math.max(stepsKwh, this.searchOf(slot).kwh);
  }

  /** Gives every step the bound that needs no search. */
  *start(): Generator<void, void> {
    const { space, loadings } = this.task.problem;
    const floorKwOf = meshedFloor(space);
    for (const [s, loading] of loadings.entries()) {
      this.byStep[s] = (loading.hours ?? 1) * floorKwOf(loading);
      if (s % 100 === 0) yield;
    }
  }

  /** Whether a search of so long, that adds at most so many states, could raise a slot's bound. */
  canRaise(slot: TimeSlot, seconds: number, room: number): boolean {
    const { lists, spentSeconds } = this.searchOf(slot);
    return (lists === 0 || LIST_LENGTHS[lists] <= room) && seconds > 2 * spentSeconds;
  }

  /** Lists a slot's best states into the pool. Every other state loses at least what the list's proof shows. */
  *raise(slot: TimeSlot, seconds: number, known: Decision | null): Generator<void, void> {
    const { task, pool } = this;
    const before = this.searchOf(slot);
    const most = LIST_LENGTHS[before.lists];
    const problem = {
      ...problemOver(task, hoursOver(task, slot)),
      shortlist: most > 1 ? { most, within: Infinity, distinct: false } : undefined,
      gap: SLOT_GAP * task.problem.gap,
      start: known,
      timeLimitSeconds: seconds,
    };
    const run = new Run(problem, balancedEvaluator, this.context);
    if (known) run.evaluate(known);
    const ended = yield* unless(benders.search(run), () => run.clock.interruption !== null);
    const { proof, incumbents } = run;
    const isProven = proof.withdrawIfContradicted(ended ?? 'time-limit') === 'proven';
    for (const { decision } of incumbents.listed) yield* pool.add(decision);
    const provenKwh = Math.min(isProven ? proof.cutoffKw : (proof.lowerKw ?? 0), proof.unresolvedKw);
    const kwh = Math.max(before.kwh, provenKwh);
    const lists = before.lists + Number(isProven);
    this.searches.set(nameOf(slot), { kwh, lists, spentSeconds: isProven ? 0 : seconds });
    if (slot.end - slot.start === 1) this.byStep[slot.start] = Math.max(this.byStep[slot.start], kwh);
  }

  private searchOf(slot: TimeSlot): SlotSearch {
    return this.searches.get(nameOf(slot)) ?? UNSEARCHED;
  }
}

function nameOf({ start, end }: TimeSlot): string {
  return `${start}:${end}`;
}
