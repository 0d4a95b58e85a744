/** The view's settings as the options of its studies, and whether a study still answers them. */
import { useMemo } from 'react';
import { scenarioNames } from '../../core/model/case';
import type { Case, Topology } from '../../core/model/case';
import type { ReliabilityOptions } from '../../core/studies/outages/indices-types';
import type { RestoreOptions } from '../../core/studies/outages/types';
import { useOutages } from '../../state/outages';
import type { OutageRun, OutageWork } from '../../state/outages';
import { sameData, sameOutageData } from '../../state/record/same-data';
import { rulesOf } from '../../state/rules';
import { knownOpen } from '../../core/model/open-list';
import { useWorkspace } from '../../state/workspace';
import type { Workspace } from '../../state/workspace';

export function useSource(): Case {
  return useWorkspace(({ draft }) => draft.case);
}

/** The state on the Feeder view. */
export function useDrawnOpen(): Topology {
  const source = useSource();
  const open = useWorkspace(({ draft, preview }) => (preview ?? draft).open);
  return useMemo(() => knownOpen(source, open), [source, open]);
}

/** Until some scenarios are ticked, the one on the screen is checked. */
function optionsOf(
  workspace: Workspace,
  { restoring, scenarios: ticked, fromDrawing }: Pick<OutageWork, 'restoring' | 'scenarios' | 'fromDrawing'>,
): RestoreOptions {
  const { draft, preview, scenario } = workspace;
  const names = scenarioNames(draft.case).filter((name) => ticked.includes(name));
  return {
    ...rulesOf(workspace),
    ...restoring,
    scenarios: names.length > 0 ? names : [scenario],
    open: fromDrawing ? knownOpen(draft.case, (preview ?? draft).open) : undefined,
  };
}

export function restoreOptionsNow(): RestoreOptions {
  return optionsOf(useWorkspace.getState(), useOutages.getState());
}

export function useRestoreOptions(): RestoreOptions {
  const workspace = useWorkspace();
  const { restoring, scenarios, fromDrawing } = useOutages();
  return useMemo(
    () => optionsOf(workspace, { restoring, scenarios, fromDrawing }),
    [workspace, restoring, scenarios, fromDrawing],
  );
}

/** An unlimited transfer counts no switchings, so their cap is left out. */
export function indexOptions(rules: RestoreOptions, { indexing, transfer }: OutageWork): ReliabilityOptions {
  return { ...rules, ...indexing, transfer, ...(transfer === 'unlimited' && { maxSwitchings: undefined }) };
}

export function isOfCase(run: OutageRun<unknown, unknown>, source: Case): boolean {
  return sameData(run.case, source) && sameOutageData(run.case, source);
}

/** Storage may give an object's fields in another order. A longer time limit does not make an answer wrong. */
function keyOf(options: object): string {
  return JSON.stringify(options, (name, value: unknown) => {
    if (name === 'timeLimitSeconds') return undefined;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => a.localeCompare(b)));
  });
}

export function isStale<Options extends object>(
  run: OutageRun<Options, unknown>,
  source: Case,
  options: Options,
): boolean {
  return !isOfCase(run, source) || keyOf(run.options) !== keyOf(options);
}
