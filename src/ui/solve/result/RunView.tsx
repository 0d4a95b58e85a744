import { lazy, useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import type { PhaseSearch } from '../../../core/run/events';
import { useFits } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { openList } from '../../../state/switching';
import { useWorkspace } from '../../../state/workspace';
import { fixed } from '../../../words/common/numbers';
import { Boundary } from '../../kit/Boundary';
import { isBuilt } from '../answers';
import { Claim } from './Claim';
import { Iterations } from './Iterations';
import { MovedLimits } from './Limits';
import { Outcome } from './Outcome';
import { RunBadge } from './RunBadge';
import { RunnersUp } from './RunnersUp';
import { text } from '../full-text';
import { WorstPointView } from './WorstPointView';

const BestList = lazy(async () => ({ default: (await import('./BestList')).BestList }));
const YearOutcome = lazy(async () => ({ default: (await import('./YearOutcome')).YearOutcome }));

const OtherRules = lazy(async () => ({ default: (await import('./PhaseRun')).OtherRules }));
const CrossedTies = lazy(async () => ({ default: (await import('../../phases/CrossedTies')).CrossedTies }));
const Settled = lazy(async () => ({ default: (await import('./PhaseRun')).Settled }));

function loadingCount({ options, result }: CaseRun): number {
  return result.span?.steps ?? options.scenarios.length;
}

/** How many scenarios have their own optimum, while a regret run is still finding them. */
function referencesDone(run: CaseRun): number | null {
  const { options, result, running } = run;
  // Over many steps, only the few references that matter are searched for.
  if (result.regretAtMostKw !== undefined) return null;
  const done = result.references?.filter(({ provisional }) => !provisional).length ?? 0;
  return running && options.objective === 'regret' && done < loadingCount(run) ? done : null;
}

function workOf({ result: { phaseSearch, topologies, iterations }, priced }: CaseRun): string {
  if (topologies !== undefined) return text.priced(fixed(priced, 0), fixed(topologies, 0));
  return phaseSearch ? text.statesPriced(phaseSearch.priced) : text.iterationCount(iterations);
}

function progressOf(run: CaseRun): string {
  const { result, running } = run;
  const references = referencesDone(run);
  if (references !== null) return text.references(references, loadingCount(run));
  if (running && result.seconds === 0) return text.starting;
  const work = workOf(run);
  const gap = running && result.gap !== null ? [text.gapOf(result.gap)] : [];
  const rounds = result.rounds === undefined ? [] : [text.rounds(result.rounds)];
  return [work, ...rounds, ...gap, text.seconds(fixed(result.seconds, 2))].join(', ');
}

/** Only a search of every state knows how far it has to go. */
function reachOf(search: PhaseSearch | undefined): { max?: number; value?: number } {
  return search?.way === 'every-state' ? { max: search.states, value: search.priced } : {};
}

export function RunView({ run }: { readonly run: CaseRun }): ReactElement {
  const fits = useFits(run.case);
  const { result, running, failure, options } = run;
  const open = openList(result);
  const references = referencesDone(run);
  const built = useWorkspace(({ draft }) =>
    [result, ...result.runnersUp, ...(result.best ?? [])].some((answer) => isBuilt(answer, draft.case)),
  );
  const section = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (running) section.current?.scrollIntoView({ block: 'nearest' });
  }, [running]);
  return (
    <div ref={section} className="solve-section" data-testid="run" data-running={running}>
      <div>
        <div className="solve-heading" role="status">
          <h2>{text.run(run.id)}</h2>
          <RunBadge run={run} />
        </div>
        <p className="solve-note solve-heading">
          <span>
            {text.way(options, text.methods[options.method])} · {text.problem(options)}
          </span>
          <span data-testid="run-progress">{progressOf(run)}</span>
        </p>
      </div>
      {running && result.topologies !== undefined && (
        <progress aria-label={text.running} max={result.topologies} value={run.priced} />
      )}
      {running && run.case.circuit && result.topologies === undefined && references === null && (
        <progress aria-label={text.running} {...reachOf(result.phaseSearch)} />
      )}
      {references !== null && (
        <progress aria-label={text.running} max={loadingCount(run)} value={references} />
      )}
      {(run.case.circuit ?? run.case.profiles) && (
        <Boundary>
          <OtherRules run={run} />
        </Boundary>
      )}
      {built && <p className="solve-note">{text.devices.built}</p>}
      {result.trace.length > 0 && <Iterations run={run} />}
      <Claim run={run} built={built} />
      {!running && open && result.worstPoint && (
        <WorstPointView run={run} open={open} point={result.worstPoint} />
      )}
      {!running && run.case.circuit && (
        <Boundary>
          <CrossedTies source={run.case} states={[result]} />
        </Boundary>
      )}
      {open && !result.span && <Outcome run={run} open={open} />}
      {open && result.span && (
        <Boundary>
          <YearOutcome run={run} open={open} />
        </Boundary>
      )}
      {open && result.settled && !result.span && (
        <Boundary>
          <Settled run={run} settled={result.settled} />
        </Boundary>
      )}
      {!running && !failure && <MovedLimits run={run} />}
      {!running && fits && !result.best && result.runnersUp.length > 0 && <RunnersUp run={run} />}
      {!running && fits && Boolean(result.best?.length) && (
        <Boundary>
          <BestList run={run} />
        </Boundary>
      )}
    </div>
  );
}
