import type { Case } from '../../core/model/case';
import { changesOf } from '../../core/studies/schedule/changes';
import type { SchedulePeriod } from '../../core/studies/schedule/types';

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
