import * as z from 'zod/mini';
import { BASE_SCENARIO } from '../core/model/case';
import type { Case } from '../core/model/case';
import type { SolveOptions } from '../core/run/options';
import type { SweepPlan } from '../core/studies/compare/sweep';
import { startQueue } from '../worker/queue';
import type { QueuedRun } from '../worker/queue';
import { hasPending, jobOf, poolResults } from './record/jobs';
import { recordPart } from './record/part';
import { renamedStudy } from './record/renamed';
import { useWorkspace } from './workspace';

export interface Sweep {
  readonly case: Case;
  readonly plan: SweepPlan;
  readonly runs: readonly QueuedRun[];
}

interface SweepSettings {
  readonly scenario: string;
  readonly deviation: number;
  /** As typed; null until the user types. */
  readonly budgets: string | null;
}

interface SweepState {
  readonly settings: SweepSettings;
  readonly sweep: Sweep | null;
}

const FRESH: SweepState = {
  settings: { scenario: BASE_SCENARIO, deviation: 0.4, budgets: null },
  sweep: null,
};

export const useSweep = recordPart<SweepState>('sweep', {
  fresh: FRESH,
  fields: {
    settings: z.object({
      scenario: z.string(),
      deviation: z.number().check(z.gte(0), z.lte(1)),
      budgets: z.nullable(z.string()),
    }),
    sweep: poolResults<Sweep>(),
  },
  follow({ settings, sweep }, move) {
    const scenario = move.one('swept', 'scenarios', settings.scenario, BASE_SCENARIO);
    return {
      settings: scenario === settings.scenario ? settings : { ...settings, scenario },
      sweep: renamedStudy(sweep, hasPending, move),
    };
  },
});

const sweeping = jobOf(useSweep);

export function setSweeping(change: Partial<SweepSettings>): void {
  useSweep.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

/** The view gives the plan's runs, so that the code of comparisons loads with it and not with the first screen. */
export function startSweep(plan: SweepPlan, planned: readonly SolveOptions[]): void {
  const source = useWorkspace.getState().draft.case;
  const lock = useWorkspace.getState().locked;
  const jobs = planned.map((options) => Object.assign({ lock }, options));
  sweeping.start((set) => startQueue(source, jobs, (runs) => set({ sweep: { case: source, plan, runs } })));
}

export function stopSweep(): void {
  sweeping.stop();
}
