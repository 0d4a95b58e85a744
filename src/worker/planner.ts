import type { Case, Topology } from '../core/model/case';
import type { NoPlan, Plan } from '../core/studies/plan/plan';
import type { Rules } from '../core/studies/compare/table';
import { watched } from './lifeline';

export interface PlanJob extends Rules {
  readonly case: Case;
  readonly withoutDevices?: Case;
  readonly open: Topology;
  readonly scenarios: readonly string[];
}

export type Planned = Plan | NoPlan | 'failed';

/** Plans in a worker of its own, since the search solves many power flows. Gives the function that stops it. */
export function startPlanner(job: PlanJob, onEnd: (planned: Planned) => void): () => void {
  const worker = watched(new Worker(new URL('./plan.worker.ts', import.meta.url), { type: 'module' }));
  const listening = new AbortController();
  const { signal } = listening;

  function stop(): void {
    listening.abort();
    worker.terminate();
  }

  function end(planned: Planned): void {
    stop();
    onEnd(planned);
  }

  worker.addEventListener('message', ({ data }: MessageEvent<Plan | NoPlan>) => end(data), { signal });
  worker.addEventListener('error', () => end('failed'), { signal });
  worker.postMessage(job);
  return stop;
}
