import type { Case, Topology } from '../core/model/case';
import type { NoPlan, Plan } from '../core/plan/plan';

export interface PlanJob {
  readonly case: Case;
  readonly open: Topology;
  readonly scenarios: readonly string[];
}

export type Planned = Plan | NoPlan | 'failed';

/** Plans in a worker of its own, since the search solves many power flows. Gives the function that stops it. */
export function startPlanner(job: PlanJob, onEnd: (planned: Planned) => void): () => void {
  const worker = new Worker(new URL('./plan.worker.ts', import.meta.url), { type: 'module' });

  function end(planned: Planned): void {
    worker.terminate();
    onEnd(planned);
  }

  worker.addEventListener('message', ({ data }: MessageEvent<Plan | NoPlan>) => end(data));
  worker.addEventListener('error', () => end('failed'));
  worker.postMessage(job);
  return () => worker.terminate();
}
