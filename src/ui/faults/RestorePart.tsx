import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Restoration } from '../../core/studies/outages/types';
import { startRestore, stopOutageJob } from '../../state/outage-jobs';
import { useOutages } from '../../state/outages';
import type { RestoreRun } from '../../state/outages';
import { useWork } from '../../state/work';
import { describeOutage, describeRestoreStep } from '../../words/restore';
import { Card } from '../compare/parts';
import { IconButton } from '../kit/Icon';
import { Waiting } from '../kit/Waiting';
import { Key, SymbolKey } from '../network/Legend';
import { text as network } from '../network/text';
import { text as picture } from '../picture/text';
import { text as plan } from '../plan/text';
import { CrossedTies } from '../phases/CrossedTies';
import { BranchPicker } from './BranchPicker';
import { isOfCase, isStale, restoreOptionsNow, useRestoreOptions, useSource } from './options';
import { OutageDrawing } from './OutageDrawing';
import { Go, NoWorseOffer, Standing } from './parts';
import { RestoreOutcome, RestoreReport } from './RestoreOutcome';
import { outageScene, soundScene } from './scenes';
import { Settings } from './Settings';
import { hasNoState } from './sheet';
import { text } from './text';

const NO_STEPS: Restoration['steps'] = [];

function OutageKeys({ isBroken }: { readonly isBroken: boolean }): ReactElement {
  const band = (halo: string, line: string): ReactElement => (
    <>
      <rect y="2" width="24" height="12" rx="6" fill={`var(--${halo})`} opacity="0.4" />
      <path d="M3 8H21" stroke={`var(--${line})`} strokeWidth="2.5" />
    </>
  );
  return (
    <>
      <Key name={text.dark} width={24}>
        {band('diagram-loop', 'diagram-unfed')}
      </Key>
      <Key name={picture.zone} width={24}>
        {band('bad', 'bad')}
      </Key>
      <Key name={text.thisStep} width={24}>
        {band('diagram-marked', 'muted')}
      </Key>
      <SymbolKey name={picture.fault} shape="fault" scale={0.7} />
      <SymbolKey name={picture.tripped} shape="tripped" scale={0.7} />
      <SymbolKey name={text.opened} shape="opened" />
      <SymbolKey name={text.closed} shape="closed" />
      {isBroken && <SymbolKey name={network.broken} shape="broken" />}
    </>
  );
}

interface StepDrawingProps {
  readonly run: RestoreRun | null;
  /** How many steps are done. */
  readonly count: number;
  readonly onStep: (count: number) => void;
  readonly onPick: (branch: string) => void;
}

function StepDrawing({ run, count, onStep, onPick }: StepDrawingProps): ReactElement {
  const [source, options] = [useSource(), useRestoreOptions()];
  const { outage, restoration } = run?.found ?? {};
  const steps = restoration?.steps ?? NO_STEPS;
  const { value: scene, failure } = useWork(
    useMemo(() => {
      if (!run || !outage) return soundScene(source, options, text.pickOnDrawing);
      const title = count > 0 ? describeRestoreStep(steps[count - 1], outage) : text.isolated(outage.branch);
      const drawn = isOfCase(run, source) ? source : run.case;
      return outageScene(drawn, run.options, outage, { steps, count, title });
    }, [run, outage, steps, count, source, options]),
  );
  if (!scene) return <Waiting failure={failure} />;
  const stepper = count > 0 && (
    <span className="plan-stepper">
      <IconButton
        icon="left"
        label={plan.previous}
        disabled={count === 1}
        onClick={() => onStep(count - 1)}
      />
      <span>{plan.position(count, steps.length)}</span>
      <IconButton
        icon="right"
        label={plan.next}
        disabled={count === steps.length}
        onClick={() => onStep(count + 1)}
      />
    </span>
  );
  return (
    <OutageDrawing scene={scene} name={text.restorationDrawing} tools={stepper} onPick={onPick}>
      {outage && <OutageKeys isBroken={scene.flow.scenarios[0].violations.length > 0} />}
    </OutageDrawing>
  );
}

export function RestorePart(): ReactElement {
  const [source, options] = [useSource(), useRestoreOptions()];
  const run = useOutages((state) => state.restore);
  const fault = run?.options.fault ?? '';
  const { outage, restoration } = run?.found ?? {};
  const [picked, setPicked] = useState<{ readonly of?: Restoration; readonly count: number }>();
  const count = picked && picked.of === restoration ? picked.count : (restoration?.steps.length ?? 0);
  const onStep = (to: number): void => setPicked({ of: restoration, count: to });
  const fail = (branch: string): void => startRestore({ ...restoreOptionsNow(), fault: branch });
  const again = (): void => fail(fault);
  const stale = run !== null && isStale(run, source, { ...options, fault });
  return (
    <Card title={text.parts.restore} tools={run && <RestoreReport run={run} />}>
      <div className="compare-form">
        <BranchPicker source={source} open={options.open} value={fault} onPick={fail} />
        <Go
          label={text.restore}
          running={run?.running ?? false}
          disabled={fault === ''}
          onStart={again}
          onStop={() => stopOutageJob('restore')}
        />
      </div>
      <Settings />
      <Standing run={run} stale={stale} />
      <div className="faults-pair">
        <StepDrawing run={run} count={count} onStep={onStep} onPick={fail} />
        <div>
          {!outage && <p className="compare-note">{text.restoreLead}</p>}
          {outage && !restoration && <p>{describeOutage(outage)}</p>}
          {run && restoration && (
            <RestoreOutcome restoration={restoration} options={run.options} count={count} onStep={onStep}>
              <CrossedTies source={run.case} states={[restoration]} />
              {hasNoState(restoration) && <NoWorseOffer onTaken={again} />}
            </RestoreOutcome>
          )}
        </div>
      </div>
    </Card>
  );
}
