import { useMemo } from 'react';
import type { ReactElement } from 'react';
import type { ReliabilityResult } from '../../core/studies/outages/indices-types';
import { startIndices, stopOutageJob } from '../../state/outage-jobs';
import { useOutages } from '../../state/outages';
import type { IndicesRun } from '../../state/outages';
import { useWork } from '../../state/work';
import { fixed, percent } from '../../words/common/numbers';
import { describeReliability } from '../../words/reliability';
import { Card } from '../compare/parts';
import { Waiting } from '../kit/Waiting';
import { FoldedDefaults, NoData, TransferFields } from './IndexSettings';
import { FigureTiles } from '../plan/FigureTiles';
import { IndexTables } from './IndexTables';
import { openFault } from './open-fault';
import { indexOptions, isOfCase, isStale, restoreOptionsNow, useRestoreOptions, useSource } from './options';
import { OutageDrawing } from './OutageDrawing';
import { Go, NoWorseOffer, Standing } from './parts';
import { heatScene } from './scenes';
import { Settings } from './Settings';
import { text } from './text';

interface FoundProps {
  readonly run: IndicesRun;
  readonly result: ReliabilityResult;
}

function Contributions({ run, result }: FoundProps): ReactElement {
  const source = useSource();
  const drawn = isOfCase(run, source) ? source : run.case;
  const { options } = run;
  const { value: scene, failure } = useWork(
    useMemo(() => {
      const values = new Map(result.branches.map(({ id, ensKwh }) => [id, ensKwh]));
      const most = result.branches.at(0)?.ensKwh || 1;
      const heat = { title: text.ensByBranch, values, most, key: text.ens, high: `${fixed(most, 0)} kWh` };
      return heatScene(drawn, options, heat);
    }, [drawn, options, result]),
  );
  function describe(branch: string): string | undefined {
    const added = result.branches.find(({ id }) => id === branch);
    return added && `${branch}: ${fixed(added.ensKwh, 1)} kWh`;
  }
  if (!scene) return <Waiting failure={failure} />;
  return (
    <OutageDrawing
      scene={scene}
      describe={describe}
      name={text.ensDrawing}
      onPick={(id) => openFault(id, options, text.otherState)}
    />
  );
}

function Found({ run, result }: FoundProps): ReactElement {
  const { saifi, saidiH, caidiH, ensKwh } = result;
  const figures = [
    { label: text.saifi, value: fixed(saifi, 4), note: text.saifiIs },
    { label: text.saidi, value: `${fixed(saidiH, 4)} h`, note: text.saidiIs },
    { label: text.caidi, value: `${fixed(caidiH, 2)} h`, note: text.caidiIs },
    { label: text.ens, value: `${fixed(ensKwh, 0)} kWh`, note: text.ensIs },
  ];
  return (
    <>
      <FigureTiles name="faults" figures={figures} />
      <p data-testid="indices-basis" role="status">
        {describeReliability(result).join(' ')}
      </p>
      <div className="faults-pair" data-even>
        <Contributions run={run} result={result} />
        <IndexTables result={result} onOpen={(id) => openFault(id, run.options, text.otherState)} />
      </div>
    </>
  );
}

function start(): void {
  startIndices(indexOptions(restoreOptionsNow(), useOutages.getState()));
}

export function IndicesPart(): ReactElement {
  const [source, restoring] = [useSource(), useRestoreOptions()];
  const work = useOutages();
  const run = work.indices;
  const { share, result } = run?.found ?? {};
  return (
    <Card title={text.parts.indices}>
      <NoData />
      <div className="compare-form">
        <TransferFields />
        <Go
          label={text.runIndices}
          running={run?.running ?? false}
          progress={{ share, words: percent(share ?? 0, 0) }}
          onStart={start}
          onStop={() => stopOutageJob('indices')}
        />
      </div>
      <Settings>
        <FoldedDefaults />
      </Settings>
      <Standing run={run} stale={run !== null && isStale(run, source, indexOptions(restoring, work))} />
      {!result && <p className="compare-note">{text.indicesLead}</p>}
      {result && result.infeasible > 0 && <NoWorseOffer onTaken={start} />}
      {run && result && <Found run={run} result={result} />}
    </Card>
  );
}
