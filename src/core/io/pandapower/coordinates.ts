import type { Branch, Bus, LonLat } from '../../model/case';
import { pathBetween } from '../common/paths';
import { decoded, isFields, rowsOf } from './frames';
import type { FrameRow } from './frames';
import type { Net } from './network';

const METRES_PER_DEGREE = 111_195;
/** A feeder on the globe spans less; a schematic's small numbers span more. */
const WIDEST_DEGREES = 2;
/** A small schematic lies about 0, 0, and a feeder at least this many of its own widths from there. */
const LEAST_WIDTHS = 3;

interface BusPosition {
  readonly id: string;
  readonly x: number;
  readonly y: number;
}

/** Places the buses, from version 3's GeoJSON points or version 2's table. */
export function readCoordinates(buses: readonly FrameRow[], { fields, draft, seen }: Net): void {
  seen.add('bus_geodata');
  const spots = [
    ...rowsOf(fields, 'bus_geodata', draft).flatMap((row) => spotOf(row, [row.cell('x'), row.cell('y')])),
    ...buses.flatMap((row) => {
      const point = decoded(row.cell('geo'));
      return spotOf(row, isFields(point) ? point['coordinates'] : undefined);
    }),
  ];
  if (spots.length === 0) return;
  const [west, east] = extent(spots.map(({ x }) => x));
  const [south, north] = extent(spots.map(({ y }) => y));
  const span = Math.max(east - west, north - south);
  const isRemote = Math.hypot(west + east, south + north) / 2 > LEAST_WIDTHS * span;
  const onGlobe =
    span > 0 &&
    span < WIDEST_DEGREES &&
    isRemote &&
    Math.max(-west, east) <= 180 &&
    Math.max(-south, north) < 90;
  const shrink = Math.cos(((south + north) / 2) * (Math.PI / 180));
  const metres = (degrees: number): number => Math.round(100 * METRES_PER_DEGREE * degrees) / 100;
  for (const { id, x, y } of spots) {
    draft.change(id, () =>
      onGlobe ? { x: metres((x - west) * shrink), y: metres(north - y), lon: x, lat: y } : { x, y: 0 - y },
    );
  }
  if (onGlobe) draft.note({ code: 'coordinates-projected' });
}

/** The lines' paths, from version 3's GeoJSON or version 2's table. They are kept only on the globe. */
export function pathReader({
  fields,
  draft,
  seen,
}: Net): (row: FrameRow, from: Bus, to: Bus) => Pick<Branch, 'path'> {
  seen.add('line_geodata');
  const listed = new Map(rowsOf(fields, 'line_geodata', draft).map((row) => [row.index, row.cell('coords')]));
  return (row, from, to) => {
    if (from.lon === undefined && to.lon === undefined) return {};
    const line = decoded(row.cell('geo'));
    const points = isFields(line) ? line['coordinates'] : decoded(listed.get(row.index));
    if (!Array.isArray(points)) return {};
    const near = points.flatMap((pair) => spotOf(row, pair)).map(({ x, y }): LonLat => [x, y]);
    const { lon = 0, lat = 0 } = from.lon === undefined ? to : from;
    const fits = ([x, y]: LonLat): boolean =>
      Math.hypot(x - lon, y - lat) < WIDEST_DEGREES && Math.abs(x) <= 180 && Math.abs(y) <= 90;
    return near.every(fits) ? pathBetween(near, from, to) : {};
  };
}

function spotOf({ index }: FrameRow, pair: unknown): BusPosition[] {
  const [x, y]: unknown[] = Array.isArray(pair) ? pair : [];
  return typeof x === 'number' && typeof y === 'number' ? [{ id: index, x, y }] : [];
}

function extent(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
