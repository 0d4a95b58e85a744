import type { ReactElement } from 'react';
import { unserved } from '../../../core/evaluation/limits/report';
import type { FlowResult } from '../../../core/evaluation/limits/report';
import { isProof } from '../../../core/run/standing';
import { ended } from '../../../core/run/attempt';
import { useCaseRuns } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { claimOf } from '../../../words/claim';
import { objectiveOf } from './before-after';
import { measureOf } from '../measure';
import { text } from '../full-text';
import { runsOfWays, verdictOf, WAYS } from './ways-found';

/** Switching alone, devices alone and both against today, once the case has a run of each. */
export function WaysTable({
  run,
  today,
}: {
  readonly run: CaseRun;
  readonly today: FlowResult;
}): ReactElement | null {
  const runs = runsOfWays(run, useCaseRuns());
  if (!runs) return null;
  const { title, unit, number, amount } = measureOf(run.options);
  const before = unserved(today).length === 0 ? objectiveOf(run, today.scenarios) : NaN;
  const savings = runs.map(({ result }) => before - (result.objectiveKw ?? NaN));
  const proven = runs.every(({ result }) => isProof(result.status));
  return (
    <div data-testid="ways">
      <table className="data-table solve-table" aria-label={text.devices.comparison}>
        <thead>
          <tr>
            <th>
              <span className="visually-hidden">{text.run(run.id)}</span>
            </th>
            <th>{title}</th>
            <th>{text.withUnit(text.devices.saving, unit)}</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">{text.before}</th>
            <td>{number(before)}</td>
            <td>{number(null)}</td>
          </tr>
          {runs.map(({ id, options, result }, k) => (
            <tr key={id}>
              <th scope="row">{text.devices.ways[WAYS[k]]}</th>
              <td>{result.open ? number(result.objectiveKw) : claimOf(ended(options, result)).label}</td>
              <td>{number(savings[k])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="solve-verdict">
        {savings.every(Number.isFinite) && verdictOf(savings, amount)} {!proven && text.devices.unproven}
      </p>
    </div>
  );
}
