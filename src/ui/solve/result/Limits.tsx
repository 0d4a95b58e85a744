import type { ReactElement } from 'react';
import type { ScenarioSummary } from '../../../core/evaluation/limits/report';
import type { CaseRun } from '../../../state/runs';
import { fixed, kw, pu } from '../../../words/common/numbers';
import { describeMovedLimit } from '../../../words/results';
import { text } from '../full-text';

const MOST_LISTED = 50;

/** The worst of each figure over the scenarios. */
function figuresOf(scenarios: readonly ScenarioSummary[]): string[] {
  const solved = scenarios.every(({ converged }) => converged);
  return [
    kw(scenarios.reduce((most, { lossKw }) => Math.max(most, lossKw ?? NaN), 0)),
    pu(scenarios.reduce((low, { vMinPu }) => Math.min(low, vMinPu ?? NaN), Infinity)),
    fixed(solved ? scenarios.reduce((sum, { violations }) => sum + violations.length, 0) : null, 0),
  ];
}

/** Where a run has no answer: today's figures beside the closest state's. */
export function TodayBeside({ run }: { readonly run: CaseRun }): ReactElement | null {
  const { today, closest } = run.result;
  if (!today) return null;
  const [before, after] = [figuresOf(today.scenarios), closest && figuresOf(closest.scenarios)];
  const names = [
    text.goals[today.scenarios.length > 1 ? 'worst' : 'loss'],
    text.lowestVoltage,
    text.brokenLimits,
  ];
  return (
    <>
      <table className="data-table solve-table" aria-label={text.todayAndClosest}>
        <thead>
          <tr>
            <th>
              <span className="visually-hidden">{text.figure}</span>
            </th>
            <th>{text.before}</th>
            {after && <th>{text.closestState}</th>}
          </tr>
        </thead>
        <tbody>
          {names.map((name, k) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{before[k]}</td>
              {after && <td>{after[k]}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {!today.radial && <p>{text.todayNotRadial}</p>}
    </>
  );
}

export function MovedLimits({ run }: { readonly run: CaseRun }): ReactElement | null {
  const { movedLimits = [] } = run.result;
  if (movedLimits.length === 0) return null;
  const lines = movedLimits.slice(0, MOST_LISTED).map(describeMovedLimit);
  return (
    <details data-testid="moved-limits">
      <summary>{text.movedLimits(movedLimits.length)}</summary>
      <p className="solve-note">{text.movedLead}</p>
      <ul className="solve-note solve-list">
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      {movedLimits.length > lines.length && (
        <p className="solve-note">{text.andMore(movedLimits.length - lines.length)}</p>
      )}
    </details>
  );
}
