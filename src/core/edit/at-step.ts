import { BASE_SCENARIO } from '../model/case';
import type { Case } from '../model/case';
import { stepPowers } from '../model/step-loading';

/** A balanced case in which one scenario has the powers that its profiles give it at a step. */
export function caseAtStep(source: Case, scenario: string, step: number): Case {
  const powers = stepPowers(source, scenario, step);
  if (scenario === BASE_SCENARIO)
    return { ...source, buses: source.buses.map((bus, i) => ({ ...bus, ...powers[i] })) };
  const changes = source.buses.map(({ id }, i) => ({ bus: id, ...powers[i] }));
  return {
    ...source,
    scenarios: source.scenarios.map((one) => (one.name === scenario ? { ...one, changes } : one)),
  };
}
