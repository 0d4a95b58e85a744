import type { Case } from '../core/model/case';
import type { SolveOptions } from '../core/run/options';
import type { YearRun } from '../core/studies/year/compare';
import type { QueuedRun } from '../worker/queue';
import { hasPending, jobOf, poolResults } from './record/jobs';
import { recordPart } from './record/part';
import { renamedStudy } from './record/renamed';

/** The searches of a comparison over steps. Their answers are priced when they are shown. */
export interface CaseYearStudy {
  readonly case: Case;
  readonly options: SolveOptions;
  /** Both in the same order. */
  readonly jobs: readonly Omit<YearRun, 'case'>[];
  readonly runs: readonly QueuedRun[];
}

export const useYearStudy = recordPart<{ readonly study: CaseYearStudy | null }>('year-study', {
  fresh: { study: null },
  fields: { study: poolResults<CaseYearStudy>() },
  follow: ({ study }, move) => ({ study: renamedStudy(study, hasPending, move) }),
});

export const yearComparing = jobOf(useYearStudy);
