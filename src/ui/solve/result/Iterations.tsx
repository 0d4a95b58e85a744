import { lazy, useCallback, useDeferredValue, useState } from 'react';
import type { ReactElement } from 'react';
import type { TracePoint } from '../../../core/run/events';
import { useFits } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { showPreview, useWorkspace } from '../../../state/workspace';
import type { Preview } from '../../../state/workspace';
import { Boundary } from '../../kit/Boundary';
import { IconButton } from '../../kit/Icon';
import { measureOf } from '../measure';
import type { Measure } from '../measure';
import { text } from '../full-text';

const BoundsChart = lazy(async () => ({ default: (await import('../../charts/BoundsChart')).BoundsChart }));

const PAGE_ROWS = 50;

interface TraceProps {
  readonly trace: readonly TracePoint[];
  /** The place in the trace of the iteration that the user picked. */
  readonly picked: number | null;
  readonly onPick: (point: TracePoint) => void;
}

function Scrubber({ trace, picked, onPick }: TraceProps): ReactElement {
  const last = trace.length - 1;
  const at = picked ?? last;
  const position = text.position(trace[at].iteration, trace[last].iteration);
  return (
    <div className="solve-scrubber">
      <IconButton
        icon="left"
        label={text.previous}
        disabled={at === 0}
        onClick={() => onPick(trace[at - 1])}
      />
      <input
        type="range"
        aria-label={text.iteration}
        aria-valuetext={position}
        min={0}
        max={last}
        value={at}
        onChange={(event) => onPick(trace[event.target.valueAsNumber])}
      />
      <IconButton
        icon="right"
        label={text.next}
        disabled={picked === last}
        onClick={() => onPick(trace[Math.min(at + 1, last)])}
      />
      <span className="solve-note">{position}</span>
    </div>
  );
}

/** One page of the trace, the one that holds the picked iteration, so that a long run costs no more. */
function TraceTable({
  trace,
  picked,
  onPick,
  measure,
}: TraceProps & { readonly measure: Measure }): ReactElement {
  const first = Math.floor((picked ?? trace.length - 1) / PAGE_ROWS) * PAGE_ROWS;
  const page = trace.slice(first, first + PAGE_ROWS);
  return (
    <>
      <div className="solve-scroll">
        <table className="data-table" aria-label={text.iterations}>
          <thead>
            <tr>
              <th>{text.iteration}</th>
              <th>
                {text.withUnit(
                  page.some(({ lowerKind }) => lowerKind === 'estimate') ? text.lowerEstimate : text.lower,
                  measure.unit,
                )}
              </th>
              <th>{text.withUnit(text.upper, measure.unit)}</th>
              <th>{text.openBranches}</th>
            </tr>
          </thead>
          <tbody>
            {page.map((point, row) => (
              <tr key={row} aria-selected={first + row === picked}>
                <td>
                  <button
                    type="button"
                    className="button small"
                    aria-label={text.showIteration(point.iteration)}
                    onClick={() => onPick(point)}
                  >
                    {point.iteration}
                  </button>
                </td>
                <td>{measure.number(point.lowerKw)}</td>
                <td>{measure.number(point.upperKw)}</td>
                <td>{point.open?.join(', ')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {trace.length > PAGE_ROWS && (
        <p className="solve-note">{text.pageNote(page[0].iteration, page[page.length - 1].iteration)}</p>
      )}
    </>
  );
}

export function Iterations({ run }: { readonly run: CaseRun }): ReactElement {
  const { id, result, options } = run;
  const fits = useFits(run.case);
  const { trace } = result;
  const measure = measureOf(options);
  const [pick, setPick] = useState<{ point: TracePoint; preview: Preview | null } | null>(null);
  const [tableOpen, setTableOpen] = useState(false);
  // A pick lasts while the drawing shows it.
  const point = useWorkspace(({ preview }) => (pick?.preview === preview ? pick.point : null));
  // The chart may fall behind a fast run, so that clicks and typing do not.
  const deferred = useDeferredValue(result);
  const charted = run.running ? deferred : result;

  const onPick = useCallback(
    (next: TracePoint) => {
      const preview =
        fits && next.open
          ? { open: next.open, label: () => text.previewIteration(id, next.iteration) }
          : null;
      setPick({ point: next, preview });
      showPreview(preview);
    },
    [id, fits],
  );
  const shared: TraceProps = { trace, picked: point && trace.indexOf(point), onPick };
  // A run that found no topology within the limits may have nothing to plot.
  const hasBounds =
    run.running || trace.some(({ lowerKw, upperKw }) => upperKw !== null || (lowerKw ?? 0) > 0);

  return (
    <div>
      {hasBounds && (
        <>
          <p className="solve-note">
            {text.gloss} {result.placements && text.devices.iterationNote}
          </p>
          <div className="solve-chart">
            <Boundary>
              <BoundsChart
                measure={measure}
                trace={charted.trace}
                bestKw={charted.objectiveKw}
                picked={point}
                closeUp={run.case.circuit !== undefined}
                onPick={onPick}
              />
            </Boundary>
          </div>
        </>
      )}
      <Scrubber {...shared} />
      <details onToggle={(event) => setTableOpen(event.currentTarget.open)}>
        <summary>{text.iterationTable}</summary>
        {tableOpen && <TraceTable {...shared} measure={measure} />}
      </details>
    </div>
  );
}
