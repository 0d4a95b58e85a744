import '../compare/compare.css';
import './plan.css';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { todayOpen } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import { ownYearHours } from '../../core/studies/plan/saving';
import { choicesFor, useDrawing } from '../../state/drawing';
import { usePlanSettings } from '../../state/plan';
import { chooseTarget, usePlan } from '../../state/planning';
import { ruleFault } from '../../state/rules';
import { useCaseFaults } from '../../state/runs';
import { sameState } from '../../state/switching';
import { finished } from '../../state/work';
import { useWorkspace } from '../../state/workspace';
import { describeFault } from '../../words/faults';
import { describeChecks, describeNoPlan, notChecked } from '../../words/plan';
import { Card, Stale } from '../compare/parts';
import { focusRefused } from '../kit/refused';
import { fileName } from '../export/download';
import { FaultNotice } from '../kit/FaultNotice';
import { Invitation } from '../kit/Invitation';
import { CrossedTies } from '../phases/CrossedTies';
import { describePhaseRules } from '../phases/rules';
import { placesGenerator } from '../solve/answers';
import { OptimiseLink } from '../solve/controls/OptimiseLink';
import { CurveCard } from './CurveCard';
import { FigureTiles } from './FigureTiles';
import { useInstalled } from './installed';
import { usePlanOutages } from './outage-change';
import { OutageCard } from './OutageCard';
import { endFlows, reportHtml } from './report';
import { ReportButtons } from './ReportButtons';
import { claimsOf, figuresOf, installNote, savingNote } from './sheet';
import type { SwitchingSheet } from './sheet';
import { Steps } from './Steps';
import { useTargets } from './targets';
import type { Target } from './targets';
import { TariffFields } from './TariffFields';
import { text } from './text';

function Form({
  targets,
  target,
  ownHours,
}: {
  readonly targets: readonly Target[];
  readonly target: Target;
  readonly ownHours?: number;
}): ReactElement {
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
      <TariffFields ownHours={ownHours} />
    </div>
  );
}

async function writeReport(sheet: SwitchingSheet): Promise<string | null> {
  // A refused price or hours would leave the value before it in the report.
  if (focusRefused(document.querySelector('.plan-form'))) return null;
  const flows = await Promise.all(endFlows(sheet).map(finished));
  return reportHtml(sheet, flows, choicesFor(sheet.source, useDrawing.getState()), new Date());
}

function Summary({ sheet }: { readonly sheet: SwitchingSheet }): ReactElement {
  return (
    <>
      <FigureTiles name="plan" figures={figuresOf(sheet)} />
      <CrossedTies source={sheet.source} states={[sheet.target]} />
      {sheet.bare && (
        <p data-testid="plan-devices">
          <b>{installNote(sheet)}</b>
        </p>
      )}
      <p data-testid="plan-claims">{[...claimsOf(sheet.target), ...describeChecks(sheet.plan)].join(' ')}</p>
      <p className="compare-note">
        {savingNote(sheet)} {notChecked(sheet.plan)}
      </p>
    </>
  );
}

function Planner({
  source,
  targets,
  target,
  someStale,
}: ReturnType<typeof useTargets> & { readonly source: Case }): ReactElement {
  const settings = usePlanSettings();
  const installed = useInstalled(source, target);
  const { open, scenarios, limits, lock, controls, step } = target;
  const unruly = useMemo(
    () => ruleFault(installed.source, { limits, scenarios }),
    [installed, limits, scenarios],
  );
  // Weights are the user's own account of the year, and a placed generator has no profile.
  const generates = placesGenerator(target);
  const isRefused = generates && target.steps !== undefined;
  const steps = isRefused ? undefined : target.steps;
  const fromScenarios = generates || target.found?.options.weights !== undefined;
  const planned = usePlan(
    useMemo(() => {
      const cases = { case: installed.source, withoutDevices: installed.bare?.case };
      return { ...cases, open, scenarios, limits, lock, controls, step, steps, fromScenarios };
    }, [installed, open, scenarios, limits, lock, controls, step, steps, fromScenarios]),
  );
  const outcome = planned === 'failed' ? null : planned;
  const plan = outcome && 'steps' in outcome ? outcome : null;
  const ownHours = plan ? ownYearHours(plan) : undefined;
  const idle = plan?.steps.length === 0 && !target.found && !installed.bare;
  const outages = usePlanOutages(installed.source, installed.bare?.case, target, idle ? null : plan);
  const file = fileName(source.name, text.reportFile, 'html');
  const sheet = plan && {
    ...installed,
    target,
    plan,
    settings: { ...settings, hours: ownHours ?? settings.hours },
    outages,
  };
  return (
    <>
      <Card
        title={text.title}
        tools={<ReportButtons file={file} write={sheet ? () => writeReport(sheet) : undefined} />}
      >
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
      {sheet && !idle && <OutageCard change={outages} />}
    </>
  );
}

function NoPlan({ someStale }: { readonly someStale: boolean }): ReactElement {
  return (
    <Invitation title={text.title} lead={`${text.purpose} ${someStale ? text.stale : text.needsState}`}>
      <OptimiseLink label={text.optimise} />
    </Invitation>
  );
}

function Plans({ source }: { readonly source: Case }): ReactElement {
  const choice = useTargets();
  const { targets, target, someStale } = choice;
  const isToday = !target.placements?.length && sameState(source, target.open, todayOpen(source));
  const isEmpty = isToday && targets.length === 1;
  return (
    <>
      {isEmpty ? <NoPlan someStale={someStale} /> : <Planner source={source} {...choice} />}
      <CurveCard source={source} chosen={target.key}>
        {isEmpty && <TariffFields />}
      </CurveCard>
    </>
  );
}

export function PlanView(): ReactElement {
  const source = useWorkspace(({ draft }) => draft.case);
  const faults = useCaseFaults();
  return (
    <div className="compare plan">
      {faults.length === 0 ? (
        <Plans source={source} />
      ) : (
        <Card title={text.title}>
          <FaultNotice lead={text.invalid} faults={faults} />
        </Card>
      )}
    </div>
  );
}
