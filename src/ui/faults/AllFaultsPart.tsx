import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { startAllFaults, stopOutageJob } from '../../state/outage-jobs';
import { useOutages } from '../../state/outages';
import type { AllFaultsRun, FaultsOfState } from '../../state/outages';
import { useWork } from '../../state/work';
import { kw } from '../../words/common/numbers';
import { describeAllFaults } from '../../words/restore';
import { Card } from '../compare/parts';
import { Waiting } from '../kit/Waiting';
import { Key } from '../network/Legend';
import { colourAt, HEAT_RAMP } from '../network/paint';
import { FaultTable } from './FaultTable';
import { isOfCase, isStale, restoreOptionsNow, useRestoreOptions, useSource } from './options';
import { useOtherStates } from './others';
import { OutageDrawing } from './OutageDrawing';
import { Go, NoWorseOffer, Standing } from './parts';
import { openFault } from './open-fault';
import { heatScene } from './scenes';
import { Settings } from './Settings';
import { hasNoState } from './sheet';
import { text } from './text';

interface StateDrawingProps {
  readonly run: AllFaultsRun;
  readonly place: number;
  readonly title: string;
  /** The drawings share one scale. */
  readonly most: number;
}

function StateDrawing({ run, place, title, most }: StateDrawingProps): ReactElement {
  const source = useSource();
  const drawn = isOfCase(run, source) ? source : run.case;
  const { options } = run;
  const { open, faults } = run.found[place];
  const { value: scene, failure } = useWork(
    useMemo(() => {
      const values = new Map(faults.map(({ branch, unservedKw }) => [branch, unservedKw]));
      const heat = { title, values, most, key: text.leftDark, high: kw(most, 0), zeroApart: true };
      return heatScene(drawn, { ...options, open }, heat);
    }, [drawn, options, open, faults, title, most]),
  );
  function describe(id: string): string | undefined {
    const fault = faults.find(({ branch }) => branch === id);
    return fault && `${id}: ${kw(fault.unservedKw, 1)}`;
  }
  if (!scene) return <Waiting failure={failure} />;
  return (
    <OutageDrawing
      scene={scene}
      describe={describe}
      name={text.allDrawing(title)}
      onPick={(branch) => openFault(branch, { ...options, open }, title)}
    >
      <Key name={text.noneDark} width={16}>
        <path d="M0 8H16" stroke={colourAt(0, HEAT_RAMP)} strokeWidth="5" />
      </Key>
    </OutageDrawing>
  );
}

function Findings({
  run,
  names,
}: {
  readonly run: AllFaultsRun;
  readonly names: readonly string[];
}): ReactElement {
  const { found, options, running } = run;
  if (!running && found.every(({ faults }) => faults.length === 0))
    return <p role="status">{text.noFaultDone}</p>;
  const most = found.flatMap(({ faults }) => faults).reduce((high, one) => Math.max(high, one.unservedKw), 1);
  const drawings = found.map((state, place) => (
    <div key={place}>
      <StateDrawing run={run} place={place} title={names[place]} most={most} />
      {!running && state.faults.length > 0 && (
        <p data-testid="all-faults-claim" role="status">
          {describeAllFaults(state, options)}
        </p>
      )}
    </div>
  ));
  const table = <FaultTable run={run} names={names} />;
  return (
    <>
      <div className="faults-pair" data-even={found.length > 1}>
        {drawings}
        {found.length === 1 && <div>{table}</div>}
      </div>
      {found.length > 1 && table}
    </>
  );
}

function progressOf(states: readonly FaultsOfState[]): { share: number; words: string } {
  const done = states.reduce((sum, { faults }) => sum + faults.length, 0);
  const all = states.reduce((sum, { asked }) => sum + asked, 0);
  return { share: done / Math.max(all, 1), words: text.faultsDone(done, all) };
}

export function AllFaultsPart(): ReactElement {
  const [source, restoring, others] = [useSource(), useRestoreOptions(), useOtherStates()];
  const run = useOutages((state) => state.all);
  const beside = useOutages((state) => state.beside);
  const other = others.find(({ key }) => key === beside);
  const states = { open: undefined, other: other && { key: other.key, open: other.open } };
  const start = (): void => startAllFaults({ ...restoreOptionsNow(), ...states });
  const otherName = others.find(({ key }) => key === run?.options.other?.key)?.label ?? text.otherState;
  return (
    <Card title={text.parts.all}>
      <div className="compare-form">
        <label className="field">
          <span>{text.beside}</span>
          <select
            value={other?.key ?? ''}
            onChange={({ target }) => useOutages.setState({ beside: target.value })}
          >
            <option value="">{text.noOther}</option>
            {others.map(({ key, label }) => (
              <option key={key} value={key}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <Go
          label={text.runAll}
          running={run?.running ?? false}
          progress={run ? progressOf(run.found) : undefined}
          onStart={start}
          onStop={() => stopOutageJob('all')}
        />
      </div>
      <Settings hasStart={false} />
      <Standing run={run} stale={run !== null && isStale(run, source, { ...restoring, ...states })} />
      {!run && <p className="compare-note">{text.allLead}</p>}
      {run?.found.some(({ faults }) => faults.some(hasNoState)) && <NoWorseOffer onTaken={start} />}
      {run && !run.failure && <Findings run={run} names={[text.today, otherName]} />}
    </Card>
  );
}
