import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { caseAtStep } from '../../../core/edit/at-step';
import { BASE_SCENARIO } from '../../../core/model/case';
import { transfersOf } from '../../../core/studies/feeders';
import type { CaseRun } from '../../../state/runs';
import { select, useWorkspace } from '../../../state/workspace';
import { fixed, kw } from '../../../words/common/numbers';
import { scenarioLabel } from '../../kit/bundled';
import { FeederName } from '../../network/FeederName';
import { TableHead } from '../../kit/TableHead';
import { movedText } from './moved-text';

/** A longer list starts closed. */
const FEW = 6;
const MOST_LISTED = 100;

/** The load that a run's answer moves between feeders, in the scenario on the screen if the run has it. */
export function Transfers({
  run,
  linked,
}: {
  readonly run: CaseRun;
  readonly linked: boolean;
}): ReactElement | null {
  const { case: source, options, result } = run;
  const shown = useWorkspace((workspace) => workspace.scenario);
  const scenario = options.scenarios.includes(shown) ? shown : (options.scenarios.at(0) ?? BASE_SCENARIO);
  const { step } = options;
  const transfers = useMemo(() => {
    const loaded = step && source.profiles ? caseAtStep(source, scenario, step) : source;
    return result.open ? transfersOf(loaded, result.open, scenario) : [];
  }, [source, result.open, scenario, step]);
  if (transfers.length === 0) return null;
  const loads = transfers.reduce((sum, { buses }) => sum + buses.length, 0);
  const movedKw = transfers.reduce((sum, { loadKw }) => sum + loadKw, 0);
  return (
    <details className="solve-transfers" data-testid="transfers" open={transfers.length <= FEW}>
      <summary>
        {movedText.summary(loads, kw(movedKw, 0))}
        {(options.scenarios.length > 1 || result.span || scenario !== shown) &&
          ` (${scenarioLabel(scenario)})`}
      </summary>
      <table className="data-table solve-table" aria-label={movedText.table}>
        <TableHead columns={[movedText.from, movedText.to, movedText.loads, 'kW']} />
        <tbody>
          {transfers.slice(0, MOST_LISTED).map(({ from, to, loadKw, buses }) => (
            <tr key={buses[0]}>
              <td>{from === null ? movedText.substation : <FeederName case={source} name={from} />}</td>
              <td>
                <FeederName case={source} name={to} />
              </td>
              <td>
                <button
                  type="button"
                  className="link network-link"
                  disabled={!linked}
                  aria-label={movedText.select(buses.length, from ?? movedText.substation, to)}
                  title={movedText.select(buses.length, from ?? movedText.substation, to)}
                  onClick={() => select({ buses, branches: [] })}
                >
                  {buses.length}
                </button>
              </td>
              <td>{fixed(loadKw, 1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {transfers.length > MOST_LISTED && (
        <p className="solve-note">{movedText.largest(MOST_LISTED, transfers.length)}</p>
      )}
    </details>
  );
}
