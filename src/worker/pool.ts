import type { Case } from '../core/model/case';
import type { SolveOptions } from '../core/run/options';
import type { SolveResult } from '../core/run/result';
import { failureOf, startRun } from './client';
import type { Failure, RunHandle } from './client';

const MOST_WORKERS = 4;

export interface PoolRun {
  readonly phase: 'waiting' | 'running' | 'done' | 'skipped' | 'failed';
  /** The gap so far, once there is a topology and a bound. */
  readonly gap: number | null;
  readonly iterations: number;
  /** Set once it is done. Its trace is left out. */
  readonly result: SolveResult | null;
  readonly failure: Failure | null;
  /** While it runs: the result that a stop would give. */
  readonly soFar?: SolveResult;
}

export interface Pool {
  /** Runs under way keep their best so far; the rest are skipped. */
  readonly stop: () => void;
  /** Finished runs stay, the rest are skipped, and nothing more is heard. */
  readonly abandon: () => void;
}

export function isPending({ phase }: PoolRun): boolean {
  return phase === 'waiting' || phase === 'running';
}

/** Works through the jobs in order, several at once. `onChange` is first called before this returns. */
export function startPool(
  source: Case,
  jobs: readonly SolveOptions[],
  onChange: (runs: readonly PoolRun[]) => void,
): Pool {
  let runs = jobs.map((): PoolRun => ({
    phase: 'waiting',
    gap: null,
    iterations: 0,
    result: null,
    failure: null,
  }));
  let heard = true;
  const handles = new Set<RunHandle>();

  function change(which: (run: PoolRun, index: number) => boolean, to: Partial<PoolRun>): void {
    if (!heard) return;
    runs = runs.map((run, index) => (which(run, index) ? Object.assign({}, run, to) : run));
    onChange(runs);
  }

  async function work(): Promise<void> {
    const next = runs.findIndex((run) => run.phase === 'waiting');
    if (next < 0) return;
    const update = (to: Partial<PoolRun>): void => change((_, index) => index === next, to);
    update({ phase: 'running' });
    const handle = startRun(source, jobs[next], (result) =>
      update({ iterations: result.iterations, gap: result.gap, soFar: { ...result, trace: [] } }),
    );
    handles.add(handle);
    try {
      update({ phase: 'done', result: { ...(await handle.done), trace: [] }, soFar: undefined });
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

  const workers = Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS);
  for (let worker = 0; worker < workers; worker++) void work();
  return { stop, abandon };
}
