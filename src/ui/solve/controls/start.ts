import { optimise } from '../../../state/runs';
import type { RunOptions } from '../../../state/runs';
import { showScenario, useWorkspace } from '../../../state/workspace';
import { followRun } from '../follow';
import { listOptions, optionsOf, useSettings } from './settings';

export function prepareRun(): RunOptions {
  const workspace = useWorkspace.getState();
  const options = optionsOf(useSettings.getState(), workspace);
  // The figures above the drawing should be of a scenario that the run is about.
  if (!options.scenarios.includes(workspace.scenario)) showScenario(options.scenarios[0]);
  return options;
}

/** Optimises with the panel's settings, and follows the run on the drawing. */
export function startRun(): void {
  void optimise({ ...prepareRun(), ...listOptions(useSettings.getState()) }, followRun());
}
