/** What stands at the buses of a balanced case, as OpenDSS elements. */
import type { Bus, BusPower } from '../../../model/case';
import { FREQUENCY_HZ, negligibleOhm } from './branches';
import type { ModelContext } from './branches';
import { CONSTANT } from './shapes';
import type { YearlyShapes } from './shapes';
import { command } from './text';

/** Outside its range OpenDSS turns a constant power into an impedance. No voltage is outside this one. */
const ANY_VOLTAGE = { vminpu: 0, vmaxpu: 100 };

const POWER_CLASSES = [
  { name: 'load', p: 'pKw', q: 'qKvar', range: { ...ANY_VOLTAGE, vlowpu: 0 } },
  { name: 'generator', p: 'genKw', q: 'genKvar', range: ANY_VOLTAGE },
] as const;

export function sourceCommand(head: string, bus: Bus, { buses, baseKva }: ModelContext): string {
  const x = negligibleOhm(bus.kv, baseKva);
  return command(head, {
    bus1: buses.of(bus.id),
    basekv: bus.kv,
    pu: bus.vPu,
    angle: bus.angleDeg ?? 0,
    frequency: FREQUENCY_HZ,
    r1: 0,
    x1: x,
    r0: 0,
    x0: x,
  });
}

/** `steps` are the bus's powers in each scenario. They become a shape in kW and kvar, since the base may be 0. */
export function powerCommands(
  bus: Bus,
  steps: readonly BusPower[],
  { buses }: ModelContext,
  shapes?: YearlyShapes,
): string[] {
  const bus1 = buses.of(bus.id);
  return POWER_CLASSES.flatMap(({ name, p, q, range }) => {
    const varies = steps.some((step) => step[p] !== bus[p] || step[q] !== bus[q]);
    if (!varies && !bus[p] && !bus[q]) return [];
    const daily = varies ? `${name}_${bus1}` : undefined;
    const [mult, qmult] = [p, q].map((field) => steps.map((step) => step[field]));
    const shape = { npts: steps.length, interval: 1, mult, qmult, useactual: 'yes' };
    // Without a yearly shape, a yearly solution would follow the daily one.
    const yearly = shapes && (shapes.nameOf(bus, name) ?? (daily && CONSTANT));
    // Such a shape resets the power, so that comes after it.
    const own = { phases: 3, bus1, kv: bus.kv, daily, yearly, kw: bus[p], kvar: bus[q], model: 1, ...range };
    return [
      ...(varies ? [command(`new loadshape.${daily}`, shape)] : []),
      command(`new ${name}.${bus1}`, own),
    ];
  });
}

/** A shunt's conductance counts as load, and so is one of constant impedance. */
export function shuntCommands({ id, kv, shuntKvar, shuntKw }: Bus, { buses }: ModelContext): string[] {
  const bus1 = buses.of(id);
  const at = { phases: 3, bus1, kv };
  const commands: string[] = [];
  if (shuntKvar !== 0)
    commands.push(
      command(`new ${shuntKvar > 0 ? 'capacitor' : 'reactor'}.${bus1}`, { ...at, kvar: Math.abs(shuntKvar) }),
    );
  if (shuntKw !== 0)
    commands.push(
      command(`new load.${buses.fresh(`${bus1}_shunt`)}`, { ...at, kw: shuntKw, kvar: 0, model: 2 }),
    );
  return commands;
}
