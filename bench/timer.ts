import { fileURLToPath } from 'node:url';
import type { Case, Solution, SolveOptions } from '../src/index';
import { median } from './measure';
import { runPinned } from './process';

export interface Job {
  readonly source: Case;
  readonly options: SolveOptions;
  readonly warm: boolean;
}

export interface Timing {
  readonly result: Solution;
  /** The first solve of a fresh process: without start-up, but with no code optimised yet. */
  readonly seconds: number;
  /** The same solve in that process, once its code is compiled. */
  readonly warmSeconds?: number;
  /** Of the whole process, up to the end of the first solve. */
  readonly peakMb: number;
}

/** Solves in a fresh process for each run, and gives the median times, the most memory and every result. Only a run with `threads` has more than one core. */
export async function timeSolve(source: Case, options: SolveOptions = {}, { runs = 3, warm = false } = {}) {
  const child = fileURLToPath(new URL(/* @vite-ignore */ 'child.js', import.meta.url));
  const job: Job = { source, options: { threads: 1, ...options }, warm };
  const timings: Timing[] = [];
  for (let run = 0; run < runs; run++) {
    timings.push(
      JSON.parse(
        (
          await runPinned(
            [process.execPath, child],
            JSON.stringify(job),
            undefined,
            options.threads !== undefined,
          )
        ).stdout,
      ),
    );
  }
  return {
    ...timings.toSorted((a, b) => a.seconds - b.seconds)[runs >> 1],
    warmSeconds: warm ? median(timings.flatMap(({ warmSeconds }) => warmSeconds ?? [])) : undefined,
    peakMb: Math.max(...timings.map(({ peakMb }) => peakMb)),
    results: timings.map(({ result }) => result),
  };
}
