import { BUS_DEFAULTS } from '../../../model/case';
import type { Bus } from '../../../model/case';
import type { Circuit } from '../../../model/circuit';
import type { Writable } from '../classes/load';
import type { HeldVoltage } from './bases';

const METRES_PER_DEGREE = 111_320;

export interface BusPlaces {
  readonly positions: ReadonlyMap<string, readonly [x: number, y: number]>;
  readonly onGlobe: boolean;
}

export function busesOf(
  circuit: Circuit,
  bases: ReadonlyMap<string, number>,
  held: ReadonlyMap<string, HeldVoltage>,
  places: BusPlaces,
): Bus[] {
  const buses = new Map<string, Writable<Bus>>();
  for (const [id, kv] of bases) buses.set(id, { id, kv, ...BUS_DEFAULTS });
  const change = (id: string, how: (bus: Writable<Bus>) => void): void => {
    const bus = buses.get(id);
    if (bus) how(bus);
  };
  for (const { id, terminal } of circuit.sources) {
    const { pu = 1, angleDeg = 0 } = held.get(id) ?? {};
    change(terminal.bus, (bus) =>
      Object.assign(bus, { source: true, vPu: pu }, angleDeg !== 0 && { angleDeg }),
    );
  }
  for (const { terminal, kw, kvar } of circuit.loads)
    change(terminal.bus, (bus) => ([bus.pKw, bus.qKvar] = [bus.pKw + kw, bus.qKvar + kvar]));
  for (const { terminal, kw, kvar } of circuit.generators)
    change(terminal.bus, (bus) => ([bus.genKw, bus.genKvar] = [bus.genKw + kw, bus.genKvar + kvar]));
  for (const [id, place] of drawn(places, buses)) change(id, (bus) => Object.assign(bus, place));
  return [...buses.values()];
}

/**
 * With y downwards. Degrees are kept, and also projected to metres. Files often give 0, 0 for a bus whose place is not
 * known.
 */
function drawn(
  { positions, onGlobe }: BusPlaces,
  buses: ReadonlyMap<string, Bus>,
): [string, Pick<Bus, 'x' | 'y' | 'lon' | 'lat'>][] {
  const all = [...positions].filter(([id]) => buses.has(id));
  const away = all.filter(([, [x, y]]) => x !== 0 || y !== 0);
  const extent = (axis: 0 | 1): number[] =>
    [Math.min, Math.max].map((pick) =>
      away.reduce((most, [, at]) => pick(most, at[axis]), away[0]?.[1][axis] ?? 0),
    );
  const [[west, east], [south, north]] = [extent(0), extent(1)];
  const span = Math.max(east - west, north - south);
  const isRemote = Math.hypot(west, south) > 5 * span && away.length > 2;
  const kept = isRemote || all.length - away.length > 2 ? away : all;
  const inDegrees = onGlobe || (isRemote && span < 3 && Math.abs(west) <= 180 && Math.abs(south) <= 85);
  if (!inDegrees) return kept.map(([id, [x, y]]) => [id, { x: x + 0, y: 0 - y }]);
  const shrink = Math.cos(((south + north) * Math.PI) / 360);
  const metres = (degrees: number): number => Math.round(100 * METRES_PER_DEGREE * degrees) / 100 + 0;
  const onEarth = Math.max(-west, east) <= 180 && Math.max(-south, north) <= 90;
  return kept.map(([id, [lon, lat]]) => [
    id,
    {
      x: metres((lon - west) * shrink),
      y: metres(north - lat),
      ...(onEarth && (lon !== 0 || lat !== 0) && { lon, lat }),
    },
  ]);
}
