import { brokenLimits, keepsLimits } from '../core/plan/plan';
import type { Effect, NoPlan, Plan, PlanState, PlanStep } from '../core/plan/plan';
import { fixed } from './numbers';
import { describeViolation } from './results';

const MOST_IDS = 8;

function some(ids: readonly (string | number)[]): string {
  const more = ids.length - MOST_IDS;
  return ids.slice(0, MOST_IDS).join(', ') + (more > 0 ? ` and ${fixed(more, 0)} more` : '');
}

const buses = (ids: readonly string[]): string => `${ids.length === 1 ? 'bus' : 'buses'} ${some(ids)}`;

export function describeAction({ action, branch, from, to }: PlanStep): string {
  return `${action === 'close' ? 'Close' : 'Open'} ${branch} (${from} – ${to})`;
}

export function describeEffect(effect: Effect): string {
  if (effect.code === 'parallels') return `Parallels sources ${effect.sources.join(' and ')}`;
  if (effect.code === 'parts') return `Separates sources ${effect.sources.join(' and ')}`;
  if (effect.code === 'feeds') return `Feeds ${buses(effect.buses)}`;
  return { 'makes-loop': 'Makes a loop', 'breaks-loop': 'Breaks a loop', dead: 'Switches an unfed branch' }[
    effect.code
  ];
}

export function describeShape({ loops, unfed }: PlanState): string {
  const flaws = [
    loops > 0 && (loops === 1 ? '1 loop' : `${loops} loops`),
    unfed.length > 0 && `${fixed(unfed.length, 0)} ${unfed.length === 1 ? 'bus' : 'buses'} unfed`,
  ];
  return flaws.filter(Boolean).join(', ') || 'Radial';
}

/** Names the worst broken limit, and counts the rest. */
export function describeLimits(state: PlanState): string {
  const unsolved = state.scenarios.filter(({ converged }) => !converged).map(({ name }) => name);
  if (unsolved.length > 0) return `No power-flow solution in ${some(unsolved)}`;
  const [worst, ...others] = brokenLimits(state);
  if (!worst) return 'Kept';
  const where = state.scenarios.length > 1 ? ` in ${worst.scenario}` : '';
  const more = others.length > 0 ? `; and ${fixed(others.length, 0)} more` : '';
  return `Broken${where}: ${describeViolation(worst)}${more}`;
}

/** What the checks of a plan showed, in whole sentences. */
export function describeChecks({ start, steps, exhaustive }: Plan): string[] {
  if (steps.length === 0) return ['The target is today’s state, so there is nothing to switch.'];
  const stepsWhere = (holds: (step: PlanStep) => boolean): string => {
    const numbers = steps.flatMap((step, k) => (holds(step) ? [k + 1] : []));
    return numbers.length === 0 ? '' : `${numbers.length === 1 ? 'step' : 'steps'} ${some(numbers)}`;
  };
  const broken = stepsWhere((step) => !keepsLimits(step));
  const parallel = stepsWhere(({ effect }) => effect.code === 'parallels');
  const search = exhaustive
    ? 'No other close-then-open order of these switchings breaks the limits less.'
    : 'This is the best order found; another may break the limits less.';
  return [
    'No bus loses its supply.',
    keepsLimits(start) ? '' : 'Today’s state is not within the limits.',
    broken ? `The state is not within the limits after ${broken}. ${search}` : 'Every step keeps the limits.',
    parallel &&
      `Two sources are paralleled at ${parallel}. The power flow takes them to be in phase: check that before closing.`,
  ].filter(Boolean);
}

export function describeNoPlan({ code, ids }: NoPlan): string {
  return code === 'drops-buses'
    ? `The target cuts off ${buses(ids)}, fed today. A plan never drops a bus.`
    : `The target moves branches that have no switch: ${some(ids)}.`;
}

export const NOT_CHECKED =
  'The checks are balanced steady-state power flows. Protection, fault levels, switch ratings and transients are not checked.';

export const NO_SAVING =
  'No saving is given: today’s state and the target feed different buses, or one of them has no power flow.';

export function describeEstimate(hours: number, scenarios: number, weighted: boolean): string {
  const mean = `the ${weighted ? 'weighted ' : ''}mean saving of the ${fixed(scenarios, 0)} scenarios`;
  return `The yearly figures are an estimate: they take ${scenarios === 1 ? 'this one scenario’s saving' : mean} to hold for ${fixed(hours, 0)} h a year.`;
}
