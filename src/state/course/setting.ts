/** The lecturer's form, and the works that have been set from this browser. */
import { create } from 'zustand';
import { serializeWork, workCode } from '../../core/io/course/work';
import type { Case } from '../../core/model/case';
import type { SetWork } from '../../core/model/set-work';
import type { WorkFit } from '../../core/studies/course/paper';
import { startJob } from '../../worker/pool';
import type { LessonJob } from '../taught';
import { keep, keysUnder, recall } from './shelf';
import { storedWork } from './sitting';

export interface WorkDraft extends Omit<SetWork, 'case' | 'spread'> {
  /** A bundled case's name, or a copy of the user's own. Null for whichever is open. */
  readonly case: Case | string | null;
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
  checked: true,
  varied: true,
  seed: 1 + Math.floor(Math.random() * 9999),
  percent: 10,
}));

export function changeDraft(change: Partial<WorkDraft>): void {
  useWorkDraft.setState(change);
}

/** Whether the feeder suits the task. */
export function fitJob(work: SetWork): LessonJob<WorkFit> {
  return (signal, onUpdate) => {
    const first: WorkFit = { misfits: [], questions: 0 };
    const { done, stop } = startJob(
      { kind: 'fit', job: { work } },
      first,
      (fit, news) => news.at(-1) ?? fit,
      onUpdate,
    );
    signal.addEventListener('abort', stop);
    return done;
  };
}

const OWN = 'set.';

/** What marking holds a class's files against. */
export const useOwnWorks = create<readonly SetWork[]>(() =>
  keysUnder(OWN).flatMap((key) => storedWork(recall('lasting', key)) ?? []),
);

export function rememberWork(work: SetWork): void {
  const text = serializeWork(work);
  keep('lasting', OWN + workCode(work), text);
  useOwnWorks.setState((own) => [work, ...own.filter((other) => serializeWork(other) !== text)], true);
}
