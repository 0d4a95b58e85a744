import { scenarioPowers } from '../../model/case';
import type { Case, Scenario } from '../../model/case';

/**
 * Two scenarios made from one. The loaded buses are split into halves, in the case's order. In the first scenario
 * the first half draws `share` more and the second as much less, and in the other it is the other way round.
 */
export function shiftedScenarios(source: Case, name: string, share: number): Scenario[] {
  const buses = scenarioPowers(source, name).map((power, i) =>
    Object.assign(power, { bus: source.buses[i].id }),
  );
  const loaded = buses.filter(({ pKw, qKvar }) => pKw !== 0 || qKvar !== 0);
  const firstHalf = new Set(loaded.slice(0, Math.ceil(loaded.length / 2)));
  const shifted = (letter: string, shift: number): Scenario => ({
    name: `${name} ${letter}`,
    changes: buses.map((each) => {
      const factor = firstHalf.has(each) ? 1 + shift : 1 - shift;
      return Object.assign({}, each, { pKw: each.pKw * factor, qKvar: each.qKvar * factor });
    }),
  });
  return [shifted('A', share), shifted('B', -share)];
}

/** The case with those scenarios, in place of any of the same names. */
export function withScenarios(source: Case, made: readonly Scenario[]): Case {
  const kept = source.scenarios.filter(({ name }) => !made.some((each) => each.name === name));
  return made.length > 0 ? { ...source, scenarios: [...kept, ...made] } : source;
}
