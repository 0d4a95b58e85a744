import type { OutageChange } from '../../core/studies/outages/indices-types';
import type { Case } from '../../core/model/case';
import { brokenLimits, endOf, keepsLimits, lowestVoltage } from '../../core/studies/plan/plan';
import type { Plan, PlanState } from '../../core/studies/plan/plan';
import { meanLossKw, meansOverSteps, ownYearHours, planSaving } from '../../core/studies/plan/saving';
import { unserved } from '../../core/evaluation/limits/report';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { ended } from '../../core/run/attempt';
import type { PlanSettings } from '../../state/plan';
import { claimOf } from '../../words/claim';
import { fixed, kw, percent, pu } from '../../words/common/numbers';
import * as words from '../../words/plan';
import { describeMove, describeViolation } from '../../words/results';
import type { CsvRows } from '../export/csv';
import { measureOf } from '../solve/measure';
import { bestText } from '../solve/result/best-text';
import { text as solve } from '../solve/full-text';
import type { Target } from './targets';
import { text } from './text';

/** All that the page, the report and the CSV are made from. */
export interface SwitchingSheet {
  /** With the target's devices in. */
  readonly source: Case;
  /** Today without them, where there are any. */
  readonly bare?: { readonly case: Case; readonly flow: FlowResult };
  readonly target: Target;
  readonly plan: Plan;
  readonly settings: PlanSettings;
  /** Its effect on faults; null while that is worked out. */
  readonly outages?: OutageChange | null;
}

export interface SheetLine {
  readonly state: PlanState;
  readonly action: string;
  /** In the order of `text.columns`, after the step's number and its action. */
  readonly cells: readonly string[];
  readonly tone?: 'bad' | 'warn';
}

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly note: string;
}

const weightsOf = ({ target }: SwitchingSheet): readonly number[] | undefined =>
  target.found?.options.weights;

const todayOf = ({ bare, plan }: SwitchingSheet): Pick<PlanState, 'scenarios' | 'unfed'> =>
  bare ? { ...bare.flow, unfed: unserved(bare.flow) } : plan.start;
const startName = ({ bare }: SwitchingSheet): string => (bare ? text.installed : text.today);

/** A loading at which the plan's states are checked, and can be drawn. */
export interface DrawnLoading {
  readonly name: string;
  readonly scenario: string;
  readonly step?: number;
}

/** The scenarios, or the steps that were checked, that of today's highest loss first. */
export function drawnLoadings({ target, plan: { checked, overSteps } }: SwitchingSheet): DrawnLoading[] {
  const { scenarios } = target;
  if (!checked) return scenarios.map((name) => ({ name, scenario: name, step: target.step }));
  const isPeak = (step: number): number => Number(step === overSteps?.today.peakLossKw?.step);
  return checked
    .toSorted((a, b) => isPeak(b.step) - isPeak(a.step))
    .map(({ name, step }) => ({ name, scenario: scenarios[0], step }));
}

export function installNote({ target: { placements = [] } }: SwitchingSheet): string {
  return text.installFirst(solve.devices.list(placements));
}

/** Today's state, then each step. */
export function linesOf(sheet: SwitchingSheet): SheetLine[] {
  const { start, steps } = sheet.plan;
  const line = (state: PlanState, action: string, effect: string, parallels: boolean): SheetLine => ({
    state,
    action,
    cells: [
      effect,
      words.describeShape(state),
      fixed(meanLossKw(state, weightsOf(sheet)), 2),
      fixed(lowestVoltage(state), 4),
      words.describeLimits(state),
    ],
    tone: keepsLimits(state) ? (parallels ? 'warn' : undefined) : 'bad',
  });
  return [
    line(start, startName(sheet), '', false),
    ...steps.map((step) =>
      line(
        step,
        words.describeAction(step),
        words.describeEffect(step.effect),
        step.effect.code === 'parallels',
      ),
    ),
  ];
}

export function figuresOf(sheet: SwitchingSheet): Figure[] {
  const { plan, settings, target } = sheet;
  const [before, after, weights] = [todayOf(sheet), endOf(plan), weightsOf(sheet)];
  const saving = planSaving(plan, before, settings, weights);
  const means = plan.checked
    ? meansOverSteps(plan)
    : [meanLossKw(before, weights), meanLossKw(after, weights)];
  const isSummed = ownYearHours(plan) !== undefined && meansOverSteps(plan) !== null;
  return [
    {
      label: text.switchings,
      value: fixed(plan.steps.length, 0),
      note: text.lowest(pu(lowestVoltage(after))),
    },
    {
      label: text.lossAfter(plan.checked ? (plan.overSteps?.after.steps ?? 1) : target.scenarios.length),
      value: kw(means?.[1]),
      note: text.todayIs(kw(means?.[0])),
    },
    {
      // The year is then no multiple of this figure.
      label: isSummed && !plan.checked ? text.savingIn(target.scenarios.length) : text.saving,
      value: kw(saving?.kw),
      note: text.ofToday(percent(saving?.share)),
    },
    {
      label: isSummed ? text.summedEnergy : text.energy,
      value: text.mwh(saving?.yearlyMwh),
      note: (isSummed ? text.summedOver : text.overHours)(settings.hours),
    },
    {
      label: isSummed ? text.summedMoney : text.money,
      value: text.amount(saving?.yearlyMoney, settings.currency),
      note: text.atPrice(settings.price, settings.currency),
    },
  ];
}

export function savingNote(sheet: SwitchingSheet): string {
  const { plan, settings } = sheet;
  return planSaving(plan, todayOf(sheet), settings, weightsOf(sheet))
    ? words.describeYearly(plan, settings.hours, weightsOf(sheet) !== undefined)
    : words.noSaving(plan);
}

/** What is and is not proven of the target. */
export function claimsOf({ found, limits, row }: Target): string[] {
  if (!found) return [text.notSearched, ...(limits === 'no-worse' ? [solve.noWorseHint] : [])];
  const { options, result } = found;
  return [
    ...(row && row.rank > 1 ? [bestText.planned(row.rank, measureOf(options).amount(row.excessKw))] : []),
    ...claimOf({ ...ended(options, result), failure: found.failure }).sentences,
    ...(options.budget === undefined ? [] : [text.centreOnly]),
  ];
}

/** One row for each state in each scenario, with every broken limit. */
export function csvRows(sheet: SwitchingSheet): CsvRows {
  const { start, steps } = sheet.plan;
  const devices = solve.devices.list(sheet.target.placements ?? []);
  const moves = steps.map((step) => [
    text.actions[step.action],
    step.branch,
    step.from,
    step.to,
    words.describeEffect(step.effect),
  ]);
  // The switches get a column where a branch's id does not say which they are.
  const named =
    [start, ...steps].some(({ openEnds }) => openEnds) ||
    steps.some((step) => step.moves.some((move) => move.switch !== undefined));
  const switches = ['', ...steps.map((step) => step.moves.map(describeMove).join('; '))];
  return [
    [...text.csvColumns, ...(named ? [solve.moves] : [])],
    ...[start, ...steps].flatMap((state, k) =>
      state.scenarios.map((one) =>
        [
          [k],
          k === 0 ? [startName(sheet), '', '', '', devices] : moves[k - 1],
          [state.loops, state.unfed.length, one.name, one.lossKw, one.vMinPu, one.vMinBus],
          [one.converged ? one.violations.map(describeViolation).join('; ') : text.unsolved],
          named ? [switches[k]] : [],
        ].flat(),
      ),
    ),
  ];
}

export function brokenLines(state: PlanState): string[] {
  return brokenLimits(state).map((one) => text.brokenIn(one.scenario, describeViolation(one)));
}
