import { useMemo } from 'react';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import { balancedFlow } from '../core/studies/balanced-flow';
import type { FlowResult } from '../core/evaluation/limits/report';
import type { CheckOptions, CommonOptions, FlowOptions } from '../core/run/options';
import { prepare } from '../core/run/prepare';
import { sameIds } from './switching';
import { useWorkspace } from './workspace';
import type { Workspace } from './workspace';

/** The settings that decide what a state loses, and whether it is radial and keeps the limits. */
export type WorkspaceRules = Pick<CommonOptions, 'limits' | 'lock' | 'controls' | 'step'>;

export type RuleFields = Pick<Workspace, 'limits' | 'locked' | 'controls' | 'step'>;

/** A case with phases has other defaults, so its rules are given in full. */
export function rulesOf({ limits, locked, controls, step }: Partial<RuleFields>): WorkspaceRules {
  if (controls) return { lock: locked, limits, controls, step };
  return { lock: locked, ...(limits === 'no-worse' && { limits }), ...(step !== undefined && { step }) };
}

export function useRules(): WorkspaceRules {
  const limits = useWorkspace((state) => state.limits);
  const locked = useWorkspace((state) => state.locked);
  const controls = useWorkspace((state) => state.controls);
  const step = useWorkspace((state) => state.step);
  return useMemo(() => rulesOf({ limits, locked, controls, step }), [limits, locked, controls, step]);
}

/** Whether two sets of rules give a state the same power flow. */
export function samePhaseRules(one: WorkspaceRules, other: WorkspaceRules): boolean {
  return one.controls === other.controls && one.step === other.step;
}

export function sameRules(one: WorkspaceRules, other: WorkspaceRules): boolean {
  return (
    (one.limits ?? 'strict') === (other.limits ?? 'strict') &&
    sameIds(one.lock ?? [], other.lock ?? []) &&
    samePhaseRules(one, other)
  );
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

/** Why the limits cannot be moved to today's values, if they are to be. With phases only a job can tell. */
export function ruleFault(source: Case, { limits, scenarios, step }: CommonOptions): Fault | undefined {
  return limits === 'no-worse' && !source.circuit
    ? refusedBy(() => prepare(source, { limits, scenarios, step })).at(0)
    : undefined;
}

/** A balanced case's flow under a run's or the screen's rules. Where today has no power flow, the limits stay as they are. */
export function ruledFlow(
  source: Case,
  { open, scenarios, lock, limits, step, withoutDevices }: FlowOptions & CheckOptions,
): FlowResult {
  try {
    return balancedFlow(source, { open, scenarios, lock, limits, step, withoutDevices });
  } catch (error) {
    if (!(error instanceof InputError) || error.faults[0].code !== 'today-unsolved') throw error;
    return balancedFlow(source, { open, scenarios, lock, step });
  }
}
