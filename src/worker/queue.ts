import type { Case } from '../core/model/case';
import { isPending } from '../core/run/attempt';
import type { AttemptState } from '../core/run/attempt';
import { USUAL_THREADS } from '../core/run/options';
import type { SolveOptions } from '../core/run/options';
import type { SolveResult } from '../core/run/result';
import { startRun } from './client';
import { failureOf } from './failure';
import type { JobHandle } from './pool';

const MOST_WORKERS = 4;

/** Its result is set once it is done, and has no trace unless one was asked for. */
export interface QueuedRun extends AttemptState {
  /** The gap so far, once there is a topology and a bound. */
  readonly gap: number | null;
  readonly iterations: number;
  /** While it runs: the result that a stop would give. */
  readonly soFar?: SolveResult;
}

export interface RunQueue {
  /** Runs under way keep their best so far; the rest are skipped. */
  readonly stop: () => void;
  /** Finished runs stay, the rest are skipped, and nothing more is heard. */
  readonly abandon: () => void;
}

/** Works through the jobs in order, several at once, which share the cores. `onChange` is first called before this returns. */
export function startQueue(
  source: Case | ((job: number) => Case),
  jobs: readonly SolveOptions[],
  onChange: (runs: readonly QueuedRun[]) => void,
  { withTraces = false }: { readonly withTraces?: boolean } = {},
): RunQueue {
  const kept = (result: SolveResult): SolveResult => (withTraces ? result : { ...result, trace: [] });
  let runs = jobs.map((): QueuedRun => ({
    phase: 'waiting',
    gap: null,
    iterations: 0,
    result: null,
    failure: null,
  }));
  const cores = jobs.at(0)?.threads ?? Math.min(navigator.hardwareConcurrency || 1, USUAL_THREADS);
  const workers = Math.min(cores, MOST_WORKERS);
  let heard = true;
  const handles = new Set<JobHandle<SolveResult>>();

  function change(which: (run: QueuedRun, index: number) => boolean, to: Partial<QueuedRun>): void {
    if (!heard) return;
    runs = runs.map((run, index) => (which(run, index) ? Object.assign({}, run, to) : run));
    onChange(runs);
  }

  async function work(): Promise<void> {
    const next = runs.findIndex((run) => run.phase === 'waiting');
    if (next < 0) return;
    const update = (to: Partial<QueuedRun>): void => change((_, index) => index === next, to);
    update({ phase: 'running' });
    const threads = Math.max(1, Math.floor(cores / Math.min(workers, jobs.length)));
    const handle = startRun(
      typeof source === 'function' ? source(next) : source,
      { ...jobs[next], threads },
      (result) => update({ iterations: result.iterations, gap: result.gap, soFar: kept(result) }),
    );
    handles.add(handle);
    try {
      update({ phase: 'done', result: kept(await handle.done), soFar: undefined });
    } catch (error) {
      update({ phase: 'failed', failure: failureOf(error), soFar: undefined });
    }
    handles.delete(handle);
    return work();
  }

  function stop(): void {
    change((run) => run.phase === 'waiting', { phase: 'skipped' });
    for (const handle of handles) handle.stop();
  }

  function abandon(): void {
    change(isPending, { phase: 'skipped' });
    heard = false;
    stop();
  }

  for (let worker = 0; worker < workers; worker++) void work();
  return { stop, abandon };
}
