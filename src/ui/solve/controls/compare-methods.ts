import { optimiseInTurn, useRuns } from '../../../state/runs';
import { showPreview, useWorkspace } from '../../../state/workspace';
import { useOverlay } from '../overlay';
import { showView } from '../../kit/layout';
import { optionsOf, places, useSettings } from './settings';
import type { Settings } from './settings';

type MethodComparison = 'published' | 'exchange' | 'cuts';

/** The proof comes first, so that the other run is drawn against a known optimum. */
const COMPARED: Record<MethodComparison, readonly Partial<Settings>[]> = {
  published: [{ method: 'benders' }, { method: 'ferreira' }],
  exchange: [{ method: 'benders' }, { method: 'exchange' }],
  cuts: [
    { method: 'benders', budgetCuts: 'ccg' },
    { method: 'benders', budgetCuts: 'dual' },
  ],
};

export function comparisonOf(settings: Settings, hasPhases: boolean): MethodComparison {
  const { objective } = settings;
  if (hasPhases || settings.scope === 'year') return 'exchange';
  if (objective === 'budget') return 'cuts';
  return objective === 'sum' && !places(settings) ? 'published' : 'exchange';
}

/** Solves one problem in two ways, and opens the view that lays them over each other. */
export function compareMethods(): void {
  const [settings, workspace] = [useSettings.getState(), useWorkspace.getState()];
  const comparison = comparisonOf(settings, workspace.draft.case.circuit !== undefined);
  if (comparison === 'cuts')
    useOverlay.setState({ across: 'round', hidden: useRuns.getState().runs.map(({ id }) => id) });
  showPreview(null);
  showView('runs');
  void optimiseInTurn(COMPARED[comparison].map((way) => optionsOf({ ...settings, ...way }, workspace)));
}
