import { scenarioNames, todayOpen } from '../../core/model/case';
import type { Topology } from '../../core/model/case';
import { stepNamed } from '../../core/model/timeline';
import type { WorstPoint } from '../../core/evaluation/limits/report';
import { isCurrent, sameBranches } from '../../state/runs';
import type { CaseRun } from '../../state/runs';
import { openList, sameIds } from '../../state/switching';
import { showPreview, showScenario, showStep, useWorkspace } from '../../state/workspace';
import type { Preview } from '../../state/workspace';
import { isApplied, isUsable, previewOf } from './answers';
import { text } from './text';

/** A run's answer as a preview, unless the draft already is that answer; without one, what came closest. */
export function resultPreview(run: CaseRun): Preview | null {
  const {
    id,
    result: { placements, closest },
  } = run;
  const open = openList(run.result);
  if (!open) return closest && { open: openList(closest), label: () => text.previewClosest(id) };
  const [answer, workspace] = [{ open, placements }, useWorkspace.getState()];
  if (isApplied(answer, workspace) || !isUsable(run, answer, workspace.draft.case)) return null;
  return previewOf(run, answer, () => text.previewResult(id));
}

/** Draws what a run ended with. A broken limit shows only in the scenario, or the step, that breaks it. */
export function showResult(run: CaseRun): void {
  if (!sameBranches(run.case, useWorkspace.getState().draft.case)) return showPreview(null);
  const broken = run.result.reason?.violations?.at(0)?.scenario;
  const scenario = broken && run.result.span ? run.options.scenarios[0] : broken;
  if (scenario && scenarioNames(useWorkspace.getState().draft.case).includes(scenario))
    showScenario(scenario);
  if (broken && run.result.span) showStep(stepNamed(broken));
  showPreview(resultPreview(run));
  const state = run.result.closest ?? run.result;
  const [open, { worstPoint }] = [openList(state), state];
  const { draft } = useWorkspace.getState();
  if (open && worstPoint && isCurrent(run, draft.case)) showWorstPoint(run, open, worstPoint);
}

export function showWorstPoint({ id, options }: CaseRun, open: Topology, worstPoint: WorstPoint): void {
  showScenario(options.scenarios[0]);
  showStep(options.step);
  showPreview({ open, worstPoint, label: () => text.previewWorst(id) });
}

/** With phases each drawing costs a power flow beside the run's own, so only the best so far is drawn. */
function trialPreview({ case: source, result }: CaseRun): Preview | null {
  if (source.circuit) return result.open && { open: result.open, label: () => text.previewBest };
  const point = result.trace.findLast(({ open }) => open !== null);
  return point?.open ? { open: point.open, label: () => text.previewTrying(point.iteration) } : null;
}

/**
 * Makes a watcher that draws each topology that a run tries, then its answer.
 * It lets go for good once the user edits, or takes the drawing for something else.
 */
export function followRun(): (run: CaseRun) => void {
  showPreview(null);
  const started = useWorkspace.getState();
  let mine: Preview | null = null;
  let following = true;
  return (run) => {
    const { draft, opened, preview } = useWorkspace.getState();
    following &&= draft === started.draft && opened === started.opened && preview === mine;
    if (!following) return;
    if (!run.running) return showResult(run);
    const next = trialPreview(run);
    if (next?.label() === mine?.label() && next?.open === mine?.open) return;
    mine = next;
    showPreview(mine);
  };
}

/** The opening of a case in which a preview was last drawn. */
let previewedIn = 0;

useWorkspace.subscribe(({ preview, opened }) => {
  if (preview) previewedIn = opened;
});

/** A preview is not stored. This draws a run's answer again, unless the user has drawn a state since the case opened. */
export function resumeResult(run: CaseRun): void {
  const { draft, opened } = useWorkspace.getState();
  const isUntouched = previewedIn !== opened && sameIds(draft.open, todayOpen(draft.case));
  if (isUntouched && !run.running && run.result.open && isCurrent(run, draft.case)) drawResult(run);
}

/** Draws a run's answer in the scenario that it is for. */
export function drawResult(run: CaseRun): void {
  if (!run.options.scenarios.includes(useWorkspace.getState().scenario))
    showScenario(run.options.scenarios[0]);
  showPreview(resultPreview(run));
}
