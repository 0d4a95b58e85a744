import type { Placement } from '../core/model/devices';
import type { BindingLimit, ScenarioSummary } from '../core/powerflow/report';
import { fixed } from '../words/numbers';
import { table } from './layout';

/** Each kind of limit, its unit, and the easing that its price is quoted for. */
const LIMITS: Record<BindingLimit['kind'], readonly [name: string, unit: string, easing: number]> = {
  vmin: ['lowest voltage', 'pu', 0.001],
  vmax: ['highest voltage', 'pu', 0.001],
  current: ['rating', 'A', 1],
  pmin: ['least P', 'kW', 100],
  pmax: ['most P', 'kW', 100],
  qmin: ['least Q', 'kvar', 100],
  qmax: ['most Q', 'kvar', 100],
};

export function placementList(placements: readonly Placement[]): string {
  const sizeOf = (each: Placement): string =>
    each.kind === 'capacitor' ? `${each.kvar} kvar` : `${each.kw} kW`;
  return placements.map((each) => `${each.kind} of ${sizeOf(each)} at bus ${each.bus}`).join('; ') || 'none';
}

export function dispatchBlocks(scenarios: readonly ScenarioSummary[]): string[][] {
  const dispatched = scenarios.flatMap(({ name, dispatch = [] }) =>
    dispatch.map(({ bus, qKvar }) => [name, bus, fixed(qKvar, 2)]),
  );
  const bound = scenarios.flatMap(({ name, binding = [] }) =>
    binding.map(({ kind, bus, branch, limit, priceKw }) => {
      const [what, unit, easing] = LIMITS[kind];
      const place = bus === undefined ? `branch ${branch}` : `bus ${bus}`;
      return [
        name,
        `${what} at ${place}, ${limit} ${unit}`,
        `${fixed(priceKw * easing, 3)} kW for ${easing} ${unit}`,
      ];
    }),
  );
  return [
    dispatched.length > 0
      ? table(['left', 'left', 'right'], [['Scenario', 'Bus', 'Dispatch (kvar)'], ...dispatched])
      : [],
    bound.length > 0
      ? table(['left', 'left', 'left'], [['Scenario', 'Binding limit', 'Easing it saves'], ...bound])
      : [],
  ];
}
