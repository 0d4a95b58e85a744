import type { ReactElement } from 'react';
import type { FrontOptions, FrontResult } from '../../core/studies/outages/front-types';
import type { RestoreOptions } from '../../core/studies/outages/types';
import { startFront, stopOutageJob } from '../../state/outage-jobs';
import { useOutages } from '../../state/outages';
import type { OutageWork } from '../../state/outages';
import { usePlanSettings } from '../../state/plan';
import { sameBranches } from '../../state/record/same-data';
import { describeDefaults, describeFront } from '../../words/reliability';
import { Card } from '../compare/parts';
import { NumberField } from '../kit/NumberField';
import { FrontStates } from './FrontStates';
import { FoldedDefaults, NoData, TransferFields } from './IndexSettings';
import { indexOptions, isStale, restoreOptionsNow, useRestoreOptions, useSource } from './options';
import { Go, NoWorseOffer, Standing } from './parts';
import { Settings } from './Settings';
import { text } from './text';

/** The prices are left out: they only choose among the states, which the page does as they are typed. */
function frontOptions({ open: _, ...rules }: RestoreOptions, work: OutageWork): FrontOptions {
  return { ...indexOptions(rules, work), within: work.within };
}

function start(): void {
  startFront(frontOptions(restoreOptionsNow(), useOutages.getState()));
}

function progressOf({ list, states }: FrontResult): { share?: number; words: string } {
  if (!list) return { words: text.listing };
  return {
    share: states.length / Math.max(list.count, 1),
    words: text.statesDone(states.length, list.count),
  };
}

export function FrontPart(): ReactElement {
  const [source, restoring, work] = [useSource(), useRestoreOptions(), useOutages()];
  const { front: run, within, ensPrice } = work;
  const { price, currency } = usePlanSettings();
  const unit = `${currency}/MWh`;
  const isBlocked =
    run?.found.list?.status === 'infeasible' || run?.found.front.some(({ infeasible }) => infeasible > 0);
  return (
    <Card title={text.parts.front}>
      <NoData />
      <div className="compare-form">
        <NumberField
          label={text.within}
          unit="%"
          min={0}
          max={100}
          value={100 * within}
          onCommit={(value) => useOutages.setState({ within: value / 100 })}
        />
        <NumberField
          label={text.lossPrice}
          unit={unit}
          min={0}
          value={price}
          onCommit={(value) => usePlanSettings.setState({ price: value })}
        />
        <NumberField
          label={text.ensPrice}
          unit={unit}
          min={0}
          value={ensPrice}
          onCommit={(value) => useOutages.setState({ ensPrice: value })}
          onClear={() => useOutages.setState({ ensPrice: undefined })}
        />
        <Go
          label={text.runFront}
          running={run?.running ?? false}
          progress={run ? progressOf(run.found) : undefined}
          onStart={start}
          onStop={() => stopOutageJob('front')}
        />
      </div>
      <Settings hasStart={false}>
        <div className="compare-form">
          <TransferFields />
        </div>
        <FoldedDefaults />
      </Settings>
      <Standing run={run} stale={run !== null && isStale(run, source, frontOptions(restoring, work))} />
      {(!run || ensPrice === undefined) && (
        <p className="compare-note">{run ? text.givePrice : text.frontLead}</p>
      )}
      {run && !run.running && !run.failure && (
        <p data-testid="front-claim" role="status">
          {describeFront(run.found, run.options).join(' ')} {describeDefaults(run.found.defaults)}
        </p>
      )}
      {isBlocked && <NoWorseOffer onTaken={start} />}
      {run && run.found.states.length > 0 && (
        <FrontStates found={run.found} canUse={sameBranches(run.case, source)} />
      )}
    </Card>
  );
}
