import type { Case, Topology } from '../../../core/model/case';
import { addCase, chooseCase, useCases } from '../../../state/cases';
import { sameData } from '../../../state/runs';
import { showPreview, showScenario, useWorkspace } from '../../../state/workspace';
import { showView } from '../../kit/layout';

function isOpenAsItCame(source: Case): boolean {
  const { draft, step } = useWorkspace.getState();
  return step === undefined && sameData(draft.case, source);
}

/** Shows a topology on a bundled case. If the user has changed that case, it is left alone and a fresh copy is opened. */
export async function showOnFeeder(
  name: string,
  source: Case,
  shown: { readonly open: Topology; readonly scenario: string; readonly label: string },
): Promise<void> {
  if (!isOpenAsItCame(source)) await chooseCase(name);
  if (useCases.getState().failure === null && !isOpenAsItCame(source)) addCase(source);
  if (!isOpenAsItCame(source)) return;
  showScenario(shown.scenario);
  showPreview({ open: shown.open, label: () => shown.label });
  showView('feeder');
}
