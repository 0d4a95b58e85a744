import { parentPort, workerData } from 'node:worker_threads';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import type { RunEvent } from '../core/run/events';
import type { SolveOptions } from '../core/run/options';
import { solve } from '../index';
import type { Solution } from '../index';

export interface ThreadJob {
  readonly source: Case;
  readonly options: SolveOptions;
}

export type ThreadMessage =
  | { readonly type: 'event'; readonly event: RunEvent }
  | { readonly type: 'solved'; readonly solution: Solution }
  | { readonly type: 'refused'; readonly faults: readonly Fault[] };

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

const { source, options } = workerData as ThreadJob;
try {
  const solution = await solve(source, options, { onEvent: (event) => post({ type: 'event', event }) });
  post({ type: 'solved', solution });
} catch (error) {
  // An error loses its class between threads, so a refusal travels as its faults.
  if (!(error instanceof InputError)) throw error;
  post({ type: 'refused', faults: error.faults });
}
