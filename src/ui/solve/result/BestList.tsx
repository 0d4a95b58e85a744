import './best.css';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { knownOpen } from '../../../core/model/open-list';
import { isFloor } from '../../../core/run/standing';
import { chooseTarget } from '../../../state/planning';
import { useIsStale } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { switchingFromToday } from '../../../state/switching';
import { showPreview, useWorkspace } from '../../../state/workspace';
import { atLeast } from '../../../words/claim';
import { fixed, percent } from '../../../words/common/numbers';
import { showView } from '../../kit/layout';
import { applyAnswer, isApplied, isDrawn, isUsable, previewOf } from '../answers';
import { openPointsOf, rankedAnswers } from '../listed';
import type { RankedAnswer } from '../listed';
import { measureOf } from '../measure';
import { briefly } from '../phrases';
import { text } from '../full-text';
import { bestText } from './best-text';

const PAGE_ROWS = 20;
const MOST_NAMED = 30;

function named(ids: readonly string[]): string {
  const rest = ids.length > MOST_NAMED ? bestText.andMore(ids.length - MOST_NAMED) : '';
  return (ids.slice(0, MOST_NAMED).join(', ') || text.none) + rest;
}

function showPlan({ id }: CaseRun, { rank }: RankedAnswer): void {
  chooseTarget(`row:${id}:${rank}`);
  showView('plan');
}

function Row({ run, row }: { readonly run: CaseRun; readonly row: RankedAnswer }): ReactElement {
  const applied = useWorkspace((workspace) => isApplied(row, workspace));
  const drawn = useWorkspace((workspace) => isDrawn(row, workspace));
  const usable = useWorkspace(({ draft }) => isUsable(run, row, draft.case));
  const stale = useIsStale(run);
  const { rank, placements, objectiveKw, excessKw } = row;
  const { goal, number } = measureOf(run.options);
  const floor = isFloor(run.options, run.result);
  const open = knownOpen(run.case, row.open).join(', ') || text.none;
  // Two regrets that are only floors have no known difference.
  const differs = rank > 1 && !floor;
  return (
    <tr aria-selected={drawn}>
      <td>{fixed(rank, 0)}</td>
      <th scope="row">
        <button
          type="button"
          className="link"
          aria-label={bestText.showRow(rank, open)}
          disabled={!usable}
          onClick={() => showPreview(previewOf(run, row, () => bestText.rowName(run.id, rank)))}
        >
          {open}
        </button>
        {placements && <span className="solve-placed">{briefly(placements)}</span>}
        <span className="solve-actions">
          <button
            type="button"
            className="button small"
            aria-label={bestText.applyRow(rank)}
            disabled={applied || !usable}
            onClick={() => applyAnswer(run, row)}
          >
            {text.apply}
          </button>
          <button
            type="button"
            className="button small"
            aria-label={bestText.planRow(rank)}
            disabled={stale}
            onClick={() => showPlan(run, row)}
          >
            {bestText.plan}
          </button>
        </span>
      </th>
      <td>{atLeast(number(objectiveKw), floor)}</td>
      <td>
        {differs ? `+${number(excessKw)}` : '–'}
        {differs && goal !== 'regret' && (
          <span className="solve-placed">{percent(excessKw / (objectiveKw - excessKw), 2)}</span>
        )}
      </td>
      <td>{switchingFromToday(run.case, row.open).count}</td>
    </tr>
  );
}

/** A run's list of the best, a page at a time. The run's claim says whether anything can be missing from it. */
export function BestList({ run }: { readonly run: CaseRun }): ReactElement {
  const rows = useMemo(() => rankedAnswers(run.result), [run]);
  const points = useMemo(() => openPointsOf(run), [run]);
  const [first, setFirst] = useState(0);
  const starts = rows.map((_, index) => index).filter((index) => index % PAGE_ROWS === 0);
  return (
    <div className="solve-best">
      <div className="solve-heading">
        <h2>{bestText.title(rows.length)}</h2>
        {starts.length > 1 && (
          <label>
            <span className="solve-note">{bestText.rows}</span>
            <select value={first} onChange={(event) => setFirst(Number(event.target.value))}>
              {starts.map((start) => (
                <option key={start} value={start}>
                  {bestText.range(start + 1, Math.min(start + PAGE_ROWS, rows.length))}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      {points && (
        <p className="solve-points" data-testid="open-points">
          {bestText.steady} <b>{named(points.steady)}</b>. {bestText.movable} <b>{named(points.movable)}</b>.
        </p>
      )}
      <table className="data-table solve-table" aria-label={bestText.table}>
        <thead>
          <tr>
            <th>
              <span className="visually-hidden">{bestText.rank}</span>
            </th>
            <th>{text.openBranches}</th>
            <th>{measureOf(run.options).title}</th>
            <th>{bestText.more}</th>
            <th>{text.switchings}</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(first, first + PAGE_ROWS).map((row) => (
            <Row key={row.rank} run={run} row={row} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
