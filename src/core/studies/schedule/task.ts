/** A schedule's options, checked and compiled. */
import type { Case } from '../../model/case';
import { refuse } from '../../model/faults';
import type { Loading } from '../../model/loading';
import { checkChoice, checkNumber } from '../../model/option-checks';
import { timelineOf } from '../../model/timeline';
import type { Timeline } from '../../model/timeline';
import type { CommonOptions } from '../../run/options';
import { problemOf } from '../../run/problem';
import type { Problem } from '../../run/problem';
import { DAY_MINUTES, startsOf } from '../year/calendar';
import { CADENCES } from './types';
import type { Cadence, ScheduleOptions } from './types';

/** The loadings from `start` up to `end`, which is not one of them. */
export interface TimeSlot {
  readonly start: number;
  readonly end: number;
}

export interface ScheduleTask {
  readonly problem: Problem;
  readonly rules: CommonOptions;
  readonly switchingKwh: number;
  readonly price?: number;
  readonly every: Cadence;
  /** The switches move only between these. */
  readonly slots: readonly TimeSlot[];
}

const MOST_AMOUNT = 1e12;

export function taskOf(source: Case, options: ScheduleOptions): ScheduleTask {
  const { every = 'step', price, scenarios, vMinPu, vMaxPu, limits, switchable, controls } = options;
  checkChoice('every', every, CADENCES);
  const switchingKwh = switchingKwhOf(options);
  const timeline = timelineOf(source);
  if (!timeline && !scenarios) refuse({ code: 'needs-steps', place: { field: 'steps' } });
  const steps = options.steps ?? (scenarios ? undefined : 'all');
  const lock = locksOf(source, options);
  const rules = { scenarios, steps, vMinPu, vMaxPu, limits, switchable, controls, lock };
  const problem = problemOf(source, {
    ...rules,
    gap: options.gap,
    timeLimitSeconds: options.timeLimitSeconds,
  });
  const slots = slotsOf(problem.loadings, every, steps === undefined ? undefined : timeline);
  return { problem, rules, switchingKwh, price, every, slots };
}

function switchingKwhOf({ switchingKwh, switchingCost, price }: ScheduleOptions): number {
  const amounts = { 'switching-kwh': switchingKwh, 'switching-cost': switchingCost, price };
  for (const [field, value] of Object.entries(amounts)) {
    checkNumber(field, value, field === 'price' ? 'positive' : 'not-negative');
    if (value !== undefined && value > MOST_AMOUNT)
      refuse({ code: 'out-of-range', value, least: 0, most: MOST_AMOUNT, place: { field } });
  }
  if (switchingCost === undefined && switchingKwh !== undefined) return switchingKwh;
  if (switchingCost === undefined || switchingKwh !== undefined)
    return refuse({ code: 'one-switching-cost', place: { field: 'switching-kwh' } });
  if (price === undefined)
    return refuse({ code: 'needs-option', option: 'price', place: { field: 'switching-cost' } });
  return switchingKwhOf({ switchingKwh: (1000 * switchingCost) / price });
}

function locksOf({ branches }: Case, { lock = [], remoteOnly }: ScheduleOptions): readonly string[] {
  if (!remoteOnly) return lock;
  const manual = branches.filter(({ remote }) => !remote).map(({ id }) => id);
  if (manual.length === branches.length) refuse({ code: 'no-remote', place: { field: 'remote-only' } });
  return [...new Set([...lock, ...manual])];
}

function slotsOf(loadings: readonly Loading[], every: Cadence, timeline?: Timeline): TimeSlot[] {
  const keyOf = calendarOf(every, timeline);
  const keys = loadings.map(({ step }, s) => keyOf(step ?? s + 1));
  const starts = [...keys.keys()].filter((s) => s === 0 || keys[s] !== keys[s - 1]);
  return starts.map((start, k) => ({ start, end: starts[k + 1] ?? keys.length }));
}

/** Numbers each step's day, month or season. Without dates, days are counted from the start of step 1. */
function calendarOf(every: Cadence, timeline?: Timeline): (step: number) => number {
  if (every === 'step') return (step) => step;
  const minutes = timeline?.minutes;
  if (every === 'day') {
    const starts = timeline && startsOf(timeline);
    return (step) => Math.floor((starts?.[step - 1] ?? 60 * (step - 1)) / DAY_MINUTES);
  }
  if (!minutes) return refuse({ code: 'needs-dates', place: { field: 'every' } });
  return (step) => {
    const date = new Date(60_000 * minutes[step - 1]);
    const month = 12 * date.getUTCFullYear() + date.getUTCMonth();
    return every === 'month' ? month : Math.floor((month + 1) / 3);
  };
}

export function placesOf({ start, end }: TimeSlot): number[] {
  return Array.from({ length: end - start }, (_, k) => start + k);
}

export function sumOver(values: Float64Array, { start, end }: TimeSlot): number {
  let sum = 0;
  for (let s = start; s < end; s++) sum += values[s];
  return sum;
}
