/** A restoration in words and rows: all that the page, the report and the CSV are made from. */
import type { Restoration, RestoreOptions } from '../../core/studies/outages/types';
import { fixed, kw, plain, pu } from '../../words/common/numbers';
import { listed } from '../../words/common/phrases';
import { describeCheck, describeRestoreStep, describeStage } from '../../words/restore';
import type { CsvRows } from '../export/csv';
import { scenarioLabel } from '../kit/bundled';
import type { Figure } from '../plan/sheet';
import { text as solve } from '../solve/full-text';
import { text } from './text';

export function describeSettings(options: RestoreOptions, hasStart: boolean = true): string {
  const { open, scenarios = [], step, limits, lock = [], maxSwitchings } = options;
  const { emergencyVMinPu: low, emergencyVMaxPu: high, emergencyRating: rating } = options;
  const wider = [low && `≥ ${pu(low, 3)}`, high && `≤ ${pu(high, 3)}`, rating && `× ${plain(rating)}`];
  return [
    hasStart && (open ? text.drawn : text.today),
    listed(
      scenarios.map((name) => scenarioLabel(name)),
      3,
    ),
    step !== undefined && text.atStep(step),
    solve.limitRules[limits ?? 'strict'],
    wider.some(Boolean) && text.emergency(wider.filter(Boolean).join('; ')),
    maxSwitchings !== undefined && `${solve.mostSwitchings}: ${maxSwitchings}`,
    lock.length > 0 && text.locked(lock.length),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function hasNoState({ status }: Restoration): boolean {
  return status === 'infeasible' || status === 'unknown';
}

export function restorationFigures(restoration: Restoration): Figure[] {
  const { tripped, trippedKw, unservedKw, unfed, switchings } = restoration;
  return [
    { label: text.interrupted, value: kw(trippedKw, 0), note: text.buses(tripped.length) },
    { label: text.leftDark, value: kw(unservedKw, 0), note: text.buses(unfed.length) },
    { label: text.switchings, value: fixed(switchings, 0), note: text.afterIsolation },
  ];
}

export interface StepLine {
  readonly stage: string;
  readonly action: string;
  /** The load that is dark, the lowest voltage and the limits. */
  readonly cells: readonly string[];
  readonly tone?: 'bad';
}

export function stepLines(restoration: Restoration): StepLine[] {
  return restoration.steps.map((step) => ({
    stage: describeStage(step),
    action: describeRestoreStep(step, restoration),
    cells: [fixed(step.unservedKw, 1), fixed(step.vMinPu, 4), describeCheck(step)],
    tone: step.converged && step.violations.length === 0 ? undefined : 'bad',
  }));
}

/** Steps `first` to `last`, counted from 1, with the figures after the last. */
interface ShortLine extends StepLine {
  readonly first: number;
  readonly last: number;
}

/** For the page, where the fused laterals of a zone share one line. The report and the CSV list each. */
export function shortLines(restoration: Restoration): ShortLine[] {
  const { steps } = restoration;
  const lines = stepLines(restoration);
  const isLateral = (k: number): boolean =>
    steps[k]?.stage === 'isolate' && steps[k].moves.length === 0 && !lines[k].tone;
  const spans: ShortLine[] = [];
  for (let from = 0, to = 0; from < steps.length; from = ++to) {
    while (isLateral(to) && isLateral(to + 1)) to++;
    const branches = steps.slice(from, to + 1).map(({ branch }) => branch);
    const action = to > from ? text.openProtections(listed(branches)) : lines[to].action;
    spans.push({ ...lines[to], action, first: from + 1, last: to + 1 });
  }
  return spans;
}

export function stepRows(restoration: Restoration): CsvRows {
  const lines = stepLines(restoration);
  return [
    [...text.stepColumns, text.branch, text.backKw],
    ...restoration.steps.map((step, k) => [
      k + 1,
      lines[k].stage,
      lines[k].action,
      step.unservedKw,
      step.vMinPu,
      describeCheck(step),
      step.branch,
      step.restoredKw,
    ]),
  ];
}
