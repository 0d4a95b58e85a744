import * as z from 'zod/mini';
import type { Case } from '../core/model/case';
import type { RunFailure } from '../core/run/attempt';
import { CADENCES } from '../core/studies/schedule/types';
import type {
  Cadence,
  ScheduleOptions,
  ScheduleProgress,
  ScheduleResult,
} from '../core/studies/schedule/types';
import { solvedCase } from './record/jobs';
import { recordPart } from './record/part';
import { renamedStudy } from './record/renamed';

export interface ScheduleSettings {
  /** Of one switching: in kWh, or in money at the plan's price. */
  readonly cost: number;
  readonly inMoney: boolean;
  readonly remoteOnly: boolean;
  /** Null leaves it to the number of steps. */
  readonly every: Cadence | null;
  /** Null is the case's first step, or its last. */
  readonly first: number | null;
  readonly last: number | null;
}

/** A search for a schedule, with what it has found. */
export interface ScheduleRun {
  readonly case: Case;
  readonly options: ScheduleOptions;
  readonly running: boolean;
  readonly progress?: ScheduleProgress;
  readonly result?: ScheduleResult;
  readonly failure?: RunFailure;
}

interface ScheduleState {
  readonly settings: ScheduleSettings;
  readonly run: ScheduleRun | null;
}

const step = z.nullable(z.int().check(z.gte(1)));

const storedRun = z.looseObject({
  case: solvedCase,
  options: z.looseObject({}),
  result: z.looseObject({ periods: z.array(z.unknown()) }),
});

export const useSchedule = recordPart<ScheduleState>('schedule', {
  fresh: {
    settings: { cost: 10, inMoney: false, remoteOnly: false, every: null, first: null, last: null },
    run: null,
  },
  fields: {
    settings: z.object({
      cost: z.number().check(z.gte(0)),
      inMoney: z.boolean(),
      remoteOnly: z.boolean(),
      every: z.nullable(z.enum(CADENCES)),
      first: step,
      last: step,
    }),
    run: {
      read(stored) {
        const run = storedRun.safeParse(stored).data as unknown as ScheduleRun | undefined;
        return run && { ...run, running: false };
      },
      busy: (run) => run?.running ?? false,
      found: (run) => `${run?.running} ${run?.result?.costKwh}`,
    },
  },
  linked: true,
  follow: ({ run }, move) => ({ run: renamedStudy(run, ({ running }) => running, move) }),
});
