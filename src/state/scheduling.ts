/** Starts and stops the search for a schedule. Unlike its part of the record, this loads with the view. */
import type { ScheduleEvent, ScheduleOptions } from '../core/studies/schedule/types';
import { failureOf } from '../worker/failure';
import { startJob } from '../worker/pool';
import { jobOf } from './record/jobs';
import { useSchedule } from './schedule';
import type { ScheduleRun, ScheduleSettings } from './schedule';
import { useWorkspace } from './workspace';

const scheduling = jobOf(useSchedule);

export function setScheduling(change: Partial<ScheduleSettings>): void {
  useSchedule.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

function folded(run: ScheduleRun, event: ScheduleEvent): ScheduleRun {
  return event.type === 'result' ? { ...run, result: event.result } : { ...run, progress: event };
}

export function startSchedule(options: ScheduleOptions): void {
  const job = { case: useWorkspace.getState().draft.case, options };
  const first: ScheduleRun = { ...job, running: true };
  scheduling.start((set) => {
    let isHeard = true;
    const show = (run: ScheduleRun): void => {
      if (isHeard) set({ run });
    };
    show(first);
    const { done, stop } = startJob(
      { kind: 'schedule', job },
      first,
      (run, events) => events.reduce(folded, run),
      show,
    );
    done.then(
      (run) => show({ ...run, running: false, progress: undefined }),
      (error: unknown) => show({ ...job, running: false, failure: failureOf(error) }),
    );
    function abandon(): void {
      isHeard = false;
      stop();
    }
    return { stop, abandon };
  });
}

export function stopSchedule(): void {
  scheduling.stop();
}
