import type { Branch } from '../../model/case';

/** Each of a branch's ratings as a power at nominal voltage. */
export function ratingsKva(
  { from, to, maxA, maxFromA, maxKva }: Branch,
  kvOf: (id: string) => number,
): number[] {
  const kva = (amperes: number | undefined, bus: string): number | undefined =>
    amperes && Math.sqrt(3) * kvOf(bus) * amperes;
  return [kva(maxA, to), kva(maxFromA, from), maxKva].filter((rating) => rating !== undefined);
}
