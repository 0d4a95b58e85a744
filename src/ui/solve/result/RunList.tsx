import type { ReactElement } from 'react';
import { chooseRun, removeRun } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { IconButton } from '../../kit/Icon';
import { showView } from '../../kit/layout';
import { showResult } from '../follow';
import { objectiveText } from './before-after';
import { RunBadge } from './RunBadge';
import { text } from '../full-text';

function show(run: CaseRun): void {
  chooseRun(run.id);
  showResult(run);
}

export function RunList({
  runs,
  shown,
}: {
  readonly runs: readonly CaseRun[];
  readonly shown: CaseRun;
}): ReactElement {
  return (
    <div className="solve-section">
      <div className="solve-heading">
        <h2>{text.runs}</h2>
        <button type="button" className="button small" onClick={() => showView('runs')}>
          {text.overlay}
        </button>
      </div>
      <ul className="solve-runs" aria-label={text.runs}>
        {runs.toReversed().map((run) => (
          <li key={run.id}>
            <button
              type="button"
              className="solve-run"
              aria-pressed={run === shown}
              onClick={() => show(run)}
            >
              <strong>{text.run(run.id)}</strong>
              <span>{objectiveText(run)}</span>
              <small>
                {text.way(run.options, text.methods[run.options.method])} ·{' '}
                {[
                  text.problem(run.options) + (run.options.step ? text.atStep(run.options.step) : ''),
                  text.rules(run.options),
                  text.listed(run.options),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </small>
              <RunBadge run={run} />
            </button>
            <IconButton icon="close" label={text.remove(run.id)} onClick={() => removeRun(run.id)} />
          </li>
        ))}
      </ul>
    </div>
  );
}
