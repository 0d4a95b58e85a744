import '../kit/wrapped-table.css';
import { useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Case } from '../../core/model/case';
import { usePlanSettings } from '../../state/plan';
import { chooseTarget, startCurve, stopCurve, usePlanning } from '../../state/planning';
import type { SwitchingCurve, TargetKey } from '../../state/planning';
import { isCurrent } from '../../state/runs';
import { useTodayUnder } from '../../state/work';
import { useWorkspace } from '../../state/workspace';
import { claimOf, claimText } from '../../words/claim';
import { explainFault } from '../../words/explain';
import { fixed } from '../../words/common/numbers';
import { noSaving } from '../../words/plan';
import { Card, Stale, StartStop } from '../compare/parts';
import { PricingProgress } from '../compare/PricingProgress';
import { RunClaim } from '../compare/RunClaim';
import { focusRefused } from '../kit/refused';
import { progressOf } from '../compare/progress';
import type { CsvRows } from '../export/csv';
import { ExportButtons } from '../export/ExportButtons';
import { NumberField } from '../kit/NumberField';
import { Waiting } from '../kit/Waiting';
import { describePhaseRules } from '../phases/rules';
import { measureOf } from '../solve/measure';
import { useRefusals } from '../solve/controls/refusals';
import { optionsOf, useSettings } from '../solve/controls/settings';
import { text as solve } from '../solve/full-text';
import { TableHead } from '../kit/TableHead';
import { useCurveYear } from './curve-year';
import { CurveChart } from './CurveChart';
import { pointsOf } from './points';
import type { CurvePoint } from './points';
import { text } from './text';

function curveRows(points: readonly CurvePoint[]): CsvRows {
  return [
    [...text.curveColumns, text.wholeClaim],
    ...points.map(({ most, used, run, saving }) => [
      most ?? text.limit(most),
      used,
      claimOf(run).label,
      saving?.kw,
      ...[saving?.yearlyMwh, saving?.yearlyMoney].map((value) => (Number.isNaN(value) ? null : value)),
      claimText(run),
    ]),
  ];
}

function Row({ point, chosen }: { readonly point: CurvePoint; readonly chosen: TargetKey }): ReactElement {
  const { key, run, most, used, saving } = point;
  const currency = usePlanSettings((settings) => settings.currency);
  return (
    <tr aria-selected={key === chosen}>
      <td>
        <button
          type="button"
          className="link plan-link"
          aria-label={text.planFor(most)}
          disabled={used === null}
          onClick={() => chooseTarget(key)}
        >
          {text.limit(most)}
        </button>
      </td>
      <td>{fixed(used, 0)}</td>
      <td>
        <RunClaim run={run} />
      </td>
      {used === null ? (
        <td className="left compare-why" colSpan={3}>
          {claimText(run)}
        </td>
      ) : (
        <>
          <td>{fixed(saving?.kw, 2)}</td>
          <td>{fixed(saving?.yearlyMwh, 1)}</td>
          <td>{text.amount(saving?.yearlyMoney, currency)}</td>
        </>
      )}
    </tr>
  );
}

function Results({
  curve,
  chosen,
}: {
  readonly curve: SwitchingCurve;
  readonly chosen: TargetKey;
}): ReactElement {
  const { case: source, options } = curve;
  const { value: today, failure, pending } = useTodayUnder(source, options);
  const tariff = usePlanSettings();
  const estimated = today && !pending ? pointsOf(curve, today, tariff) : [];
  const { points, priced } = useCurveYear(curve, estimated, tariff, Boolean(progressOf(curve.runs)));
  if (!today || pending) return <Waiting failure={failure} />;
  const { goal, name } = measureOf(options);
  return (
    <div className="plan-pair">
      <div>
        <div className="compare-scroller">
          <table className="data-table wrapped plan-curve" aria-label={text.curve}>
            <TableHead columns={text.curveColumns} />
            <tbody>
              {points.map((point) => (
                <Row key={point.key} point={point} chosen={chosen} />
              ))}
            </tbody>
          </table>
        </div>
        {priced && <PricingProgress priced={priced} />}
        <div className="compare-head">
          <p className="compare-note">
            {[
              solve.methods[options.method],
              solve.problem(options),
              solve.rules({ ...options, maxSwitchings: undefined }),
              describePhaseRules(options),
            ]
              .filter(Boolean)
              .join(' · ')}
            . {goal !== 'loss' && text.curveGoal(name.toLowerCase())}{' '}
            {priced ? text.curveSummed : text.curveHeld(tariff.hours)}{' '}
            {points.some(({ used, saving }) => used !== null && !saving) && noSaving()}
          </p>
          <ExportButtons name={text.curveFile} rows={() => curveRows(points)} />
        </div>
      </div>
      <CurveChart points={points} chosen={chosen} />
    </div>
  );
}

export function CurveCard({
  source,
  chosen,
  children,
}: {
  readonly source: Case;
  readonly chosen: TargetKey;
  /** More fields, where there is no plan above to hold them. */
  readonly children: ReactNode;
}): ReactElement {
  const { curve, mostSwitchings } = usePlanning();
  const isYear = useSettings(({ scope }) => scope === 'year');
  const refusals = useRefusals() ?? (isYear ? { scenarios: solve.notOverSteps(text.curve) } : null);
  const form = useRef<HTMLDivElement>(null);

  function start(): void {
    if (!focusRefused(form.current)) startCurve(optionsOf(useSettings.getState(), useWorkspace.getState()));
  }

  return (
    <Card title={text.curve}>
      <p className="compare-note">{text.curveLead}</p>
      <div ref={form} className="compare-form">
        <NumberField
          label={text.upTo}
          integer
          min={0}
          value={mostSwitchings}
          onCommit={(value) => usePlanning.setState({ mostSwitchings: value })}
        />
        {children}
        <StartStop
          label={text.trace}
          progress={progressOf(curve?.runs)}
          disabled={refusals !== null}
          onStart={start}
          onStop={stopCurve}
        />
      </div>
      {refusals && (
        <p className="error" role="alert">
          {refusals.objective ??
            refusals.scenarios ??
            refusals.weights ??
            refusals.placement ??
            refusals.sites ??
            refusals.output ??
            refusals.limits ??
            (refusals.faults && explainFault(refusals.faults[0]))}
        </p>
      )}
      {curve &&
        (isCurrent(curve, source) ? (
          <Results curve={curve} chosen={chosen} />
        ) : (
          <Stale>{text.curveStale}</Stale>
        ))}
    </Card>
  );
}
