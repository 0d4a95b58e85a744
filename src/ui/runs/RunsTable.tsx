import type { ReactElement } from 'react';
import { chooseRun, removeRun } from '../../state/runs';
import type { CaseRun } from '../../state/runs';
import { fixed } from '../../words/common/numbers';
import { ExportButtons } from '../export/ExportButtons';
import { IconButton } from '../kit/Icon';
import { showView } from '../kit/layout';
import { showResult } from '../solve/follow';
import { RunBadge } from '../solve/result/RunBadge';
import { openList } from '../../state/switching';
import { measureOf } from '../solve/measure';
import { objectiveText } from '../solve/result/before-after';
import { text as solve } from '../solve/full-text';
import { colourOf } from './colours';
import { problemText, resultRows } from './exports';
import { text } from './text';

interface RunsTableProps {
  readonly runs: readonly CaseRun[];
  readonly hidden: readonly number[];
  readonly onToggle: (id: number) => void;
}

function show(run: CaseRun): void {
  chooseRun(run.id);
  showResult(run);
  showView('feeder');
}

function lastLower({ result, options }: CaseRun): string {
  const { amount } = measureOf(options);
  const point = result.trace.findLast(({ lowerKw }) => lowerKw !== null);
  return point?.lowerKind === 'estimate'
    ? text.estimated(amount(point.lowerKw))
    : amount(result.lowerBoundKw);
}

function Row({
  run,
  rounds,
  hidden,
  onToggle,
}: Omit<RunsTableProps, 'runs'> & { readonly run: CaseRun; readonly rounds: boolean }): ReactElement {
  const { id, options, result } = run;
  return (
    <tr>
      <th scope="row">
        <label>
          <input
            type="checkbox"
            aria-label={text.draw(id)}
            checked={!hidden.includes(id)}
            onChange={() => onToggle(id)}
          />
          <span className="runs-swatch" style={{ background: colourOf(run) }} />
          {text.name(run)}
        </label>
      </th>
      <td>
        <RunBadge run={run} />
      </td>
      <td>
        <b>{objectiveText({ options, result })}</b>
      </td>
      <td>{lastLower(run)}</td>
      <td>{result.gap === null ? fixed(null, 0) : solve.share(Number(result.gap.toFixed(7)))}</td>
      <td>{fixed(result.iterations, 0)}</td>
      {rounds && <td>{fixed(result.rounds, 0)}</td>}
      <td>{fixed(result.seconds, 2)}</td>
      <td className="runs-words">
        {openList(result)?.join(', ')}
        {result.placements && <span className="solve-placed">{solve.devices.list(result.placements)}</span>}
      </td>
      <td>{problemText(run)}</td>
      <td>
        <span className="runs-actions">
          <button type="button" className="button small" aria-label={text.show(id)} onClick={() => show(run)}>
            {solve.show}
          </button>
          <IconButton icon="close" label={solve.remove(id)} onClick={() => removeRun(id)} />
        </span>
      </td>
    </tr>
  );
}

export function RunsTable({ runs, ...rest }: RunsTableProps): ReactElement {
  const rounds = runs.some(({ result }) => result.rounds !== undefined);
  const headings = [
    text.run,
    text.status,
    text.objective,
    text.lastLower,
    text.gap,
    text.iterations,
    ...(rounds ? [text.rounds] : []),
    text.time,
    text.open,
    text.problem,
  ];
  return (
    <table className="data-table" aria-label={text.table}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
          <th>
            <span className="visually-hidden">{text.actions}</span>
            <ExportButtons name={text.tableFile} rows={() => resultRows(runs)} />
          </th>
        </tr>
      </thead>
      <tbody>
        {runs.map((run) => (
          <Row key={run.id} run={run} rounds={rounds} {...rest} />
        ))}
      </tbody>
    </table>
  );
}
