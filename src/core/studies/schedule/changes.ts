/** A schedule as its switches see it. */
import type { Case, Parting } from '../../model/case';
import { todayState } from '../../model/state';
import type { SwitchState } from '../../model/state';
import type { SchedulePeriod } from './types';

/** A branch that opens, closes or is parted at other ends as a period starts. */
export interface BranchChange {
  readonly branch: string;
  readonly action: 'open' | 'close';
  /** Where it is then parted, if it has a switch at each end. */
  readonly ends?: Parting;
}

function endsOf({ openEnds = {} }: SwitchState, id: string): Parting | undefined {
  return Object.hasOwn(openEnds, id) ? openEnds[id] : undefined;
}

/** By period: its switchings, the closings first. */
export function changesOf(source: Case, periods: readonly SchedulePeriod[]): BranchChange[][] {
  const today = todayState(source);
  return periods.map((after, k) => {
    const before = periods[k - 1] ?? today;
    const [was, is] = [new Set(before.open), new Set(after.open)];
    const opened = after.open.filter((id) => !was.has(id) || endsOf(before, id) !== endsOf(after, id));
    return [
      ...before.open.filter((id) => !is.has(id)).map((branch): BranchChange => ({ branch, action: 'close' })),
      ...opened.map((branch): BranchChange => ({ branch, action: 'open', ends: endsOf(after, branch) })),
    ];
  });
}

/** The ids of the branches that change as a period starts, with their ends as `open` takes them. */
export function changedIds(changes: readonly BranchChange[], action: BranchChange['action']): string[] {
  return changes
    .filter((each) => each.action === action)
    .map(({ branch, ends }) => (ends ? `${branch}@${ends}` : branch));
}
