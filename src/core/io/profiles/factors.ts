/** From shapes as they were read to the factors that a case holds. */
import type { Bus } from '../../model/case';
import type { Note } from '../../model/notes';
import type { Profiles, ProfileShape } from '../../model/profiles';
import { peakOf, scaled } from './table';
import type { ReadShape, ShapeTable } from './table';

/** No load is this many times its own value, so larger numbers are likely percent or kW. */
const LARGEST_FACTOR = 10;

export function isLarge(factors: readonly number[]): boolean {
  return peakOf(factors) > LARGEST_FACTOR;
}

/** The first shape that was taken for factors and does not look like them. */
export function doubtfulShape({ shapes }: ShapeTable): { name: string; peak: number } | undefined {
  const shape = shapes.find(({ assumed, factors }) => assumed && isLarge(factors));
  return shape && { name: shape.name, peak: Number(peakOf(shape.factors).toPrecision(6)) };
}

const POWERS = [
  ['loadProfile', 'pKw'],
  ['genProfile', 'genKw'],
  ['qProfile', 'qKvar'],
] as const;

/**
 * The buses that follow a shape in kW draw those kW between them, in proportion to their own powers. Where they have
 * none, each is given an equal share of the peak. Any other shape in kW is scaled to a peak of 1.
 */
export function toFactors(
  table: ShapeTable,
  given: readonly Bus[],
): { profiles: Profiles; buses: readonly Bus[]; notes: Note[] } {
  const buses = [...given];
  const [shared, peaked, filled]: string[][] = [[], [], []];

  function divisorOf({ name, factors, power }: ReadShape): number {
    const peak = peakOf(factors) || 1;
    const [field, own] = POWERS.find(([one]) => buses.some((bus) => bus[one] === name)) ?? [];
    (field && power === 'kw' ? shared : peaked).push(name);
    if (!field || !own || power === 'peak') return peak;
    const followers = [...buses.keys()].filter((at) => buses[at][field] === name);
    const sum = followers.reduce((total, at) => total + buses[at][own], 0);
    if (sum !== 0) return sum;
    for (const at of followers) {
      buses[at] = { ...buses[at], [own]: peak / followers.length };
      filled.push(buses[at].id);
    }
    return peak;
  }

  const shapes = table.shapes.map((shape): ProfileShape => {
    const { name, factors, power } = shape;
    if (!power) return { name, factors };
    const divisor = divisorOf(shape);
    return { name, factors: scaled(factors, () => 1 / divisor) };
  });
  const notes: Note[] = [];
  if (shared.length > 0) notes.push({ kind: 'assumed', code: 'power-shared', names: shared });
  if (filled.length > 0) notes.push({ kind: 'assumed', code: 'power-given', ids: filled });
  if (peaked.length > 0) notes.push({ kind: 'assumed', code: 'peak-scaled', names: peaked });
  const { hours, minutes } = table;
  return { profiles: { shapes, hours, ...(minutes && { minutes }) }, buses, notes };
}
