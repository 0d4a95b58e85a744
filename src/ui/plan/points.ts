import { savingOf } from '../../core/studies/plan/saving';
import type { Saving, Tariff } from '../../core/studies/plan/saving';
import { unserved } from '../../core/evaluation/limits/report';
import type { FlowResult } from '../../core/evaluation/limits/report';
import type { SwitchingCurve, TargetKey } from '../../state/planning';
import { openList, switchingFromToday } from '../../state/switching';
import { attemptsOf } from '../compare/attempts';
import type { PoolAttempt } from '../compare/attempts';

export interface CurvePoint {
  readonly key: TargetKey;
  readonly run: PoolAttempt;
  /** The switchings allowed, and those that the answer uses. */
  readonly most: number | undefined;
  readonly used: number | null;
  readonly saving: Saving | null;
}

export function pointsOf(
  { case: source, options, jobs, runs }: SwitchingCurve,
  today: FlowResult,
  tariff: Tariff,
): CurvePoint[] {
  const before = { ...today, unfed: unserved(today) };
  // A stale curve is not shown.
  return attemptsOf(runs, jobs, false).map((run, k) => {
    const { scenarios = [] } = run.result ?? {};
    const open = run.result && openList(run.result);
    return {
      key: `point:${k}`,
      run,
      most: jobs[k].maxSwitchings,
      used: open ? switchingFromToday(source, open).count : null,
      saving: open ? savingOf(before, { scenarios, unfed: [] }, tariff, options.weights) : null,
    };
  });
}
