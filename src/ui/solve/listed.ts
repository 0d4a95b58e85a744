import { useMemo } from 'react';
import { readOpen } from '../../core/model/open-list';
import type { RunnerUp } from '../../core/run/events';
import type { SolveResult } from '../../core/run/result';
import { sameBranches, useShownRun } from '../../state/runs';
import type { CaseRun } from '../../state/runs';
import { openList } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import type { OpenPoints } from '../kit/items';
import { isDrawn } from './answers';
import type { ListedAnswer } from './answers';

/** A row of a run's list of the best. */
export interface RankedAnswer extends ListedAnswer {
  /** From 1. */
  readonly rank: number;
  readonly objectiveKw: number;
  /** Above the first row's. */
  readonly excessKw: number;
}

export function rankedAnswers({ best = [], placements }: SolveResult): RankedAnswer[] {
  // Devices are known as built by their identity, so the first row shares the result's.
  const isResult = JSON.stringify(best.at(0)?.placements) === JSON.stringify(placements);
  return best.map((row, index) => ({
    rank: index + 1,
    open: openList(row),
    placements: index === 0 && isResult ? placements : row.placements,
    objectiveKw: row.objectiveKw,
    excessKw: row.objectiveKw - best[0].objectiveKw,
  }));
}

/** In the case's order. Null for fewer than two rows, which have nothing to differ in. */
export function openPointsOf({ case: source, result: { best = [] } }: CaseRun): OpenPoints | null {
  if (best.length < 2) return null;
  const counts = new Map<string, number>();
  for (const { open } of best) for (const id of open) counts.set(id, (counts.get(id) ?? 0) + 1);
  const ids = source.branches.map(({ id }) => id).filter((id) => counts.has(id));
  return {
    steady: ids.filter((id) => counts.get(id) === best.length),
    movable: ids.filter((id) => counts.get(id) !== best.length),
  };
}

/** The open points of the list in the Optimise panel, while one of its rows is drawn. */
export function useDrawnOpenPoints(): OpenPoints | undefined {
  const run = useShownRun();
  const draft = useWorkspace((workspace) => workspace.draft);
  const preview = useWorkspace((workspace) => workspace.preview);
  const points = useMemo(() => run && !run.running && openPointsOf(run), [run]);
  return useMemo(() => {
    if (!run || !points || !sameBranches(run.case, draft.case)) return undefined;
    const open = readOpen(draft.case, preview?.open ?? draft.open);
    // The first test is the cheap one, and leaves few rows for the second.
    const mayBeDrawn = (row?: RunnerUp): boolean => row?.open.every((id) => open.has(id)) ?? false;
    const drawn = rankedAnswers(run.result).some(
      (row, index) => mayBeDrawn(run.result.best?.[index]) && isDrawn(row, { draft, preview }),
    );
    return drawn ? points : undefined;
  }, [run, points, draft, preview]);
}
