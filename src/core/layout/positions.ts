/** What a case's own x and y are good for. */
import type { Case } from '../model/case';
import { isAligned } from './geometry';
import type { Point } from './geometry';

export type PositionKind = 'none' | 'schematic' | 'map';

export function givenPoints({ buses }: Case): (Point | undefined)[] {
  return buses.map(({ x, y }) => (x === undefined || y === undefined ? undefined : { x, y }));
}

export function positionKindOf(source: Case): PositionKind {
  const points = givenPoints(source);
  const pointAt = new Map(source.buses.map(({ id }, i) => [id, points[i]]));
  const legs = source.branches.flatMap(({ from, to }) => {
    const [a, b] = [pointAt.get(from), pointAt.get(to)];
    return a && b ? [isAligned(a, b)] : [];
  });
  if (legs.length === 0) return 'none';
  return 3 * legs.filter(Boolean).length < legs.length ? 'map' : 'schematic';
}
