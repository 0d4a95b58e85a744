/** A balanced case's profiles as yearly LoadShapes. */
import type { Bus, Case } from '../../../model/case';
import { command, Names } from './text';

export const CONSTANT = 'constant';

export interface YearlyShapes {
  readonly commands: readonly string[];
  /** The name of the shape that a bus's load or generator follows, if any. */
  readonly nameOf: (bus: Bus, element: 'load' | 'generator') => string | undefined;
}

/** A LoadShape holds both P and Q, so there is one for each pair that is followed. None where steps differ in length. */
export function yearlyShapes({ buses, profiles, scenarios }: Case): YearlyShapes | undefined {
  if (typeof profiles?.hours !== 'number') return undefined;
  const { shapes, hours: interval } = profiles;
  const factors = new Map<string | undefined, readonly number[]>(
    shapes.map((shape) => [shape.name, shape.factors]),
  );
  const [names, made, commands] = [new Names([]), new Map<string, string>(), [] as string[]];

  function nameOf(bus: Bus, element: 'load' | 'generator'): string | undefined {
    const p = element === 'load' ? bus.loadProfile : bus.genProfile;
    const q = element === 'load' && bus.qProfile !== p ? bus.qProfile : undefined;
    if ((p ?? q) === undefined) return undefined;
    const key = JSON.stringify([p, q]);
    if (made.has(key)) return made.get(key);
    const name = names.fresh(`year_${p ?? q}`);
    const mult = factors.get(p) ?? shapes[0].factors.map(() => 1);
    commands.push(
      command(`new loadshape.${name}`, { npts: mult.length, interval, mult, qmult: factors.get(q) }),
    );
    made.set(key, name);
    return name;
  }

  for (const bus of buses) for (const element of ['load', 'generator'] as const) nameOf(bus, element);
  if (scenarios.length > 0)
    commands.push(command(`new loadshape.${CONSTANT}`, { npts: 1, interval, mult: [1] }));
  return { commands, nameOf };
}
