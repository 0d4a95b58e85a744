import { useMemo } from 'react';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import { flow } from '../core/studies/flow';
import type { FlowResult } from '../core/evaluation/limits/report';
import type { CheckOptions, CommonOptions, FlowOptions } from '../core/run/options';
import { prepare } from '../core/run/prepare';
import { sameIds } from './switching';
import { useWorkspace } from './workspace';
import type { Workspace } from './workspace';

/** The settings that decide whether a state is radial and keeps the limits. */
export type WorkspaceRules = Pick<CommonOptions, 'limits' | 'lock'>;

export function rulesOf({ limits, locked }: Partial<Pick<Workspace, 'limits' | 'locked'>>): WorkspaceRules {
  return { lock: locked, ...(limits === 'no-worse' && { limits }) };
}

export function useRules(): WorkspaceRules {
  const limits = useWorkspace((state) => state.limits);
  const locked = useWorkspace((state) => state.locked);
  return useMemo(() => rulesOf({ limits, locked }), [limits, locked]);
}

export function sameRules(one: WorkspaceRules, other: WorkspaceRules): boolean {
  return (one.limits ?? 'strict') === (other.limits ?? 'strict') && sameIds(one.lock ?? [], other.lock ?? []);
}

/** The faults for which a check refuses. */
export function refusedBy(check: () => unknown): readonly Fault[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}

/** Why the limits cannot be moved to today's values, if they are to be. */
export function ruleFault(source: Case, { limits, scenarios }: CommonOptions): Fault | undefined {
  return limits === 'no-worse' ? refusedBy(() => prepare(source, { limits, scenarios })).at(0) : undefined;
}

/** The flow under a run's or the screen's rules. Where today has no power flow, the limits stay as they are. */
export function ruledFlow(
  source: Case,
  { open, scenarios, lock, limits, withoutDevices }: FlowOptions & CheckOptions,
): FlowResult {
  try {
    return flow(source, { open, scenarios, lock, limits, withoutDevices });
  } catch (error) {
    if (!(error instanceof InputError) || error.faults[0].code !== 'today-unsolved') throw error;
    return flow(source, { open, scenarios, lock });
  }
}
