import '../compare/compare.css';
import './plan.css';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Case } from '../../core/model/case';
import { LEAP_YEAR_HOURS, ownYearHours } from '../../core/studies/plan/saving';
import { choicesFor, useDrawing } from '../../state/drawing';
import { usePlanSettings } from '../../state/plan';
import { chooseTarget, usePlan } from '../../state/planning';
import { ruleFault } from '../../state/rules';
import { useCaseFaults } from '../../state/runs';
import { finished } from '../../state/work';
import { useWorkspace } from '../../state/workspace';
import { describeFault } from '../../words/faults';
import { describeChecks, describeNoPlan, notChecked } from '../../words/plan';
import { describeOutageChange } from '../../words/reliability';
import { Card, Stale } from '../compare/parts';
import { focusRefused } from '../kit/refused';
import { download, fileName } from '../export/download';
import { printHtml } from '../export/print';
import { text as exportText } from '../export/text';
import { FaultList } from '../kit/FaultList';
import { NumberField } from '../kit/NumberField';
import { TextField } from '../kit/TextField';
import { describePhaseRules } from '../phases/rules';
import { CurveCard } from './CurveCard';
import { useInstalled } from './installed';
import { usePlanOutages } from './outage-change';
import { endFlows, reportHtml } from './report';
import { claimsOf, figuresOf, installNote, savingNote } from './sheet';
import type { SwitchingSheet } from './sheet';
import { Steps } from './Steps';
import { useTargets } from './targets';
import type { Target } from './targets';
import { text } from './text';

function Form({
  targets,
  target,
  ownHours,
}: {
  readonly targets: readonly Target[];
  readonly target: Target;
  /** The case's steps are a whole year, whose hours are not the user's to set. */
  readonly ownHours?: number;
}): ReactElement {
  const { hours, price, currency } = usePlanSettings();
  return (
    <div className="compare-form plan-form">
      <label className="field">
        <span>{text.target}</span>
        <select
          value={target.key}
          onChange={(event) => chooseTarget(targets[event.target.selectedIndex].key)}
        >
          {targets.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {ownHours === undefined && (
        <NumberField
          label={text.hours}
          unit="h"
          min={0}
          max={LEAP_YEAR_HOURS}
          value={hours}
          onCommit={(value) => usePlanSettings.setState({ hours: value })}
        />
      )}
      <NumberField
        label={text.price}
        min={0}
        value={price}
        onCommit={(value) => usePlanSettings.setState({ price: value })}
      />
      <TextField
        label={text.currency}
        value={currency}
        onChange={(value) => usePlanSettings.setState({ currency: value })}
      />
    </div>
  );
}

function ReportButtons({ sheet }: { readonly sheet: SwitchingSheet | null }): ReactElement {
  const [failed, setFailed] = useState(false);
  function send(deliver: (html: string, source: Case) => void): void {
    // A refused price or hours would leave the value before it in the report.
    if (!sheet || focusRefused(document.querySelector('.plan-form'))) return;
    setFailed(false);
    Promise.all(endFlows(sheet).map(finished))
      .then((flows) =>
        deliver(
          reportHtml(sheet, flows, choicesFor(sheet.source, useDrawing.getState()), new Date()),
          sheet.source,
        ),
      )
      .catch(() => setFailed(true));
  }
  return (
    <>
      {failed && (
        <span className="error" role="alert">
          {exportText.failed}
        </span>
      )}
      <button type="button" className="button" disabled={!sheet} onClick={() => send(printHtml)}>
        {text.print}
      </button>
      <button type="button" className="button primary" disabled={!sheet} onClick={() => send(saveReport)}>
        {text.download}
      </button>
    </>
  );
}

function saveReport(html: string, { name }: Case): void {
  download(new Blob([html], { type: 'text/html' }), fileName(name, text.reportFile, 'html'));
}

function Summary({ sheet }: { readonly sheet: SwitchingSheet }): ReactElement {
  const outages = describeOutageChange(sheet.outages ?? null);
  return (
    <>
      <div className="compare-figures" data-testid="plan-figures">
        {figuresOf(sheet).map(({ label, value, note }) => (
          <div key={label}>
            {label} <strong>{value}</strong> {note}
          </div>
        ))}
      </div>
      {sheet.bare && (
        <p data-testid="plan-devices">
          <b>{installNote(sheet)}</b>
        </p>
      )}
      <p data-testid="plan-claims">{[...claimsOf(sheet.target), ...describeChecks(sheet.plan)].join(' ')}</p>
      <p data-testid="plan-outages">
        {outages.slice(0, 2).join(' ')} <span className="compare-note">{outages.slice(2).join(' ')}</span>
      </p>
      <p className="compare-note">
        {savingNote(sheet)} {notChecked(sheet.plan)}
      </p>
    </>
  );
}

function Planner({ source }: { readonly source: Case }): ReactElement {
  const { targets, target, someStale } = useTargets();
  const settings = usePlanSettings();
  const installed = useInstalled(source, target);
  const { open, scenarios, limits, lock, controls, step } = target;
  const unruly = useMemo(
    () => ruleFault(installed.source, { limits, scenarios }),
    [installed, limits, scenarios],
  );
  // Weights are the user's own account of the year, and a placed generator has no profile.
  const generates = target.placements?.some(({ kind }) => kind === 'generator') ?? false;
  const isRefused = generates && target.steps !== undefined;
  const planned = usePlan({
    case: installed.source,
    withoutDevices: installed.bare?.case,
    open,
    scenarios,
    limits,
    lock,
    controls,
    step,
    steps: isRefused ? undefined : target.steps,
    fromScenarios: generates || target.found?.options.weights !== undefined,
  });
  const outcome = planned === 'failed' ? null : planned;
  const plan = outcome && 'steps' in outcome ? outcome : null;
  const ownHours = plan ? ownYearHours(plan) : undefined;
  const idle = plan?.steps.length === 0 && !target.found && !installed.bare;
  const outages = usePlanOutages(installed.source, installed.bare?.case, target, idle ? null : plan);
  const sheet = plan && {
    ...installed,
    target,
    plan,
    settings: { ...settings, hours: ownHours ?? settings.hours },
    outages,
  };
  return (
    <>
      <Card title={text.title} tools={<ReportButtons sheet={sheet} />}>
        <Form targets={targets} target={target} ownHours={ownHours} />
        {isRefused && <p className="compare-note">{text.notOverSteps}</p>}
        {controls && <p className="compare-note">{describePhaseRules(target)}</p>}
        {someStale && <Stale>{text.stale}</Stale>}
        {planned === null && (
          <p className="compare-note" role="status">
            {text.planning}
          </p>
        )}
        {planned === 'failed' && (
          <p className="error" role="alert">
            {unruly ? describeFault({ ...unruly, place: undefined }) : text.failed}
          </p>
        )}
        {outcome && 'code' in outcome && (
          <p className="error" role="alert">
            {describeNoPlan(outcome)}
          </p>
        )}
        {sheet && (idle ? <p>{text.empty}</p> : <Summary sheet={sheet} />)}
      </Card>
      {sheet && !idle && <Steps key={target.key} sheet={sheet} />}
      <CurveCard source={source} chosen={target.key} />
    </>
  );
}

export function PlanView(): ReactElement {
  const source = useWorkspace(({ draft }) => draft.case);
  const faults = useCaseFaults();
  return (
    <div className="compare plan">
      {faults.length === 0 ? (
        <Planner source={source} />
      ) : (
        <Card title={text.title}>
          <div className="shell-notice bad" role="alert">
            {text.invalid} <FaultList faults={faults} />
          </div>
        </Card>
      )}
    </div>
  );
}
