import './runs.css';
import { useDeferredValue, useRef } from 'react';
import type { ReactElement } from 'react';
import { useHasPhases } from '../../state/phase-screen';
import { isCurrent, stopRuns, useCaseRuns } from '../../state/runs';
import type { CaseRun } from '../../state/runs';
import { useWorkspace } from '../../state/workspace';
import { ExportButtons } from '../export/ExportButtons';
import { DissertationLink } from '../kit/DissertationLink';
import { RunButton } from '../kit/RunButton';
import { compareMethods, comparisonOf } from '../solve/controls/compare-methods';
import { measureOf } from '../solve/measure';
import { useRefusals } from '../solve/controls/refusals';
import { useSettings } from '../solve/controls/settings';
import { text as solve } from '../solve/full-text';
import { colourOf } from './colours';
import { legendOf, traceRows } from './exports';
import { proofOf, sameProblem } from '../solve/findings';
import { OverlayChart } from './OverlayChart';
import { axesOf, REACHES, useAcross, useOverlay } from '../solve/overlay';
import { RunsTable } from './RunsTable';
import { text } from './text';
import { Verdicts } from './Verdicts';

const LOG_RATIO = 8;

function toggle(id: number): void {
  useOverlay.setState(({ hidden }) => ({
    hidden: hidden.includes(id) ? hidden.filter((other) => other !== id) : [...hidden, id],
  }));
}

/** Unless the user has chosen, a log scale is used where a linear one would squeeze a run against the axis. */
function useLog(runs: readonly CaseRun[]): boolean {
  const { log } = useOverlay();
  const across = useAcross(runs);
  const lengths = runs
    .filter((run) => !run.running)
    .flatMap(({ result }) => result.trace.at(-1)?.[across] ?? []);
  return log ?? Math.max(...lengths) > LOG_RATIO * Math.min(...lengths);
}

function Switches({ runs }: { readonly runs: readonly CaseRun[] }): ReactElement {
  const { range } = useOverlay();
  const across = useAcross(runs);
  const log = useLog(runs);
  return (
    <>
      <span className="segmented" role="group" aria-label={text.across}>
        {axesOf(runs).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === across}
            onClick={() => useOverlay.setState({ across: name })}
          >
            {text.axes[name]}
          </button>
        ))}
      </span>
      <label>
        <input type="checkbox" checked={log} onChange={() => useOverlay.setState({ log: !log })} />
        {text.logarithmic}
      </label>
      <span className="segmented" role="group" aria-label={text.range}>
        {(['all', 'near', 'close'] as const).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === range}
            onClick={() => useOverlay.setState({ range: name })}
          >
            {text.ranges[name]}
          </button>
        ))}
      </span>
    </>
  );
}

function Plot({ runs }: { readonly runs: readonly CaseRun[] }): ReactElement {
  const { range } = useOverlay();
  const across = useAcross(runs);
  const log = useLog(runs);
  const source = useWorkspace(({ draft }) => draft.case);
  const plot = useRef<HTMLDivElement>(null);
  const charted = useDeferredValue(runs);
  const alike = runs.length > 0 && runs.every((run) => isCurrent(run, source) && sameProblem(run, runs[0]));
  const optimumKw = alike ? (proofOf(runs[0], runs)?.result.objectiveKw ?? null) : null;
  return (
    <figure aria-label={text.title}>
      <figcaption>
        {runs.map((run) => (
          <b key={run.id}>
            <span className="runs-swatch" style={{ background: colourOf(run) }} /> {text.name(run)}
          </b>
        ))}
        <span data-line="upper">{text.upperKey}</span>
        <span data-line="lower">{text.lowerKey}</span>
        <span data-line="estimate">{text.lowerEstimate}</span>
        {optimumKw !== null && (
          <span data-line="optimum">{text.optimum(measureOf(runs[0].options).amount(optimumKw))}</span>
        )}
        <ExportButtons
          name={text.chartFile}
          rows={() => traceRows(runs)}
          chart={plot}
          title={text.pictureTitle}
          legend={legendOf(runs)}
        />
      </figcaption>
      <div ref={plot} className="runs-plot">
        <OverlayChart runs={charted} across={across} log={log} reach={REACHES[range]} optimumKw={optimumKw} />
      </div>
    </figure>
  );
}

export function RunsView(): ReactElement {
  const runs = useCaseRuns();
  const hidden = useOverlay((overlay) => overlay.hidden);
  const refused = useRefusals() !== null;
  const comparison = solve.comparisons[comparisonOf(useSettings(), useHasPhases())];
  const drawn = runs.filter(({ id }) => !hidden.includes(id));
  const running = runs.some((run) => run.running);
  return (
    <div className="runs">
      <section className="card runs-chart">
        <div className="runs-bar">
          <h2>{solve.runs}</h2>
          {runs.length > 0 && <Switches runs={drawn} />}
          <RunButton
            className="button primary"
            title={running ? undefined : comparison.hint}
            disabled={refused && !running}
            onPress={running ? stopRuns : compareMethods}
          >
            {running ? solve.stop : comparison.label}
          </RunButton>
        </div>
        {runs.length > 0 ? (
          <Plot runs={drawn} />
        ) : (
          <div className="runs-empty">
            <p className="runs-note">{text.empty}</p>
            <DissertationLink />
          </div>
        )}
        <Verdicts runs={drawn} />
      </section>
      {runs.length > 0 && (
        <section className="card runs-table">
          <RunsTable runs={runs} hidden={hidden} onToggle={toggle} />
        </section>
      )}
    </div>
  );
}
