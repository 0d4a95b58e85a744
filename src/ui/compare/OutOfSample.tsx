import { memo, useRef } from 'react';
import type { ReactElement } from 'react';
import { scenarioNames } from '../../core/model/case';
import { LARGEST_SEED } from '../../core/model/random';
import { topologyKey } from '../../core/studies/compare/table';
import { withEnds } from '../../core/model/state';
import { sameRules } from '../../state/rules';
import type { WorkspaceRules } from '../../state/rules';
import { sameData } from '../../state/runs';
import { setSampling, startSample, stopSample, useSample } from '../../state/sample';
import type { Sample } from '../../state/sample';
import { useWorkspace } from '../../state/workspace';
import { fixed } from '../../words/common/numbers';
import { ExportButtons } from '../export/ExportButtons';
import { NumberField } from '../kit/NumberField';
import { BoxChart } from './BoxChart';
import type { Named } from './named';
import { Card, DeviationField, Letter, Select, Stale, StartStop, stillThere } from './parts';
import { focusRefused } from '../kit/refused';
import { drawsSheet, sampleSheet, SPREAD } from './sheets';
import { text } from './text';

const MOST_DRAWS = 100_000;

export const OutOfSample = memo(function OutOfSample({
  named,
  rules,
}: {
  readonly named: readonly Named[];
  readonly rules: WorkspaceRules;
}): ReactElement {
  const source = useWorkspace(({ draft }) => draft.case);
  const { settings, sample } = useSample();
  const form = useRef<HTMLDivElement>(null);
  const names = scenarioNames(source);
  const scenario = stillThere(names, settings.scenario);
  const tried = new Set(sample?.results.map(({ open }) => topologyKey(open)));
  const stale =
    sample !== null && !(sameData(sample.case, source, rules) && sameRules(sample.rules ?? {}, rules));
  const running = sample?.phase === 'running';

  function start(): void {
    if (!focusRefused(form.current))
      startSample(
        named.map(({ losses }) => withEnds(losses)),
        { ...settings, scenario },
        rules,
      );
  }

  return (
    <Card title={text.sample}>
      <p className="compare-note">{text.sampleLead}</p>
      <div className="compare-form" ref={form}>
        <Select
          label={text.around}
          names={names}
          value={scenario}
          onChange={(name) => setSampling({ scenario: name })}
        />
        <DeviationField share={settings.deviation} onCommit={(deviation) => setSampling({ deviation })} />
        <NumberField
          label={text.draws}
          integer
          min={1}
          max={MOST_DRAWS}
          value={settings.draws}
          onCommit={(draws) => setSampling({ draws })}
        />
        <NumberField
          label={text.seed}
          integer
          min={0}
          max={LARGEST_SEED}
          value={settings.seed}
          onCommit={(seed) => setSampling({ seed })}
        />
        <StartStop
          label={text.startSample}
          progress={running ? { done: sample.results.length, all: sample.topologies.length } : null}
          onStart={start}
          onStop={stopSample}
        />
      </div>
      {sample?.phase === 'failed' && (
        <p className="error" role="alert">
          {text.sampleFailed}
        </p>
      )}
      {stale && <Stale>{text.staleResult}</Stale>}
      {sample && !running && named.some(({ key }) => !tried.has(key)) && (
        <p className="compare-note">{text.sampleOutdated}</p>
      )}
      {sample && sample.results.length > 0 && <Results sample={sample} named={named} stale={stale} />}
    </Card>
  );
});

function Results({
  sample,
  named,
  stale,
}: {
  readonly stale: boolean;
  readonly sample: Sample;
  readonly named: readonly Named[];
}): ReactElement {
  const chart = useRef<HTMLDivElement>(null);
  const lines = sample.results.map((result, index) => {
    const known = named.find(({ key }) => key === topologyKey(result.open));
    return {
      result,
      letter: known?.letter ?? String(index + 1),
      name: known?.name ?? text.opens(result.open),
    };
  });
  const names = lines.map(({ letter, name }) => `${letter}. ${name}`);
  const boxes = lines.flatMap(({ letter, result: { spread } }) =>
    spread ? [{ label: letter, spread }] : [],
  );
  const title = text.sampleTitle(sample.sampling);
  const legend = [...names, text.boxKey].map((label) => ({ label, colour: 'transparent' }));
  return (
    <div className="compare-pair">
      <div>
        <div className="compare-head">
          <h3>{title}</h3>
          {boxes.length > 0 && (
            <ExportButtons name={text.sampleChart} chart={chart} title={title} legend={legend} />
          )}
        </div>
        <div ref={chart} role="img" aria-label={text.sampleChart}>
          {boxes.length > 0 && <BoxChart boxes={boxes} />}
        </div>
        <p className="compare-note">{text.boxKey}</p>
      </div>
      <div>
        <div className="compare-head">
          <h3>{text.sampleTable}</h3>
          <ExportButtons name={text.sampleFile} rows={() => sampleSheet(sample, names, stale)} />
        </div>
        <div className="compare-scroller" tabIndex={0} role="group" aria-label={text.sampleTable}>
          <table
            className="data-table compare-wrap compare-blocks compare-sampled"
            aria-label={text.sampleTable}
          >
            <thead>
              <tr>
                {[text.topology, ...SPREAD.map((key) => text.spread[key]), text.breaks].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {lines.map(({ letter, name, result: { spread, broken, unsolved, radial } }) => (
                <tr key={letter}>
                  <th scope="row">
                    <Letter letter={letter} /> {name}{' '}
                    {!radial && <span className="badge bad">{text.notRadial}</span>}
                  </th>
                  {SPREAD.map((key) => (
                    <td key={key} data-heading={text.spread[key]}>
                      {fixed(spread?.[key], 2)}
                    </td>
                  ))}
                  <td data-heading={text.breaks} className={broken > 0 ? 'compare-broken' : undefined}>
                    {text.shareOf(broken, sample.sampling.draws)}
                    {unsolved > 0 && text.unsolved(unsolved)}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <div className="compare-key">
          <span className="compare-note">{text.everyDraw}</span>
          <ExportButtons name={text.drawsFile} rows={() => drawsSheet(sample, names)} />
        </div>
      </div>
    </div>
  );
}
