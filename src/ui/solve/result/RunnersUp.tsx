import type { ReactElement } from 'react';
import type { RunnerUp } from '../../../core/run/events';
import { knownOpen } from '../../../core/model/open-list';
import { isFloor } from '../../../core/run/standing';
import { optimise, useIsStale, useRuns } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { openList, switchingFromToday } from '../../../state/switching';
import { showPreview, useWorkspace } from '../../../state/workspace';
import { atLeast } from '../../../words/claim';
import { applyAnswer, isApplied, isDrawn, isUsable, previewOf } from '../answers';
import { listOptions, takesList } from '../controls/settings';
import { followRun } from '../follow';
import { measureOf } from '../measure';
import { briefly } from '../phrases';
import { text } from '../full-text';

const BEST_FEW = 10;

/** The same job again, for a list. Benders takes the place of a method that cannot make one. */
function findBest({ options }: CaseRun): void {
  const method = takesList(options.method) ? options.method : 'benders';
  const list = listOptions({ method, best: BEST_FEW, within: undefined });
  void optimise({ ...options, method, multiCut: undefined, ...list }, followRun());
}

interface RowProps extends RunnerUp {
  readonly run: CaseRun;
  readonly place: number;
}

function Row({ run, place, open, openEnds, placements, objectiveKw }: RowProps): ReactElement {
  const answer = { open: openList({ open, openEnds }), placements };
  const applied = useWorkspace((workspace) => isApplied(answer, workspace));
  const drawn = useWorkspace((workspace) => isDrawn(answer, workspace));
  const usable = useWorkspace(({ draft }) => isUsable(run, answer, draft.case));
  return (
    <tr aria-selected={drawn}>
      <th scope="row">
        <button
          type="button"
          className="link"
          aria-label={text.showRunnerUp(place, open)}
          disabled={!usable}
          onClick={() => showPreview(previewOf(run, answer, () => text.previewRunnerUp(run.id, place)))}
        >
          {knownOpen(run.case, answer.open).join(', ')}
        </button>
        {placements && <span className="solve-placed">{briefly(placements)}</span>}
      </th>
      <td>{atLeast(measureOf(run.options).number(objectiveKw), isFloor(run.options, run.result))}</td>
      <td>{switchingFromToday(run.case, answer.open).count}</td>
      <td>
        <button
          type="button"
          className="button small"
          aria-label={text.applyRunnerUp(place)}
          disabled={applied || !usable}
          onClick={() => applyAnswer(run, answer)}
        >
          {text.apply}
        </button>
      </td>
    </tr>
  );
}

export function RunnersUp({ run }: { readonly run: CaseRun }): ReactElement {
  const { runnersUp } = run.result;
  const stale = useIsStale(run);
  const busy = useRuns(({ runs }) => runs.some(({ running }) => running));
  return (
    <details>
      <summary>{text.runnersUpCount(runnersUp.length)}</summary>
      <table className="data-table solve-table" aria-label={text.runnersUp}>
        <thead>
          <tr>
            <th>{text.openBranches}</th>
            <th>{measureOf(run.options).title}</th>
            <th>{text.switchings}</th>
            <th>
              <span className="visually-hidden">{text.apply}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {runnersUp.map((each, index) => (
            <Row key={index} {...each} run={run} place={index + 1} />
          ))}
        </tbody>
      </table>
      <p className="solve-note">{text.runnersUpNote}</p>
      <button type="button" className="button small" disabled={stale || busy} onClick={() => findBest(run)}>
        {text.findBest(BEST_FEW)}
      </button>
    </details>
  );
}
