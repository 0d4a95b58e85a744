import type { BusPower, Case, Scenario } from '../model/case';

/** A worst point as a scenario: the one that its budget set lies around, with the buses that it moves. */
export function worstPointScenario(
  source: Case,
  around: string,
  point: { readonly buses: readonly (BusPower & { readonly bus: string })[] },
  name: string,
): Scenario {
  const moved = new Set(point.buses.map(({ bus }) => bus));
  const own = source.scenarios.find((scenario) => scenario.name === around)?.changes ?? [];
  return {
    name,
    changes: [
      ...own.filter(({ bus }) => !moved.has(bus)),
      ...point.buses.map(({ bus, pKw, qKvar, genKw, genKvar }) => ({ bus, pKw, qKvar, genKw, genKvar })),
    ],
  };
}
