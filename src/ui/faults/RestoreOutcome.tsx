import type { ReactElement, ReactNode } from 'react';
import type { Restoration, RestoreOptions } from '../../core/studies/outages/types';
import type { RestoreRun } from '../../state/outages';
import { listed } from '../../words/common/phrases';
import * as said from '../../words/restore';
import { fileName } from '../export/download';
import { ExportButtons } from '../export/ExportButtons';
import { FigureTiles } from '../plan/FigureTiles';
import { ReportButtons } from '../plan/ReportButtons';
import { StepRow } from '../plan/StepRow';
import { text as plan } from '../plan/text';
import { LongTable } from './parts';
import { restorationFigures, shortLines, stepRows } from './sheet';
import { text } from './text';

const TONES = { optimal: 'good', feasible: 'warn', infeasible: 'bad', unknown: 'bad' };
const MOST_NAMED = 12;

export function StatusBadge({ status }: Pick<Restoration, 'status'>): ReactElement {
  return <span className={`badge ${TONES[status]}`}>{said.describeRestoreStatus({ status })}</span>;
}

export function RestoreReport({ run }: { readonly run: RestoreRun }): ReactElement | null {
  const { restoration } = run.found;
  if (!restoration?.steps.length) return null;
  return (
    <ReportButtons
      file={fileName(run.case.name, text.reportFile(restoration.branch), 'html')}
      write={async () => (await import('./report')).restorationHtml(run.case, run.options, restoration)}
    />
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
      <FigureTiles name="faults" figures={restorationFigures(restoration)} />
      <p>{said.describeOutage(restoration)}</p>
      <div className="solve-claim" data-status={status} data-testid="restore-claim" role="status">
        <p>
          {status !== 'optimal' && <StatusBadge status={status} />}{' '}
          <b>{said.describeRestoration(restoration, options)}</b> {said.describeRestoreProof(restoration)}
        </p>
      </div>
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
        rows={shortLines(restoration)}
        className="faults-steps"
      >
        {({ first, last, stage, ...line }) => (
          <StepRow
            key={first}
            lead={[first === last ? first : `${first}–${last}`, stage]}
            line={line}
            shown={first <= count && count <= last}
            onShow={() => onStep(last)}
          />
        )}
      </LongTable>
      <p className="compare-note">{said.restoreNotModelled()}</p>
    </>
  );
}
