/** What a plan takes from a case's steps: the energy that it saves, and the hours at which to check it. */
import type { Case, Topology } from '../../model/case';
import { timelineOf } from '../../model/timeline';
import type { CheckOptions } from '../../run/options';
import { stampOf } from '../year/calendar';
import { seriesOf } from '../year/series';
import { totalsOf } from '../year/totals';
import type { StepTotals } from '../year/totals';

export interface PlanningOptions extends CheckOptions {
  /** Estimates the yearly saving from the scenarios, though the case has profiles. */
  readonly fromScenarios?: boolean;
}

/** Today's state and the target, by the power flow of every step. */
export interface PlanHours {
  readonly today: StepTotals;
  readonly after: StepTotals;
}

export interface CheckedStep {
  readonly step: number;
  /** Its name among a state's scenarios: its date, or else its number, as in `#15`, since a plan has steps of its own. */
  readonly name: string;
}

/** Over the steps asked for, or else over all of a balanced case's profiles. A circuit's shapes count only if asked for. */
export function planHoursOf(source: Case, open: Topology, options: PlanningOptions): PlanHours | undefined {
  const { steps, withoutDevices, vMinPu, vMaxPu, switchable, lock, controls } = options;
  const isAsked = steps !== undefined;
  if (!isAsked && (options.fromScenarios || source.circuit || !source.profiles)) return undefined;
  const scenarios = isAsked ? options.scenarios : undefined;
  const rules = { steps, scenarios, vMinPu, vMaxPu, switchable, lock, controls, limits: 'strict' } as const;
  return {
    today: totalsOf(seriesOf(withoutDevices ?? source, rules)),
    after: totalsOf(seriesOf(source, { ...rules, open })),
  };
}

/** For today's state and the target: the steps of the highest loss and loading, the extreme voltages and the worst breach. */
export function stepsThatMatter({ today, after }: PlanHours): number[] {
  const steps = [today, after].flatMap(({ peakLossKw, vMinPu, vMaxPu, loading, worst }) =>
    [peakLossKw, vMinPu, vMaxPu, loading, worst.at(0)].flatMap((found) => found?.step ?? []),
  );
  return [...new Set(steps)].toSorted((a, b) => a - b);
}

export function checkedStep(source: Case, step: number): CheckedStep {
  const minutes = timelineOf(source)?.minutes?.[step - 1];
  return { step, name: minutes === undefined ? `#${step}` : stampOf(minutes) };
}
