import type { Case, Topology } from '../../core/model/case';
import type { Placement } from '../../core/model/devices';
import { isCurrent, sameBranches } from '../../state/runs';
import type { CaseRun, RunOptions } from '../../state/runs';
import { sameState } from '../../state/switching';
import { edit, useWorkspace } from '../../state/workspace';
import type { Preview, Workspace } from '../../state/workspace';

/** A run's result, one of its runners-up, or a row of its list. */
export interface ListedAnswer {
  /** With its ends, as `openList` gives it. */
  readonly open: Topology;
  readonly placements?: readonly Placement[];
}

/** By the case that applying them made, so that undo and redo keep track. */
const built = new WeakMap<Case, readonly Placement[] | undefined>();

/** One map for each run: a new one at each render would start the planner again. */
const outputs = new WeakMap<RunOptions, ReadonlyMap<string, number>>();

export function hasDevices(answer: Pick<ListedAnswer, 'placements'> | null | undefined): boolean {
  return (answer?.placements?.length ?? 0) > 0;
}

export function placesGenerator(answer: Pick<ListedAnswer, 'placements'> | null | undefined): boolean {
  return answer?.placements?.some(({ kind }) => kind === 'generator') ?? false;
}

/** The share of its size that a placed generator gives. It is 1 in a scenario that the run left out. */
export function outputsOf(options: RunOptions): ReadonlyMap<string, number> {
  const { scenarios, generatorOutput = [] } = options;
  const shares = outputs.get(options) ?? new Map(generatorOutput.map((share, s) => [scenarios[s], share]));
  outputs.set(options, shares);
  return shares;
}

/** Devices add to what a case holds, so they suit only the data that was solved: else they could go in twice. */
export function isUsable(run: CaseRun, answer: Pick<ListedAnswer, 'placements'>, source: Case): boolean {
  return hasDevices(answer) ? isCurrent(run, source) : sameBranches(run.case, source);
}

export function isBuilt(answer: Pick<ListedAnswer, 'placements'>, source: Case): boolean {
  return hasDevices(answer) && built.get(source) === answer.placements;
}

export function isApplied(answer: ListedAnswer, { draft }: Pick<Workspace, 'draft'>): boolean {
  return (
    sameState(draft.case, draft.open, answer.open) && (!hasDevices(answer) || isBuilt(answer, draft.case))
  );
}

export function isDrawn(answer: ListedAnswer, workspace: Pick<Workspace, 'draft' | 'preview'>): boolean {
  const { preview } = workspace;
  if (!preview) return isApplied(answer, workspace);
  const devices = [preview, answer].map(({ placements = [] }) => JSON.stringify(placements));
  return sameState(workspace.draft.case, preview.open, answer.open) && devices[0] === devices[1];
}

export function previewOf({ options }: CaseRun, answer: ListedAnswer, label: Preview['label']): Preview {
  const { open, placements } = answer;
  return hasDevices(answer) ? { open, label, placements, outputs: outputsOf(options) } : { open, label };
}

/** The devices and the switching, as one step of undo. */
export function applyAnswer({ options }: CaseRun, { open, placements }: ListedAnswer): void {
  if (!placements?.length) return edit({ type: 'set-open', open });
  edit({ type: 'place', placements, outputs: outputsOf(options) }, { type: 'set-open', open });
  built.set(useWorkspace.getState().draft.case, placements);
}
