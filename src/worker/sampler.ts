import type { Sampled } from '../core/studies/compare/sample';
import { watched } from './lifeline';
import type { SampleJob } from './protocol';

export interface SampleProgress {
  readonly phase: 'running' | 'done' | 'stopped' | 'failed';
  /** The topologies finished so far. */
  readonly results: readonly Sampled[];
}

/** Samples in a worker of its own, which needs no solver. Gives the function that stops it. */
export function startSampler(job: SampleJob, onChange: (progress: SampleProgress) => void): () => void {
  const worker = watched(new Worker(new URL('./sample.worker.ts', import.meta.url), { type: 'module' }));
  let progress: SampleProgress = { phase: 'running', results: [] };

  function report(phase: SampleProgress['phase'], results: readonly Sampled[] = progress.results): void {
    if (progress.phase !== 'running') return;
    if (phase !== 'running') worker.terminate();
    progress = { phase, results };
    onChange(progress);
  }

  worker.addEventListener('message', ({ data }: MessageEvent<Sampled>) => {
    const results = [...progress.results, data];
    report(results.length < job.topologies.length ? 'running' : 'done', results);
  });
  worker.addEventListener('error', () => report('failed'));
  worker.postMessage(job);
  report('running');
  return () => report('stopped');
}
