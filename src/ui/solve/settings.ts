import { create } from 'zustand';
import { scenarioNames } from '../../core/model/case';
import { DEFAULT_GAP, DEFAULT_METHOD } from '../../core/run/options';
import type { MethodName } from '../../core/run/options';
import { keepPerCase } from '../../state/perCase';
import type { RunOptions } from '../../state/runs';
import type { Workspace } from '../../state/workspace';

export const SCOPES = ['shown', 'all', 'chosen'] as const;

export interface Settings {
  readonly method: MethodName;
  readonly scope: (typeof SCOPES)[number];
  readonly chosen: readonly string[];
  readonly start: 'today' | 'drawn';
  readonly maxSwitchings: number | undefined;
  readonly gap: number;
  readonly timeLimitSeconds: number | undefined;
}

const FOR_NEW_CASE = { scope: 'shown', chosen: [], start: 'today', maxSwitchings: undefined } as const;

export const useSettings = create<Settings>(() => ({
  method: DEFAULT_METHOD,
  gap: DEFAULT_GAP,
  timeLimitSeconds: undefined,
  ...FOR_NEW_CASE,
}));

keepPerCase<Settings>(useSettings, FOR_NEW_CASE);

export function takesStart(method: MethodName): boolean {
  return method !== 'enumerate';
}

export function takesGap(method: MethodName): boolean {
  return method === 'benders';
}

export function scenariosOf({ scope, chosen }: Settings, { draft, scenario }: Workspace): string[] {
  if (scope === 'shown') return [scenario];
  return scenarioNames(draft.case).filter((name) => scope === 'all' || chosen.includes(name));
}

export function optionsOf(settings: Settings, workspace: Workspace): RunOptions {
  const { method, start, maxSwitchings, gap, timeLimitSeconds } = settings;
  const drawn = workspace.preview?.open ?? workspace.draft.open;
  return {
    method,
    scenarios: scenariosOf(settings, workspace),
    start: start === 'drawn' && takesStart(method) ? drawn : undefined,
    lock: workspace.locked,
    maxSwitchings,
    gap: takesGap(method) ? gap : undefined,
    timeLimitSeconds,
  };
}
