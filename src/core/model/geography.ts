/** Where a case lies on the globe, and how long its branches are. */
import type { Branch, Bus, Case, LonLat } from './case';

/** On a sphere of the Earth's mean radius, which is within 0.6% of the ellipsoid. */
export const KM_PER_DEGREE = 111.195;

const RADIANS = Math.PI / 180;

export function lonLatOf(bus: Bus | undefined): LonLat | undefined {
  return bus?.lon === undefined || bus.lat === undefined ? undefined : [bus.lon, bus.lat];
}

/** Whether any bus has a longitude and a latitude. Others may still lack them. */
export function isLocated({ buses }: Case): boolean {
  return buses.some((bus) => lonLatOf(bus) !== undefined);
}

/** Along the great circle, by the haversine formula. */
export function distanceKm([lonA, latA]: LonLat, [lonB, latB]: LonLat): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const across = Math.cos(latA * RADIANS) * Math.cos(latB * RADIANS) * haversine(lonB - lonA);
  return (2 * KM_PER_DEGREE * Math.asin(Math.min(1, Math.sqrt(haversine(latB - latA) + across)))) / RADIANS;
}

export function courseKm(points: readonly LonLat[]): number {
  return points.slice(1).reduce((sum, point, at) => sum + distanceKm(points[at], point), 0);
}

/** A branch's points from bus to bus, if both are located. */
export function courseOf(branch: Branch, from: Bus | undefined, to: Bus | undefined): LonLat[] | undefined {
  const [start, end] = [lonLatOf(from), lonLatOf(to)];
  return start && end && [start, ...(branch.path ?? []), end];
}

/**
 * Each branch's length: as stated, else as its circuit states it, else measured on the globe. Transformers, and
 * switches without a length of their own, have 0.
 */
export function lengthsKm({ buses, branches, circuit }: Case): (number | undefined)[] {
  const busOf = new Map(buses.map((bus) => [bus.id, bus]));
  const lineOf = new Map(circuit?.lines.map((line) => [line.branch ?? line.id, line]));
  return branches.map((branch) => {
    const [from, to, line] = [busOf.get(branch.from), busOf.get(branch.to), lineOf.get(branch.id)];
    const stated = branch.km ?? line?.km;
    if (stated !== undefined) return stated;
    const isLine = circuit ? line !== undefined : (branch.line ?? (branch.tap === 1 && from?.kv === to?.kv));
    // OpenDSS gives every switch this length.
    const isSwitch = line ? line.length <= 0.001 : branch.rOhm === 0 && branch.xOhm === 0;
    if (!isLine || isSwitch) return 0;
    const course = courseOf(branch, from, to);
    return course && courseKm(course);
  });
}
