import { brokenLimits, endOf, keepsLimits } from '../core/studies/plan/plan';
import type { Effect, NoPlan, Plan, PlanState, PlanStep } from '../core/studies/plan/plan';
import { meansOverSteps } from '../core/studies/plan/saving';
import { fixed } from './common/numbers';
import { describeMove, describeViolation } from './results';
import { listed } from './common/phrases';
import { plan as en } from './en/plan';
import { localised } from './common/locale';
import { plan as pt } from './pt/plan';
import { claimWords } from './rules';
import { hoursText } from './year';

const words = localised(en, pt);

const some = (ids: readonly (string | number)[]): string => listed(ids, 8);

/** Names the switches where they have names, or where the branch has one at each end to choose from. */
export function describeAction({ action, branch, from, to, moves, openEnds, effect }: PlanStep): string {
  const hasEnds = moves.length > 1 || effect.code === 'ends' || Object.hasOwn(openEnds ?? {}, branch);
  if (hasEnds || moves.some((move) => move.switch !== undefined)) return moves.map(describeMove).join('; ');
  return `${words[action]} ${branch} (${from} – ${to})`;
}

export function describeEffect(effect: Effect): string {
  if (effect.code === 'parallels' || effect.code === 'parts') return words[effect.code](effect.sources);
  return effect.code === 'feeds' ? words.feeds(some(effect.buses), effect.buses.length) : words[effect.code];
}

export function describeShape({ loops, unfed }: PlanState): string {
  const flaws = [loops > 0 && words.loops(loops), unfed.length > 0 && words.unfed(unfed.length)];
  return flaws.filter(Boolean).join(', ') || words.radial;
}

/** Names the worst broken limit, and counts the rest. */
export function describeLimits(state: PlanState): string {
  const unsolved = state.scenarios.filter(({ converged }) => !converged).map(({ name }) => name);
  if (unsolved.length > 0) return words.unsolved(some(unsolved));
  const [worst, ...others] = brokenLimits(state);
  if (!worst) return words.kept;
  const more = others.length > 0 ? words.more(fixed(others.length, 0)) : '';
  return `${words.broken(state.scenarios.length > 1 ? worst.scenario : null)}: ${describeViolation(worst)}${more}`;
}

/** What the checks of a plan showed, in whole sentences. */
export function describeChecks({ start, steps, exhaustive, hasAngles, checked }: Plan): string[] {
  if (steps.length === 0) return [words.nothingToSwitch];
  const stepsWhere = (holds: (step: PlanStep) => boolean): string => {
    const numbers = steps.flatMap((step, k) => (holds(step) ? [k + 1] : []));
    return numbers.length === 0 ? '' : words.steps(some(numbers), numbers.length);
  };
  const broken = stepsWhere((step) => !keepsLimits(step));
  const parallel = stepsWhere(({ effect }) => effect.code === 'parallels');
  return [
    checked ? words.checkedAt(checked.map(({ name }) => name).join(', ')) : '',
    words.supplied,
    keepsLimits(start) ? '' : words.startBroken,
    broken ? `${words.brokenAfter(broken)} ${exhaustive ? words.bestOrder : words.bestFound}` : words.allKept,
    parallel && (hasAngles ? words.paralleledAtAngles : words.paralleledAt)(parallel),
  ].filter(Boolean);
}

export function describeNoPlan({ code, ids }: NoPlan): string {
  if (code === 'drops-buses') return words.dropsBuses(some(ids), ids.length);
  return code === 'no-switch' ? words.movesFixed(some(ids)) : words[code](some(ids));
}

export function notChecked({ start }: Plan): string {
  return words.notChecked(start.scenarios.some(({ phases }) => phases !== undefined));
}

/** Why no saving is given. */
export function noSaving(plan?: Plan): string {
  return plan && endOf(plan).loops > 0 ? claimWords.meshedTarget : words.noSaving;
}

/** Where a plan's yearly figures come from. */
export function describeYearly(plan: Plan, hours: number, weighted: boolean): string {
  const { overSteps, start } = plan;
  if (!overSteps || !meansOverSteps(plan)) return describeEstimate(hours, start.scenarios.length, weighted);
  const { today, after } = overSteps;
  const [steps, own] = [fixed(today.steps, 0), fixed(today.hours, 0)];
  const energies = words.stepEnergies(steps, own, fixed(today.energyKwh, 0), fixed(after.energyKwh, 0));
  return [
    energies,
    Math.abs(hours - today.hours) < 1e-6 ? '' : words.scaled(own, fixed(hours, 0)),
    today.breachHours + after.breachHours > 0
      ? words.stepBreaches(hoursText(today.breachHours), hoursText(after.breachHours))
      : '',
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeEstimate(hours: number, scenarios: number, weighted: boolean): string {
  const saving = scenarios === 1 ? words.oneSaving : words.meanSaving(fixed(scenarios, 0), weighted);
  return words.estimate(saving, fixed(hours, 0));
}
