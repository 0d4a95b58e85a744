import type { Placement } from '../../core/model/devices';
import type { BindingLimit, ScenarioSummary } from '../../core/evaluation/limits/report';
import { fixed } from '../../words/common/numbers';
import { table } from '../terminal/layout';

const LIMITS: Record<BindingLimit['kind'], readonly [name: string, unit: string]> = {
  vmin: ['lowest V', 'pu'],
  vmax: ['highest V', 'pu'],
  current: ['current', 'A'],
  pmin: ['least P', 'kW'],
  pmax: ['most P', 'kW'],
  qmin: ['least Q', 'kvar'],
  qmax: ['most Q', 'kvar'],
};

export function describePlacements(placements?: readonly Placement[]): string | undefined {
  if (!placements) return undefined;
  const each = placements.map(
    (device) =>
      `${device.kind} of ${device.kind === 'capacitor' ? `${device.kvar} kvar` : `${device.kw} kW`} at bus ${device.bus}`,
  );
  return each.join('; ') || 'nothing';
}

export function dispatchBlock(scenarios: readonly ScenarioSummary[]): string[] {
  const rows = scenarios.flatMap(({ name, dispatch = [] }) =>
    dispatch.map(({ bus, qKvar }) => [name, bus, fixed(qKvar, 2)]),
  );
  if (rows.length === 0) return [];
  return [
    'Reactive dispatch:',
    ...table(['left', 'left', 'right'], [['Scenario', 'Bus', 'Q (kvar)'], ...rows]),
  ];
}

export function bindingBlock(scenarios: readonly ScenarioSummary[]): string[] {
  const rows = scenarios.flatMap(({ name, binding = [] }) =>
    binding.map(({ kind, bus, branch, limit, priceKw }) => {
      const [what, unit] = LIMITS[kind];
      const where = branch === undefined ? `bus ${bus}` : `branch ${branch}`;
      return [
        name,
        where,
        `${what} ${fixed(limit, unit === 'pu' ? 5 : 2)} ${unit}`,
        `${fixed(priceKw, 5)} kW/${unit}`,
      ];
    }),
  );
  if (rows.length === 0) return [];
  return [
    'Limits that bind, and the loss that easing each would save at the margin:',
    ...table(['left', 'left', 'left', 'right'], [['Scenario', 'At', 'Limit', 'Price'], ...rows]),
  ];
}
