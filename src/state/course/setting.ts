/** The lecturer's form, and the works that have been set from this browser. */
import { create } from 'zustand';
import { asPublished, serializeWork, workCode } from '../../core/io/course/work';
import type { Case } from '../../core/model/case';
import { InputError } from '../../core/model/faults';
import { needsBalanced } from '../../core/model/phases';
import type { SetWork } from '../../core/model/set-work';
import type { RunFailure } from '../../core/run/attempt';
import type { Misfit, WorkFit } from '../../core/studies/course/paper';
import { failureOf } from '../../worker/failure';
import { startJob } from '../../worker/pool';
import { keep, keysUnder, recall } from './shelf';
import { storedWork } from './sitting';

export interface WorkDraft extends Omit<SetWork, 'case' | 'spread'> {
  /** A bundled case's name, or a copy of the user's own. Null for whichever is open. */
  readonly case: Case | string | null;
  /** The start, as typed. */
  readonly start: string;
  readonly varied: boolean;
  readonly seed: number;
  readonly percent: number;
}

export const useWorkDraft = create<WorkDraft>(() => ({
  title: '',
  case: null,
  task: 'lessons',
  lessons: [1],
  settings: {},
  start: '',
  checked: true,
  varied: true,
  seed: 1 + Math.floor(Math.random() * 9999),
  percent: 10,
}));

/** What has come of the form. Work is `ready` only once it has been tried on its feeder. */
export type WorkMaking =
  | { readonly stage: 'none' | 'trying' }
  | { readonly stage: 'ready'; readonly work: SetWork }
  | { readonly stage: 'unfit'; readonly misfits: readonly Misfit[] }
  | { readonly stage: 'failed'; readonly failure: RunFailure };

export const useMaking = create<WorkMaking>(() => ({ stage: 'none' }));

const OWN = 'set.';

/** What marking holds a class's files against. */
export const useOwnWorks = create<readonly SetWork[]>(() =>
  keysUnder(OWN).flatMap((key) => storedWork(recall('lasting', key)) ?? []),
);

let trial: AbortController | undefined;

/** Ends any trial that is under way. */
export function showMaking(making: WorkMaking): void {
  trial?.abort();
  useMaking.setState(making, true);
}

/** The link on the screen goes, as it is no longer that of the form. */
export function changeDraft(change: Partial<WorkDraft>): void {
  useWorkDraft.setState(change);
  showMaking({ stage: 'none' });
}

export function forgetWork(work: SetWork): void {
  keep('lasting', OWN + workCode(work), null);
  useOwnWorks.setState((own) => own.filter((other) => serializeWork(other) !== serializeWork(work)), true);
}

function rememberWork(work: SetWork): void {
  forgetWork(work);
  keep('lasting', OWN + workCode(work), serializeWork(work));
  useOwnWorks.setState((own) => [work, ...own], true);
}

/** Tries the work on its feeder, and remembers it if it serves. It never rejects. */
export async function makeWork(given: SetWork): Promise<void> {
  showMaking({ stage: 'trying' });
  const { signal } = (trial = new AbortController());
  try {
    needsBalanced(given.case, 'teaching');
    const work = asPublished(given);
    const first: WorkFit = { misfits: [], questions: 0 };
    const { done, stop } = startJob({ kind: 'fit', job: { work } }, first, (fit, news) => news.at(-1) ?? fit);
    signal.addEventListener('abort', stop);
    const { misfits } = await done;
    if (signal.aborted) return;
    if (misfits.length > 0) return showMaking({ stage: 'unfit', misfits });
    rememberWork(work);
    showMaking({ stage: 'ready', work });
  } catch (error) {
    if (signal.aborted) return;
    const failure: RunFailure =
      error instanceof InputError ? { kind: 'input', faults: error.faults } : failureOf(error);
    showMaking({ stage: 'failed', failure });
  }
}
