import type { MethodName } from '../../core/run/options';
import { optimiseInTurn } from '../../state/runs';
import { showPreview, useWorkspace } from '../../state/workspace';
import { showView } from '../shell/layout';
import { optionsOf, useSettings } from './settings';

/** The proof comes first, so that the published method is drawn against a known optimum. */
const COMPARED: readonly MethodName[] = ['benders', 'ferreira'];

/** Runs both methods under the same settings, and opens the view that lays them over each other. */
export function compareMethods(): void {
  const [settings, workspace] = [useSettings.getState(), useWorkspace.getState()];
  showPreview(null);
  showView('runs');
  void optimiseInTurn(COMPARED.map((method) => optionsOf({ ...settings, method }, workspace)));
}
