import { useEffect, useState } from 'react';
import * as z from 'zod/mini';
import type { Case } from '../core/model/case';
import { planCurve } from '../core/studies/plan/curve';
import type { SolveOptions } from '../core/run/options';
import { startPlanner } from '../worker/client';
import type { PlanJob } from '../worker/protocol';
import type { PlanOutcome } from '../worker/client';
import { startQueue } from '../worker/queue';
import type { QueuedRun } from '../worker/queue';
import { hasPending, jobOf, poolResults } from './record/jobs';
import { recordPart } from './record/part';
import { renamedStudy } from './record/renamed';
import type { RunOptions } from './runs';
import { useWorkspace } from './workspace';

export interface SwitchingCurve {
  readonly case: Case;
  readonly options: RunOptions;
  readonly jobs: readonly SolveOptions[];
  readonly runs: readonly QueuedRun[];
}

/** A row is named by its run and its rank in that run's list. */
export type TargetKey = 'screen' | `run:${number}` | `row:${number}:${number}` | `point:${number}`;

interface Planning {
  /** Null follows the latest result. */
  readonly target: TargetKey | null;
  readonly mostSwitchings: number;
  readonly curve: SwitchingCurve | null;
}

const targetKey = z.custom<TargetKey>(
  (key) => typeof key === 'string' && /^(screen|(run|point|row:\d+):\d+)$/.test(key),
);

export const usePlanning = recordPart<Planning>('planning', {
  fresh: { target: null, mostSwitchings: 10, curve: null },
  fields: {
    target: z.nullable(targetKey),
    mostSwitchings: z.int().check(z.gte(0)),
    curve: poolResults<SwitchingCurve>(),
  },
  follow: ({ curve }, move) => ({ curve: renamedStudy(curve, hasPending, move) }),
});

const tracing = jobOf(usePlanning);

export function chooseTarget(target: TargetKey): void {
  usePlanning.setState({ target });
}

export function startCurve(options: RunOptions): void {
  const source = useWorkspace.getState().draft.case;
  const { target, mostSwitchings } = usePlanning.getState();
  if (target?.startsWith('point:')) usePlanning.setState({ target: null });
  const jobs = planCurve(source, options, mostSwitchings);
  tracing.start((set) =>
    startQueue(source, jobs, (runs) => set({ curve: { case: source, options, jobs, runs } })),
  );
}

export function stopCurve(): void {
  tracing.stop();
}

/** Null until the plan for this very job is ready. Each new job starts the planner again, so memoise it. */
export function usePlan(job: PlanJob): PlanOutcome | null {
  const [done, setDone] = useState<{ readonly job: PlanJob; readonly planned: PlanOutcome }>();
  useEffect(() => startPlanner(job, (planned) => setDone({ job, planned })), [job]);
  return done?.job === job ? done.planned : null;
}
