import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Topology } from '../../core/model/case';
import type { Comparison } from '../../core/studies/compare/compare';
import { withEnds } from '../../core/model/state';
import { sameState } from '../../state/switching';
import { edit, useWorkspace } from '../../state/workspace';
import { claimText } from '../../words/claim';
import { describeFlaw, flawName } from '../../words/pins';
import { describeViolation } from '../../words/results';
import { describeOpen, describeRegrets } from '../../words/study';
import { ExportButtons } from '../export/ExportButtons';
import type { PoolAttempt } from './attempts';
import { scenarioLabel } from '../kit/bundled';
import { HeatCells, hottestKw } from './HeatCells';
import type { HeatMeasure } from './HeatCells';
import { linesOf } from './named';
import type { Named } from './named';
import { Card, Letter } from './parts';
import { PinButton, PinTools } from './Pins';
import { RunClaim } from './RunClaim';
import { comparisonSheet, TOTALS } from './sheets';
import { text } from './text';

const MEASURES: readonly HeatMeasure[] = ['loss', 'regret'];

interface StudyTableProps {
  readonly comparison: Comparison;
  readonly named: readonly Named[];
  /** Those of the first rows. */
  readonly runs: readonly PoolAttempt[];
  readonly stale: boolean;
}

export function StudyTable({ comparison, named, runs, stale }: StudyTableProps): ReactElement {
  const [measure, setMeasure] = useState<HeatMeasure>('loss');
  const mostKw = useMemo(() => hottestKw(comparison), [comparison]);
  const { scenarios, rows } = comparison;
  const alone = runs.length === 0 && named.length < 2;
  const anyBroken = rows.some(
    ({ losses }) =>
      losses?.cells.some((cell) => cell.lossKw === null || cell.violations.length > 0) ||
      (losses?.radial && !losses.safe),
  );
  const tools = (
    <>
      <PinTools />
      <div className="segmented" role="group" aria-label={text.measure}>
        {MEASURES.map((one) => (
          <button key={one} type="button" aria-pressed={one === measure} onClick={() => setMeasure(one)}>
            {text.measures[one]}
          </button>
        ))}
      </div>
      <ExportButtons name={text.tableFile} rows={() => comparisonSheet(comparison, runs)} />
    </>
  );
  return (
    <Card title={text.table} tools={tools}>
      <div className="compare-scroller">
        <table className={`data-table compare-study ${stale ? 'stale' : ''}`} aria-label={text.table}>
          <Head scenarios={scenarios} />
          <tbody>
            {linesOf(comparison).map(({ index, name }) => {
              const [{ losses }, run] = [rows[index], runs.at(index)];
              return (
                <tr key={index}>
                  <th scope="row">
                    <Letter letter={named.find((one) => one.losses === losses)?.letter} /> {name}
                  </th>
                  <td className="left compare-open" data-lead={text.open}>
                    {losses && describeOpen(withEnds(losses))}
                  </td>
                  <td className="left">
                    {run && <RunClaim run={run} />}
                    {losses?.flaw && (
                      <span className="badge bad" title={describeFlaw(losses.flaw)}>
                        {flawName(losses.flaw)}
                      </span>
                    )}
                  </td>
                  {losses ? (
                    <>
                      <HeatCells
                        losses={losses}
                        comparison={comparison}
                        measure={measure}
                        mostKw={mostKw}
                        alone={alone}
                      />
                      <td className="compare-buttons">
                        <PinButton name={name} open={withEnds(losses)} />
                        <ApplyButton name={name} open={withEnds(losses)} />
                      </td>
                    </>
                  ) : (
                    <td className="left compare-why" colSpan={scenarios.length + TOTALS.length + 1}>
                      {run && claimText(run)}
                    </td>
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="compare-note compare-key">
        {!alone && <span className="compare-best">{text.best}</span>}
        {anyBroken && <span className="compare-broken">{text.broken}</span>}
        {mostKw > 0 && <span className="compare-heat">{text.heat(mostKw)}</span>}
      </p>
      <p className="compare-note">
        {runs.length > 0 ? text.method() : text.empty} {describeRegrets(comparison)}
      </p>
      <BrokenLimits named={named} scenarios={scenarios} />
    </Card>
  );
}

function Head({ scenarios }: Pick<Comparison, 'scenarios'>): ReactElement {
  return (
    <thead>
      <tr>
        <th scope="col">{text.topology}</th>
        <th scope="col" className="left">
          {text.open}
        </th>
        <th scope="col" className="left">
          {text.claim}
        </th>
        {scenarios.map((name) => (
          <th key={name} scope="col">
            <span className="compare-scenario">{text.inKw(scenarioLabel(name))}</span>
          </th>
        ))}
        {TOTALS.map((total) => (
          <th key={total} scope="col" className="compare-total">
            {text.totals[total]}
          </th>
        ))}
        <th scope="col">
          <span className="visually-hidden">{text.action}</span>
        </th>
      </tr>
    </thead>
  );
}

export function ApplyButton({
  name,
  open,
}: {
  readonly name: string;
  readonly open: Topology;
}): ReactElement {
  const applied = useWorkspace(({ draft }) => sameState(draft.case, draft.open, open));
  return (
    <button
      type="button"
      className="button small"
      aria-label={text.applyLabel(name)}
      aria-pressed={applied}
      onClick={() => edit({ type: 'set-open', open })}
    >
      {applied ? text.applied : text.apply}
    </button>
  );
}

/** The marks in words, for those who cannot hover. */
function BrokenLimits({
  named,
  scenarios,
}: Pick<StudyTableProps, 'named'> & Pick<Comparison, 'scenarios'>): ReactElement | null {
  const items = named.flatMap(({ letter, losses }) =>
    losses.cells.flatMap(({ violations }, s) =>
      violations.length > 0
        ? [
            text.brokenIn(
              letter,
              scenarioLabel(scenarios[s]),
              describeViolation(violations[0]),
              violations.length - 1,
            ),
          ]
        : [],
    ),
  );
  if (items.length === 0) return null;
  return (
    <details className="compare-note">
      <summary>{text.brokenList(items.length)}</summary>
      <ul>
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </details>
  );
}
