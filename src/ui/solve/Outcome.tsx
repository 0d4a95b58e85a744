import { useMemo } from 'react';
import type { ReactElement } from 'react';
import type { Topology } from '../../core/model/case';
import { flow } from '../../core/powerflow/flow';
import type { ScenarioSummary } from '../../core/powerflow/report';
import type { Run } from '../../state/runs';
import { sameIds, switchingFromToday } from '../../state/switching';
import { edit, showPreview, useWorkspace } from '../../state/workspace';
import { fixed, kw, pu } from '../../words/numbers';
import { lossChange } from '../shell/change';
import { resultPreview } from './follow';
import { text } from './text';

type Summaries = readonly ScenarioSummary[];
type Row = readonly [label: string, before: string, after: string];

interface OutcomeProps {
  readonly run: Run;
  readonly open: Topology;
}

/** Over all the scenarios. A figure is NaN where any of them has no power flow. */
function totals(scenarios: Summaries): { lossKw: number; vMinPu: number; broken: number } {
  return {
    lossKw: scenarios.reduce((sum, { lossKw }) => sum + (lossKw ?? NaN), 0),
    vMinPu: Math.min(...scenarios.map(({ vMinPu }) => vMinPu ?? NaN)),
    broken: scenarios.reduce(
      (sum, { converged, violations }) => sum + (converged ? violations.length : NaN),
      0,
    ),
  };
}

function summaryRows(before: Summaries, after: Summaries): Row[] {
  const [was, is] = [totals(before), totals(after)];
  const rows: Row[] = [
    [after.length > 1 ? text.lossSum : text.loss, kw(was.lossKw), kw(is.lossKw)],
    [text.lowestVoltage, pu(was.vMinPu), pu(is.vMinPu)],
  ];
  return was.broken > 0 ? [...rows, [text.brokenLimits, fixed(was.broken, 0), fixed(is.broken, 0)]] : rows;
}

function BeforeAfter({
  label,
  rows,
  running,
}: {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly running: boolean;
}): ReactElement {
  return (
    <table className="data-table solve-table" aria-label={label}>
      <thead>
        <tr>
          <th>
            <span className="visually-hidden">{text.figure}</span>
          </th>
          <th>{text.before}</th>
          <th>{running ? text.afterSoFar : text.after}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, before, after]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{before}</td>
            <td>{after}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Switches({ run, open }: OutcomeProps): ReactElement {
  const switching = switchingFromToday(run.case, open);
  if (switching.count === 0) return <p className="solve-note">{text.noSwitching}</p>;
  const lines = [
    [text.toClose, switching.close],
    [text.toOpen, switching.open],
    [text.openAfter, open],
  ] as const;
  return (
    <dl className="solve-switches">
      {lines.map(([label, ids]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{ids.join(', ') || text.none}</dd>
        </div>
      ))}
    </dl>
  );
}

function Actions({ run, open }: OutcomeProps): ReactElement {
  const applied = useWorkspace(({ draft }) => sameIds(draft.open, open));
  const drawn = useWorkspace(({ draft, preview }) => sameIds(preview?.open ?? draft.open, open));
  return (
    <span className="solve-actions">
      <button
        type="button"
        className="button"
        disabled={drawn}
        onClick={() => showPreview(resultPreview(run))}
      >
        {text.show}
      </button>
      <button
        type="button"
        className="button primary"
        disabled={applied}
        onClick={() => edit({ type: 'set-open', open })}
      >
        {applied ? text.applied : text.apply}
      </button>
    </span>
  );
}

/** Today's state against a run's answer, both on the data that the run solved. */
export function Outcome({ run, open }: OutcomeProps): ReactElement {
  const { case: source, options, result, running } = run;
  const today = useMemo(() => flow(source, { scenarios: options.scenarios }), [source, options]);
  const beforeKw = totals(today.scenarios).lossKw;
  const comparable = today.unfed.length === 0 && !Number.isNaN(beforeKw);
  const change = comparable ? lossChange(beforeKw, totals(result.scenarios).lossKw) : null;
  const eachScenario = result.scenarios.map(({ name, lossKw }, index): Row => [
    text.lossIn(name),
    kw(today.scenarios[index].lossKw),
    kw(lossKw),
  ]);
  return (
    <>
      <div className="solve-heading">
        <span data-tone={change?.tone}>
          <strong className="solve-saving">{change?.amount}</strong> {change?.share}
        </span>
        {!running && <Actions run={run} open={open} />}
      </div>
      <BeforeAfter
        label={text.result}
        rows={summaryRows(today.scenarios, result.scenarios)}
        running={running}
      />
      {today.unfed.length > 0 && <p className="solve-note">{text.todayUnfed}</p>}
      {eachScenario.length > 1 && (
        <details>
          <summary>{text.byScenario}</summary>
          <BeforeAfter label={text.byScenario} rows={eachScenario} running={running} />
        </details>
      )}
      <Switches run={run} open={open} />
    </>
  );
}
