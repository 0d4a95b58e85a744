/** The single loadings that a planner might take for a whole year: its peak, its sunniest step and its mean. */
import { scenarioPowers } from '../../model/case';
import type { Case } from '../../model/case';
import type { Circuit, CircuitGenerator, PowerElement } from '../../model/circuit';
import { timelineOf } from '../../model/timeline';
import { powerAtStep } from '../../powerflow/phases/powers';

type TotalKw = (step: number) => number;

function balancedTotal(source: Case, scenario: string, side: 'load' | 'generation'): TotalKw {
  const [power, field] =
    side === 'load' ? (['pKw', 'loadProfile'] as const) : (['genKw', 'genProfile'] as const);
  const kwOf = new Map<string | undefined, number>();
  for (const [i, powers] of scenarioPowers(source, scenario).entries()) {
    const shape = source.buses[i][field];
    kwOf.set(shape, (kwOf.get(shape) ?? 0) + powers[power]);
  }
  const followed = source.profiles?.shapes.filter(({ name }) => kwOf.has(name)) ?? [];
  return (step) =>
    followed.reduce((sum, { name, factors }) => sum + (kwOf.get(name) ?? 0) * factors[step - 1], 0);
}

function circuitTotal({ shapes }: Circuit, elements: readonly (PowerElement | CircuitGenerator)[]): TotalKw {
  return (step) => elements.reduce((sum, element) => sum + powerAtStep(element, shapes, step)[0], 0);
}

/** The first step with the highest total, and whether any other has less. */
function highestOf(steps: readonly number[], totalKw: TotalKw): { step: number; varies: boolean } {
  const totals = steps.map(totalKw);
  const most = totals.reduce((a, b) => Math.max(a, b));
  return { step: steps[totals.indexOf(most)], varies: totals.some((total) => total < most) };
}

/** The steps of the most load and of the most generation. There is no sunniest where generation is constant. */
export function extremeSteps(
  source: Case,
  scenario: string,
  steps: readonly number[],
): { readonly peak: number; readonly sunniest: number | null } {
  const { circuit } = source;
  const [load, generation] = circuit
    ? [circuitTotal(circuit, circuit.loads), circuitTotal(circuit, circuit.generators)]
    : [balancedTotal(source, scenario, 'load'), balancedTotal(source, scenario, 'generation')];
  const sun = highestOf(steps, generation);
  return { peak: highestOf(steps, load).step, sunniest: sun.varies ? sun.step : null };
}

/** The case with one step, which is the mean of some of its own, weighted by their hours. */
export function meanCase(source: Case, steps: readonly number[]): Case {
  const { circuit, profiles } = source;
  const hoursOf = timelineOf(source)?.hoursOf ?? ((): number => 1);
  const hours = steps.reduce((sum, step) => sum + hoursOf(step), 0);
  const mean = (values: readonly number[]): number[] =>
    values.length === 0
      ? []
      : [steps.reduce((sum, step) => sum + hoursOf(step) * values[(step - 1) % values.length], 0) / hours];
  if (circuit) {
    const shapes = circuit.shapes.map((shape) =>
      Object.assign({}, shape, { p: mean(shape.p) }, shape.q && { q: mean(shape.q) }),
    );
    return { ...source, circuit: { ...circuit, shapes, ownStep: undefined } };
  }
  const shapes = profiles?.shapes.map(({ name, factors }) => ({ name, factors: mean(factors) }));
  return shapes ? { ...source, profiles: { shapes, hours } } : source;
}
