import type { Case } from '../../core/model/case';
import { timelineOf } from '../../core/model/timeline';
import { changesOf } from '../../core/studies/schedule/changes';
import type { SchedulePeriod } from '../../core/studies/schedule/types';
import { marksOf } from '../shapes/spans';
import type { StepRange } from '../shapes/spans';

/** A switch that moves. */
export interface SwitchLane {
  readonly id: string;
  readonly isOpenToday: boolean;
  readonly switchings: number;
  /** The steps in which it is open, as runs from the first to the last. */
  readonly openRuns: readonly (readonly [first: number, last: number])[];
}

/** The switches that move most come first. */
export function lanesOf(source: Case, periods: readonly SchedulePeriod[]): SwitchLane[] {
  const counts = new Map<string, number>();
  for (const { branch } of changesOf(source, periods).flat())
    counts.set(branch, 1 + (counts.get(branch) ?? 0));
  return source.branches
    .filter(({ id }) => counts.has(id))
    .map(({ id, closed }) => ({
      id,
      isOpenToday: !closed,
      switchings: counts.get(id) ?? 0,
      openRuns: openRunsOf(id, periods),
    }))
    .toSorted((a, b) => b.switchings - a.switchings);
}

function openRunsOf(id: string, periods: readonly SchedulePeriod[]): SwitchLane['openRuns'] {
  const runs: [number, number][] = [];
  for (const { first, last, open } of periods) {
    if (!open.includes(id)) continue;
    const before = runs.at(-1);
    if (before?.[1] === first - 1) before[1] = last;
    else runs.push([first, last]);
  }
  return runs;
}

/** The first step, and those that start a month, a day or a round hour, on an axis with room for so many labels. */
export function ticksOf(source: Case, range: StepRange, room: number): number[] {
  const timeline = timelineOf(source);
  const apart = (range.last - range.first + 1) / room;
  const ticks = [range.first];
  // A schedule outlives an edit that shortens the profiles.
  for (const { step } of timeline && range.last <= timeline.count ? marksOf(timeline, range) : [])
    if (step - ticks[ticks.length - 1] >= apart && step + 0.6 * apart <= range.last + 1) ticks.push(step);
  return ticks;
}
