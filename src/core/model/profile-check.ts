import type { Case } from './case';
import type { Fault, Place } from './faults';
import { MOST_SHAPES, MOST_STEPS, PROFILE_FIELDS } from './profiles';
import type { Profiles } from './profiles';

/** Profiles may hold millions of numbers, and outlast most edits. */
const sound = new WeakSet<Profiles>();

function seriesFaults(values: readonly number[], steps: number, place: Place, least = -Infinity): Fault[] {
  if (values.length !== steps) return [{ code: 'wrong-count', expected: steps, found: values.length, place }];
  const at = values.findIndex((value) => !(Number.isFinite(value) && value > least));
  if (at < 0) return [];
  const expected = Number.isFinite(values[at]) ? 'positive' : 'number';
  const field = `${place.field}[${at}]`;
  return [{ code: 'bad-value', value: String(values[at]), expected, place: { ...place, field } }];
}

export function checkProfiles(profiles: Profiles, file?: string): Fault[] {
  if (sound.has(profiles)) return [];
  const at = (field: string): Place => ({ file, field: `profiles.${field}` });
  const { shapes, hours, minutes } = profiles;
  const steps = shapes[0]?.factors.length;
  const place = at('shapes');
  if (!steps) return [{ code: 'missing-value', place }];
  if (shapes.length > MOST_SHAPES) return [{ code: 'too-large', what: 'shapes', limit: MOST_SHAPES, place }];
  if (steps > MOST_STEPS) return [{ code: 'too-large', what: 'steps', limit: MOST_STEPS, place }];
  const names = shapes.map(({ name }) => name);
  const faults = [
    ...shapes.flatMap(({ name, factors }, k): Fault[] => {
      const named = at(`shapes[${k}].name`);
      if (name.trim() === '') return [{ code: 'missing-value', place: named }];
      if (names.indexOf(name) < k) return [{ code: 'repeated-id', entity: 'shape', id: name, place: named }];
      return seriesFaults(factors, steps, at(`shapes[${k}].factors`));
    }),
    ...seriesFaults([hours].flat(), typeof hours === 'number' ? 1 : steps, at('hours'), 0),
    ...(minutes ? seriesFaults(minutes, steps, at('times')) : []),
  ];
  if (faults.length === 0) sound.add(profiles);
  return faults;
}

/** Each shape that buses name and the case lacks, at the first bus that names it. */
export function unknownShapes(
  { buses, profiles }: Case,
  at: (index: number, field: string) => Place,
): Fault[] {
  const known = new Set(profiles?.shapes.map(({ name }) => name));
  return buses.flatMap((bus, index) =>
    PROFILE_FIELDS.flatMap((field): Fault[] => {
      const id = bus[field];
      if (id === undefined || known.has(id)) return [];
      known.add(id);
      return [{ code: 'unknown-id', entity: 'shape', id, place: at(index, field) }];
    }),
  );
}
