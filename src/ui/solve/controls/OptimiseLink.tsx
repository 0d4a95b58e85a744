import type { ReactElement } from 'react';
import { useCaseRuns } from '../../../state/runs';
import { useWorkspace } from '../../../state/workspace';
import { showView } from '../../kit/layout';
import { refusalsOf } from './refusals';
import { useSettings } from './settings';
import type { Settings } from './settings';
import { startRun } from './start';

interface OptimiseLinkProps {
  readonly label: string;
  /** Set in the panel before the run. */
  readonly settings?: Partial<Settings>;
}

/** Optimises from another view. It leads to the panel, which shows the run, or why there can be none. */
export function OptimiseLink({ label, settings }: OptimiseLinkProps): ReactElement {
  const isRunning = useCaseRuns().some(({ running }) => running);
  function optimise(): void {
    showView('feeder');
    if (isRunning) return;
    if (settings) useSettings.setState(settings);
    if (!refusalsOf(useSettings.getState(), useWorkspace.getState())) startRun();
  }
  return (
    <button type="button" className="button primary" onClick={optimise}>
      {label}
    </button>
  );
}
