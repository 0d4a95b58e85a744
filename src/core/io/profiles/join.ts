/** Several tables of profiles as one. */
import { refuse } from '../../model/faults';
import type { Note } from '../../model/notes';
import { MOST_SHAPES } from '../../model/profiles';
import type { ShapeTable } from './table';

function countOf({ shapes }: ShapeTable): number {
  return shapes[0].factors.length;
}

function hoursAt({ hours }: ShapeTable, at: number): number {
  return typeof hours === 'number' ? hours : hours[at];
}

/** A time that comes twice, as at a clock change, meets its like in turn. */
function keysOf(minutes: readonly number[]): string[] {
  const seen = new Map<number, number>();
  return minutes.map((time) => `${time} ${seen.set(time, (seen.get(time) ?? 0) + 1).get(time)}`);
}

/** The table with only these steps, by index. */
function keeping(table: ShapeTable, kept: readonly number[]): ShapeTable {
  const count = countOf(table) - kept.length;
  if (count === 0 && kept.every((at, k) => at === k)) return table;
  const pick = (values: readonly number[]): number[] => kept.map((at) => values[at]);
  const note: Note = { kind: 'left-out', code: 'steps-left-out', count, place: { file: table.key } };
  return {
    ...table,
    shapes: table.shapes.map((shape) => ({ ...shape, factors: pick(shape.factors) })),
    hours: typeof table.hours === 'number' ? table.hours : pick(table.hours),
    minutes: table.minutes && pick(table.minutes),
    notes: count > 0 ? [...table.notes, note] : table.notes,
  };
}

/** Both tables on the times that they share. Without dates, they must have the same number of steps. */
function aligned(one: ShapeTable, other: ShapeTable): ShapeTable[] {
  const about = { other: one.key ?? '', place: { file: other.key } };
  if (!one.minutes || !other.minutes) {
    if (countOf(one) === countOf(other)) return [one, other];
    refuse({ code: 'steps-differ', count: countOf(other), otherCount: countOf(one), ...about });
  }
  const places = new Map(keysOf(other.minutes).map((key, at) => [key, at]));
  const matches = keysOf(one.minutes).map((key) => places.get(key));
  const shared = [...matches.keys()].filter((at) => matches[at] !== undefined);
  if (shared.length === 0) refuse({ code: 'times-apart', ...about });
  return [
    keeping(one, shared),
    keeping(
      other,
      matches.filter((at) => at !== undefined),
    ),
  ];
}

function joinTwo(first: ShapeTable, second: ShapeTable): ShapeTable {
  const place = { file: second.key };
  const checkHours = (one: ShapeTable, other: ShapeTable, count: number): void => {
    for (let at = 0; at < count && !one.untimed && !other.untimed; at++) {
      const [hours, otherHours] = [hoursAt(other, at), hoursAt(one, at)];
      if (Math.abs(hours - otherHours) > 1e-6)
        refuse({ code: 'hours-differ', other: one.key ?? '', hours, otherHours, place });
    }
  };
  if (typeof first.hours === 'number' && typeof second.hours === 'number') checkHours(first, second, 1);
  const [one, other] = aligned(first, second);
  checkHours(one, other, countOf(one));
  const names = new Set(one.shapes.map(({ name }) => name));
  const twice = other.shapes.find(({ name }) => names.has(name));
  if (twice) refuse({ code: 'repeated-id', entity: 'shape', id: twice.name, place });
  const shapes = [...one.shapes, ...other.shapes];
  if (shapes.length > MOST_SHAPES) refuse({ code: 'too-large', what: 'shapes', limit: MOST_SHAPES, place });
  return {
    key: one.key,
    shapes,
    hours: one.untimed ? other.hours : one.hours,
    minutes: one.minutes ?? other.minutes,
    untimed: one.untimed && other.untimed,
    notes: [...one.notes, ...other.notes],
  };
}

/** At least one table. Its notes start with what was read in all. */
export function joinTables(tables: readonly ShapeTable[]): ShapeTable {
  const joined = tables.reduce(joinTwo);
  const { shapes, minutes, untimed } = joined;
  const steps = countOf(joined);
  const read: Note = {
    kind: 'read',
    code: 'profiles-read',
    names: shapes.map(({ name }) => name),
    steps,
    hours: shapes[0].factors.reduce((sum, _, at) => sum + hoursAt(joined, at), 0),
    first: minutes?.[0],
    last: minutes?.[steps - 1],
  };
  const assumed: Note[] = untimed ? [{ kind: 'assumed', code: 'hour-assumed' }] : [];
  return { ...joined, notes: [read, ...assumed, ...joined.notes] };
}
