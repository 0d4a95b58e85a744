import type { Case, LonLat } from '../../model/case';
import { distanceKm, lonLatOf } from '../../model/geography';
import type { Note } from '../../model/notes';

/** Further from its middle than any part of a distribution network. */
const FAR_KM = 500;

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Buses and paths that lie far from the rest, and would lie among them with longitude and latitude exchanged. */
export function swappedNotes({ buses, branches }: Case): Note[] {
  const points = buses.map(lonLatOf).filter((point) => point !== undefined);
  if (points.length < 3) return [];
  const middle: LonLat = [median(points.map(([lon]) => lon)), median(points.map(([, lat]) => lat))];
  const isSwapped = (point?: LonLat): boolean =>
    point !== undefined &&
    distanceKm(point, middle) > FAR_KM &&
    distanceKm([point[1], point[0]], middle) < FAR_KM / 5;
  const lists = [
    ['bus', buses.filter((bus) => isSwapped(lonLatOf(bus)))],
    ['branch', branches.filter(({ path }) => path?.some(isSwapped))],
  ] as const;
  return lists
    .filter(([, items]) => items.length > 0)
    .map(([entity, items]) => ({
      kind: 'assumed',
      code: 'seems-swapped',
      entity,
      ids: items.map(({ id }) => id),
    }));
}
