import { create } from 'zustand';
import { scenarioNames } from '../../core/model/case';
import { DEFAULT_METHOD } from '../../core/run/options';
import type { MethodName } from '../../core/run/options';
import type { RunOptions } from '../../state/runs';
import { useWorkspace } from '../../state/workspace';
import type { Workspace } from '../../state/workspace';

export const SCOPES = ['shown', 'all', 'chosen'] as const;

export interface Settings {
  readonly method: MethodName;
  readonly scope: (typeof SCOPES)[number];
  readonly chosen: readonly string[];
  readonly start: 'today' | 'drawn';
}

const FOR_NEW_CASE = { scope: 'shown', chosen: [], start: 'today' } as const;

export const useSettings = create<Settings>(() => ({ method: DEFAULT_METHOD, ...FOR_NEW_CASE }));

useWorkspace.subscribe((now, before) => {
  if (now.opened !== before.opened) useSettings.setState(FOR_NEW_CASE);
});

export function takesStart(method: MethodName): boolean {
  return method !== 'enumerate';
}

export function scenariosOf({ scope, chosen }: Settings, { draft, scenario }: Workspace): string[] {
  if (scope === 'shown') return [scenario];
  return scenarioNames(draft.case).filter((name) => scope === 'all' || chosen.includes(name));
}

export function optionsOf(settings: Settings, workspace: Workspace): RunOptions {
  const { method, start } = settings;
  const drawn = workspace.preview?.open ?? workspace.draft.open;
  return {
    method,
    scenarios: scenariosOf(settings, workspace),
    start: start === 'drawn' && takesStart(method) ? drawn : undefined,
  };
}
