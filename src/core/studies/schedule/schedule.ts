/** The state for each step that makes the energy lost, plus the cost of the switchings, least. */
import { spanOf } from '../../evaluation/steps/digest';
import type { Case } from '../../model/case';
import { Clock } from '../../run/clock';
import type { Context } from '../../run/run';
import { unless } from '../../run/steps';
import { findObstacle } from '../../topology/freedom';
import { SchedulePlanner, USUAL_EFFORT } from './planner';
import type { ScheduleEffort } from './planner';
import { NOTHING, stepsOf } from './regime';
import { taskOf } from './task';
import type { ScheduleTask } from './task';
import type { ScheduleEvent, ScheduleOptions, ScheduleReasonCode, ScheduleResult } from './types';

export interface ScheduleContext extends Pick<Context, 'solver' | 'now' | 'stopped'> {
  readonly emit: (event: ScheduleEvent) => void;
  readonly effort?: Partial<ScheduleEffort>;
}

const PROGRESS_SECONDS = 0.1;

/** Yields between phases, so that the caller can stay responsive. Throws InputError. */
export function* scheduleSteps(
  source: Case,
  options: ScheduleOptions,
  { solver, now, stopped, emit, effort }: ScheduleContext,
): Generator<void, ScheduleResult> {
  const clock = new Clock(options.timeLimitSeconds ?? Infinity, now, stopped);
  const task = taskOf(source, options);
  let result = blankOf(task);
  const publish = (changes: Partial<ScheduleResult>): ScheduleResult => {
    result = { ...result, ...changes, seconds: clock.seconds };
    emit({ type: 'result', result });
    return result;
  };
  if (findObstacle(task.problem.space)) {
    const none = { ...NOTHING, status: 'infeasible' } as const;
    return publish({ ...none, single: none, free: none, reason: { code: 'not-radial' } });
  }
  publish({});
  let progressDueSeconds = 0;
  const planner: SchedulePlanner = new SchedulePlanner(
    task,
    { solver, now, emit: () => undefined },
    clock,
    { ...USUAL_EFFORT, ...effort },
    {
      onReview: () => publish(findingsOf(task, planner, 'stopped')),
      onProgress(progress) {
        if (clock.seconds < progressDueSeconds) return;
        progressDueSeconds = clock.seconds + PROGRESS_SECONDS;
        emit({ type: 'progress', ...progress });
      },
    },
  );
  // Today's state is priced whatever the clock says, so that there is an answer if it keeps the limits.
  const mustEnd = (): boolean => result.states > 0 && clock.interruption !== null;
  const ended = yield* unless(planner.search(), mustEnd);
  const code = ended === null ? (clock.interruption ?? 'stopped') : shortfallOf(source, planner);
  return publish(findingsOf(task, planner, code));
}

function shortfallOf({ circuit }: Case, { pool }: SchedulePlanner): ScheduleReasonCode {
  if (pool.isComplete) return 'unproven-exclusion';
  return circuit ? 'guided-search' : 'weak-bound';
}

function blankOf({ problem, switchingKwh, every }: ScheduleTask): ScheduleResult {
  return { ...UNSCHEDULED, switchingKwh, every, ...spanOf(problem.loadings) };
}

/** The result of a job that was stopped before it knew anything. */
export const UNSCHEDULED: ScheduleResult = {
  ...NOTHING,
  reason: { code: 'stopped' },
  periods: [],
  single: NOTHING,
  free: NOTHING,
  today: null,
  switchingKwh: 0,
  every: 'step',
  steps: 0,
  hours: 0,
  states: 0,
  seconds: 0,
};

function findingsOf(
  task: ScheduleTask,
  { schedule, single, free, pool, hopeless }: SchedulePlanner,
  code: ScheduleReasonCode,
): Partial<ScheduleResult> {
  const operation = schedule.operation();
  const isInfeasible = operation.status === 'infeasible';
  const lacking = hopeless ?? schedule.uncovered.at(0);
  const [only] = single.periods();
  return {
    ...operation,
    reason:
      operation.status === 'optimal'
        ? null
        : { code: isInfeasible ? 'limits' : code, ...(lacking && stepsOf(task, lacking)) },
    periods: schedule.periods(),
    single: {
      ...single.operation(),
      ...(only && { open: only.open }),
      ...(only?.openEnds && { openEnds: only.openEnds }),
    },
    free: free.operation(),
    today: pool.today,
    states: pool.size,
  };
}
