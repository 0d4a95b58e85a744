import type { Case } from '../core/model/case';
import { refuse } from '../core/model/faults';
import { checkCount } from '../core/model/option-checks';
import { MOST_THREADS, USUAL_THREADS } from '../core/run/options';
import { outageOf } from '../core/studies/outages/setting';
import type {
  OutageReport,
  Restoration,
  RestoreAllOptions,
  RestoreOptions,
  RestoreResult,
} from '../core/studies/outages/types';
import { restoreOnThreads } from '../threads/outages';
import type { OutageCrew } from '../threads/outages';
import { reword, worded } from '../words/faults';
import { solverAt } from './solver';
import { requireSound } from './sound';
import { withCaseIds } from './spelling';

export {
  describeHindrance,
  describeOutage,
  describeRestoration,
  describeRestoreStep,
} from '../words/restore';

/** The built script of a helper's thread, which lies beside this one. */
const HELPER_SCRIPT = 'outage-helper.js';

export interface RestoreRequest extends Omit<RestoreAllOptions, 'faults'> {
  /** A closed branch, a list of them that fail one at a time, or `all`. A branch that is named "all" goes in a list. */
  readonly fault: string | readonly string[];
  /** The cores that several faults may use. The default is those of the machine, up to 8. */
  readonly threads?: number;
}

export interface RestoreControls {
  /** Called with the faults that share one search, as soon as that ends. */
  readonly onFaults?: (
    faults: readonly Restoration[],
    progress: { readonly done: number; readonly asked: number },
  ) => void;
  /** Aborting ends the search under way with its best so far, and leaves out the faults that are not begun. */
  readonly signal?: AbortSignal;
  /** In a browser: the address of HiGHS's WebAssembly file. */
  readonly wasmUrl?: string;
}

/** Node's modules are not imported, since the library also runs in a browser. */
function outageCrew(threads?: number): OutageCrew {
  checkCount('threads', threads, MOST_THREADS);
  if (typeof process === 'undefined' || !process.getBuiltinModule) return { threads: 1 };
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  return {
    threads: threads ?? Math.min(process.getBuiltinModule('node:os').availableParallelism(), USUAL_THREADS),
    start(workerData, onLetter, onEnd) {
      const worker = new Worker(new URL(HELPER_SCRIPT, import.meta.url), { execArgv: [], workerData });
      // A thread that fails also exits, and its work is then done again.
      worker
        .on('message', onLetter)
        .on('error', () => undefined)
        .on('exit', onEnd);
      return () => void worker.terminate();
    },
  };
}

/** What a fault trips, its zone, and what is dark before anything is restored. Throws InputError. */
export function outage(source: Case, fault: string, options: RestoreOptions = {}): OutageReport {
  return worded(() => {
    requireSound(source);
    const { faults, ...spelt } = withCaseIds(source, { ...options, faults: [fault] });
    return outageOf(source, faults[0], spelt);
  });
}

/** The best restoration after each of some faults, with its steps. Rejects with InputError. */
export async function restore(
  source: Case,
  request: RestoreRequest,
  { onFaults, signal, wasmUrl }: RestoreControls = {},
): Promise<RestoreResult> {
  try {
    requireSound(source);
    const { fault, threads, ...options } = { ...request };
    const faults = fault === 'all' ? undefined : [fault ?? []].flat();
    if (faults?.length === 0) refuse({ code: 'missing-value', place: { field: 'fault' } });
    let done = 0;
    return await restoreOnThreads(source, withCaseIds(source, { ...options, faults }), {
      ...outageCrew(threads),
      solver: source.circuit ? undefined : await solverAt(wasmUrl),
      stopped: () => signal?.aborted === true,
      onFaults: (found, asked) => onFaults?.(found, { done: (done += found.length), asked }),
    });
  } catch (error) {
    return reword(error);
  }
}
