/** Starts a comparison over steps. It is apart from its record, which the first screen loads. */
import { planYearRuns } from '../core/studies/year/compare';
import { startQueue } from '../worker/queue';
import { rulesOf } from './rules';
import { useWorkspace } from './workspace';
import { yearComparing } from './year-study';

export function startYearStudy(): void {
  const workspace = useWorkspace.getState();
  const source = workspace.draft.case;
  const options = { ...rulesOf(workspace), step: undefined, steps: 'all' };
  const planned = planYearRuns(source, options);
  const jobs = planned.map((run) => ({ goal: run.goal, options: run.options }));
  yearComparing.start((set) =>
    startQueue(
      (index) => planned[index].case,
      jobs.map((job) => job.options),
      (runs) => set({ study: { case: source, options, jobs, runs } }),
    ),
  );
}
