import type { Bus, LonLat } from '../../model/case';
import { distanceKm, lonLatOf } from '../../model/geography';

/** An end this close to its bus is that bus, rounded otherwise. */
const SAME_KM = 1e-4;

/** A branch's `path` from a line as a map has it: drawn from either end, with or without its buses' own points. */
export function pathBetween(line: readonly LonLat[], from?: Bus, to?: Bus): { path?: LonLat[] } {
  const [start, end] = [lonLatOf(from), lonLatOf(to)];
  const gap = (bus?: LonLat, point?: LonLat): number => (bus && point ? distanceKm(bus, point) : 0);
  const [first, last] = [line.at(0), line.at(-1)];
  const backwards = gap(start, last) + gap(end, first) < gap(start, first) + gap(end, last);
  const path = backwards ? line.toReversed() : [...line];
  if (start && gap(start, path.at(0)) < SAME_KM) path.shift();
  if (end && gap(end, path.at(-1)) < SAME_KM) path.pop();
  return path.length > 0 ? { path } : {};
}
