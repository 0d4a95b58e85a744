import type { ReactElement } from 'react';
import type { Case } from '../../core/model/case';
import { knownOpen } from '../../core/model/open-list';
import { withEnds } from '../../core/model/state';
import { timelineOf } from '../../core/model/timeline';
import type { Pin } from '../../core/studies/compare/compare';
import { answerOf, extraKwhOf, inRowOrder, pricingOf, yearRow } from '../../core/studies/year/compare';
import type { YearOrigin, YearRow } from '../../core/studies/year/compare';
import { sameRules, useRules } from '../../state/rules';
import { sameBranches, sameData } from '../../state/runs';
import { useSeries } from '../../state/series';
import { useStudy } from '../../state/study';
import { startYearStudy } from '../../state/year-runs';
import { useYearStudy, yearComparing } from '../../state/year-study';
import type { CaseYearStudy } from '../../state/year-study';
import { claimText } from '../../words/claim';
import { fixed } from '../../words/common/numbers';
import { listed } from '../../words/common/phrases';
import { describeYearOrigin, describeYearVerdict, hoursText, stepDater } from '../../words/year';
import { ExportButtons } from '../export/ExportButtons';
import type { CsvRows } from '../export/csv';
import { text as solve } from '../solve/full-text';
import type { PoolAttempt } from './attempts';
import { Card, Stale, StartStop } from './parts';
import { PricingProgress } from './PricingProgress';
import { progressOf } from './progress';
import { RunClaim } from './RunClaim';
import { ApplyButton } from './StudyTable';
import { text } from './text';
import { yearText } from './year-text';

interface ShownRow extends YearRow {
  readonly label: string;
  readonly run?: PoolAttempt;
}

function figuresOf(rows: readonly YearRow[], row: YearRow): (number | null | undefined)[] {
  const { energyKwh, breachHours, peakLossKw, vMinPu } = row.totals ?? {};
  return [energyKwh, extraKwhOf(rows, row), breachHours, peakLossKw?.value, vMinPu?.value];
}

function csvRows(rows: readonly ShownRow[]): CsvRows {
  return [
    [text.topology, text.open, yearText.search, ...yearText.columns],
    ...rows.map((row) =>
      [
        [row.label, row.state && withEnds(row.state).join(' '), row.run && claimText(row.run)],
        figuresOf(rows, row),
      ].flat(),
    ),
  ];
}

function Row({ rows, row }: { readonly rows: readonly ShownRow[]; readonly row: ShownRow }): ReactElement {
  const { label, state, run } = row;
  const [energy, extra, breach, loss, lowest] = figuresOf(rows, row);
  const decimals = (energy ?? 0) < 10_000 ? 2 : 0;
  return (
    <tr>
      <th scope="row">{label}</th>
      <td className="left compare-open">
        {state && listed(withEnds(state))} {state?.radial === false && `(${yearText.notRadial})`}
      </td>
      <td className="left">{run && <RunClaim run={run} />}</td>
      {state ? (
        <>
          <td>{fixed(energy, decimals)}</td>
          <td>{fixed(extra, decimals)}</td>
          <td className={breach ? 'compare-broken' : undefined}>{hoursText(breach ?? 0)}</td>
          <td>{fixed(loss, 2)}</td>
          <td>{fixed(lowest, 4)}</td>
          <td className="compare-buttons">
            <ApplyButton name={label} open={withEnds(state)} />
          </td>
        </>
      ) : (
        <td className="left compare-why" colSpan={yearText.columns.length + 1}>
          {run && !run.result?.open && claimText(run)}
        </td>
      )}
    </tr>
  );
}

function Priced({
  study,
  pins,
  stale,
}: {
  readonly study: CaseYearStudy;
  readonly pins: readonly Pin[];
  readonly stale: boolean;
}): ReactElement {
  const { case: source, options, jobs, runs } = study;
  const known = pins.filter(({ open }) => knownOpen(source, open).length === open.length);
  const origins: YearOrigin[] = [
    ...jobs.map(({ goal }) => goal),
    { kind: 'today' },
    ...known.map(({ name }) => ({ kind: 'pin', name }) as const),
  ];
  const priced = useSeries(source, [
    ...runs.map(({ result }) => answerOf(result)).map((open) => open && pricingOf(options, open)),
    pricingOf(options),
    ...known.map(({ open }) => pricingOf(options, knownOpen(source, open))),
  ]);
  const dateOf = stepDater(timelineOf(source));
  const rows = inRowOrder(
    origins.map((origin, k): ShownRow => {
      const run = runs.at(k);
      return Object.assign(yearRow(origin, run?.result ?? null, priced.series[k] ?? null), {
        label: describeYearOrigin(origin) + ('step' in origin ? ` (${dateOf(origin.step)})` : ''),
        run: run && Object.assign({}, run, { options: jobs[k].options, stale }),
      });
    }),
  );
  return (
    <>
      <PricingProgress priced={priced} />
      {priced.phase === 'done' && !progressOf(runs) && (
        <p data-testid="year-verdict">{describeYearVerdict(rows)}</p>
      )}
      <div className="compare-scroller">
        <table className="data-table compare-year" aria-label={yearText.table}>
          <thead>
            <tr>
              {[text.topology, text.open, yearText.search, ...yearText.columns].map((name, k) => (
                <th key={name} scope="col" className={k < 3 ? 'left' : undefined}>
                  {name}
                </th>
              ))}
              <th scope="col">
                <span className="visually-hidden">{text.action}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, k) => (
              <Row key={k} rows={rows} row={row} />
            ))}
          </tbody>
        </table>
      </div>
      {solve.rules(options) && <p className="compare-note">{text.underRules(solve.rules(options))}</p>}
      <ExportButtons name={yearText.file} rows={() => csvRows(rows)} />
    </>
  );
}

/** The year's topology beside those that are best for the peak, the sunniest hour and the mean. */
export function YearCompare({ current }: { readonly current: Case }): ReactElement {
  const last = useYearStudy((state) => state.study);
  const pins = useStudy((state) => state.pins);
  const rules = useRules();
  const study = last && sameBranches(last.case, current) ? last : null;
  const stale = study !== null && !sameData(study.case, current);
  return (
    <Card title={yearText.title}>
      <p className="compare-note">{yearText.lead}</p>
      <div className="compare-year">
        <StartStop
          label={yearText.start}
          progress={progressOf(last?.runs)}
          onStart={startYearStudy}
          onStop={yearComparing.stop}
        />
      </div>
      {stale && <Stale>{yearText.stale}</Stale>}
      {study && !sameRules(study.options, { ...rules, step: undefined }) && <Stale>{text.otherRules}</Stale>}
      {study && <Priced study={study} pins={pins} stale={stale} />}
    </Card>
  );
}
