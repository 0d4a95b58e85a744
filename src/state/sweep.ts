import { create } from 'zustand';
import { BASE_SCENARIO } from '../core/model/case';
import type { Case } from '../core/model/case';
import { planSweep } from '../core/study/sweep';
import type { SweepPlan } from '../core/study/sweep';
import { startPool } from '../worker/pool';
import type { Pool, PoolRun } from '../worker/pool';
import { keepPerCase } from './per-case';
import { useWorkspace } from './workspace';

export interface Sweep {
  readonly case: Case;
  readonly plan: SweepPlan;
  readonly runs: readonly PoolRun[];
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

export const useSweep = create<SweepState>(() => FRESH);

let pool: Pool | undefined;

keepPerCase(useSweep, FRESH, () => {
  pool?.abandon();
});

export function setSweeping(change: Partial<SweepSettings>): void {
  useSweep.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

export function startSweep(plan: SweepPlan): void {
  pool?.abandon();
  const source = useWorkspace.getState().draft.case;
  const lock = useWorkspace.getState().locked;
  const jobs = planSweep(plan).map((options) => Object.assign({ lock }, options));
  pool = startPool(source, jobs, (runs) => useSweep.setState({ sweep: { case: source, plan, runs } }));
}

export function stopSweep(): void {
  pool?.stop();
}
