import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Restoration, RestoreOptions } from '../../core/studies/outages/types';
import type { RestoreRun } from '../../state/outages';
import { listed } from '../../words/common/phrases';
import * as said from '../../words/restore';
import { download, fileName } from '../export/download';
import { ExportButtons } from '../export/ExportButtons';
import { printHtml } from '../export/print';
import { text as exportText } from '../export/text';
import { text as plan } from '../plan/text';
import { Figures, LongTable } from './parts';
import { restorationFigures, stepLines, stepRows } from './sheet';
import { text } from './text';

const TONES = { optimal: 'good', feasible: 'warn', infeasible: 'bad', unknown: 'bad' };
const MOST_NAMED = 12;

export function StatusBadge({ status }: Pick<Restoration, 'status'>): ReactElement {
  return <span className={`badge ${TONES[status]}`}>{said.describeRestoreStatus({ status })}</span>;
}

export function ReportButtons({ run }: { readonly run: RestoreRun }): ReactElement | null {
  const [failed, setFailed] = useState(false);
  const { restoration } = run.found;
  if (!restoration?.steps.length) return null;
  function send(deliver: (html: string) => void): void {
    setFailed(false);
    import('./report')
      .then(({ restorationHtml }) => restoration && restorationHtml(run.case, run.options, restoration))
      .then((html) => html && deliver(html))
      .catch(() => setFailed(true));
  }
  const file = fileName(run.case.name, text.reportFile(restoration.branch), 'html');
  const save = (html: string): void => download(new Blob([html], { type: 'text/html' }), file);
  return (
    <>
      {failed && (
        <span className="error" role="alert">
          {exportText.failed}
        </span>
      )}
      <button type="button" className="button" onClick={() => send(printHtml)}>
        {plan.print}
      </button>
      <button type="button" className="button" onClick={() => send(save)}>
        {plan.download}
      </button>
    </>
  );
}

interface RestoreOutcomeProps {
  readonly restoration: Restoration;
  readonly options: RestoreOptions;
  /** How many steps the drawing shows. */
  readonly count: number;
  readonly onStep: (count: number) => void;
  /** Put after the claim. */
  readonly children: ReactNode;
}

export function RestoreOutcome(props: RestoreOutcomeProps): ReactElement {
  const { restoration, options, count, onStep, children } = props;
  const { trip, status, hindrances, unfed } = restoration;
  if (!trip) return <p>{said.describeOutage(restoration)}</p>;
  return (
    <>
      <Figures figures={restorationFigures(restoration)} />
      <p>{said.describeOutage(restoration)}</p>
      <p data-testid="restore-claim" role="status">
        <StatusBadge status={status} /> <b>{said.describeRestoration(restoration, options)}</b>{' '}
        {said.describeRestoreProof(restoration)}
      </p>
      {children}
      {unfed.length > 0 && (
        <div data-testid="restore-dark">
          <h3>{hindrances.length > 0 ? text.staysDark : text.leftDark}</h3>
          <ul>
            {hindrances.map(said.describeHindrance).map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
          <p className="compare-note">{text.darkBuses(listed(unfed, MOST_NAMED))}</p>
        </div>
      )}
      <div className="compare-head">
        <h3>{plan.steps}</h3>
        <ExportButtons name={text.stepsFile} rows={() => stepRows(restoration)} />
      </div>
      <LongTable
        label={plan.steps}
        columns={text.stepColumns}
        rows={stepLines(restoration)}
        className="faults-steps"
      >
        {({ stage, action, cells, tone }, k) => (
          <tr key={k} aria-selected={k + 1 === count} data-tone={tone}>
            <td>{k + 1}</td>
            <td>{stage}</td>
            <td>
              <button type="button" className="plan-link" onClick={() => onStep(k + 1)}>
                {action}
              </button>
            </td>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        )}
      </LongTable>
      <p className="compare-note">{said.restoreNotModelled()}</p>
    </>
  );
}
