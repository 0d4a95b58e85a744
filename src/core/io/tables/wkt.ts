/** A branch's path as a table holds it: a LINESTRING in well-known text, from bus to bus, as a GIS expects. */
import type { Branch, Bus, LonLat } from '../../model/case';
import { lonLatOf } from '../../model/geography';
import { readNumber } from './cells';

const LINESTRING = /^(?:SRID=4326;\s*)?(MULTI)?LINESTRING\s*(?:ZM?\s*|M\s*)?(?:EMPTY|\((.*)\))$/is;

/** Heights are passed over. A GIS often gives a single line as a MULTILINESTRING of one part. */
export function readWkt(cell: string): LonLat[] | undefined {
  const match = LINESTRING.exec(cell);
  if (!match) return undefined;
  const [, multi, body] = match;
  if (body === undefined) return [];
  const points: LonLat[] = [];
  for (const point of (multi ? body.trim().replace(/^\((.*)\)$/s, '$1') : body).split(',')) {
    const numbers = point.trim().split(/\s+/).map(readNumber);
    const [lon, lat] = numbers;
    if (lon === undefined || lat === undefined || numbers.length > 4 || numbers.includes(undefined))
      return undefined;
    points.push([lon, lat]);
  }
  return points;
}

export function writeWkt({ path }: Branch, from?: Bus, to?: Bus): string | undefined {
  if (!path?.length) return undefined;
  const points = [lonLatOf(from), ...path, lonLatOf(to)].filter((point) => point !== undefined);
  return `LINESTRING (${points.map((point) => point.join(' ')).join(', ')})`;
}
