import { parentPort, workerData } from 'node:worker_threads';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import type { RunEvent } from '../core/run/events';
import type { SolveOptions } from '../core/run/options';
import { solve } from '../index';
import type { Solution } from '../index';

/** Solves of one case, made one after another. */
export interface ThreadJob {
  readonly source: Case;
  readonly runs: readonly SolveOptions[];
}

export type ThreadMessage =
  | { readonly type: 'event'; readonly event: RunEvent }
  | { readonly type: 'solved'; readonly solution: Solution }
  | { readonly type: 'refused'; readonly faults: readonly Fault[] };

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

/** A nested run's events change nothing in the result, and a thousand scenarios make very many. */
function onEvent(event: RunEvent): void {
  if (event.parent === null) post({ type: 'event', event });
}

const { source, runs } = workerData as ThreadJob;
try {
  for (const options of runs) post({ type: 'solved', solution: await solve(source, options, { onEvent }) });
} catch (error) {
  // An error loses its class between threads, so a refusal travels as its faults.
  if (!(error instanceof InputError)) throw error;
  post({ type: 'refused', faults: error.faults });
}
