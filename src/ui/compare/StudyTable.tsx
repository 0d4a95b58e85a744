import type { ReactElement } from 'react';
import type { Topology } from '../../core/model/case';
import { isBest, lossTable } from '../../core/study/table';
import type { LossCell, LossRow, LossTable } from '../../core/study/table';
import type { Study, StudyRun } from '../../state/study';
import { edit, useWorkspace } from '../../state/workspace';
import { describeFault } from '../../words/faults';
import { fixed } from '../../words/numbers';
import { describeReason, describeViolation } from '../../words/results';
import { text } from './text';

interface Line {
  readonly name: string;
  readonly row: LossRow | null;
  /** Today's state has none. */
  readonly run?: StudyRun;
}

export function StudyTable({
  study,
  stale,
}: {
  readonly study: Study;
  readonly stale: boolean;
}): ReactElement {
  const lines: Line[] = [
    ...study.runs.map((run) => ({ name: text.goal(run.goal), row: run.row, run })),
    { name: text.today, row: study.today },
  ];
  const table = lossTable(lines.map((line) => line.row));
  return (
    <>
      <div className="compare-scroller">
        <table className={stale ? 'data-table stale' : 'data-table'} aria-label={text.table}>
          <thead>
            <tr>
              <th scope="col">{text.topology}</th>
              <th scope="col" className="left">
                {text.open}
              </th>
              <th scope="col" className="left">
                {text.claim}
              </th>
              {study.scenarios.map((name) => (
                <th key={name} scope="col">
                  {text.lossIn(name)}
                </th>
              ))}
              <th scope="col">{text.sum}</th>
              <th scope="col">
                <span className="visually-hidden">{text.action}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {lines.map((line) => (
              <tr key={line.name}>
                <th scope="row">{line.name}</th>
                <td className="left compare-open">{line.row && text.openList(line.row.open)}</td>
                <td className="left">
                  <Claim {...line} />
                </td>
                {line.row ? (
                  <Figures name={line.name} row={line.row} table={table} />
                ) : (
                  <td className="left compare-why" colSpan={study.scenarios.length + 2}>
                    {line.run && whyEmpty(line.run)}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="compare-note compare-key">
        <span className="compare-best">{text.best}</span>
        <span className="compare-broken">{text.broken}</span>
        <span>{text.method}</span>
      </p>
      <BrokenLimits lines={lines} scenarios={study.scenarios} />
    </>
  );
}

function whyEmpty({ failure, reason }: StudyRun): string {
  if (failure)
    return failure.kind === 'input'
      ? failure.faults.map((fault) => describeFault(fault)).join(' ')
      : text.crashed;
  return reason ? describeReason(reason) : '';
}

function Claim({ run, row }: Line): ReactElement | null {
  if (!run) return row?.radial ? null : <span className="badge bad">{text.notRadial}</span>;
  if (run.phase === 'running') return <span className="badge">{text.running(run.gap, run.iterations)}</span>;
  if (run.phase !== 'done')
    return <span className={run.failure ? 'badge bad' : 'badge'}>{text[run.phase]}</span>;
  const tone = { optimal: 'good', feasible: 'warn', infeasible: 'bad', unknown: 'bad' }[run.status];
  return (
    <span className={`badge ${tone}`} title={run.reason ? describeReason(run.reason) : undefined}>
      {text.statuses[run.status]}
    </span>
  );
}

function same(a: Topology, b: Topology): boolean {
  return a.length === b.length && a.every((id, index) => id === b[index]);
}

function Figures({
  name,
  row,
  table,
}: {
  readonly name: string;
  readonly row: LossRow;
  readonly table: LossTable;
}): ReactElement {
  const applied = useWorkspace((state) => same(state.draft.open, row.open));
  return (
    <>
      {row.cells.map((cell, column) => (
        <Loss key={column} cell={cell} leastKw={table.leastKw[column]} />
      ))}
      <Loss cell={row.sum} leastKw={table.leastSumKw} />
      <td>
        <button
          type="button"
          className="button small"
          aria-label={text.applyLabel(name)}
          aria-pressed={applied}
          onClick={() => edit({ type: 'set-open', open: row.open })}
        >
          {applied ? text.applied : text.apply}
        </button>
      </td>
    </>
  );
}

function Loss({ cell, leastKw }: { readonly cell: LossCell; readonly leastKw: number }): ReactElement {
  if (cell.lossKw === null) return <td className="compare-broken">{text.noSolution}</td>;
  const loss = fixed(cell.lossKw, 2);
  if (isBest(cell, leastKw))
    return (
      <td className="compare-best" title={text.best}>
        {loss}
      </td>
    );
  if (cell.violations.length === 0) return <td>{loss}</td>;
  return (
    <td className="compare-broken" title={describeViolation(cell.violations[0])}>
      {loss}
    </td>
  );
}

/** The marks in words, for those who cannot hover. */
function BrokenLimits({
  lines,
  scenarios,
}: {
  readonly lines: readonly Line[];
  readonly scenarios: readonly string[];
}): ReactElement | null {
  const items = lines.flatMap(({ name, row }) =>
    (row?.cells ?? []).flatMap(({ violations }, column) =>
      violations.length > 0
        ? [text.brokenIn(name, scenarios[column], describeViolation(violations[0]), violations.length - 1)]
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
