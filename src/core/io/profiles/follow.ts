/** Gives a case its profiles, and its buses their shapes. */
import type { Bus, Case } from '../../model/case';
import { refuse } from '../../model/faults';
import type { Note } from '../../model/notes';
import { PROFILE_FIELDS } from '../../model/profiles';
import type { Following } from '../common/import-types';
import { wholeId } from '../tables/ids';
import { doubtfulShape, toFactors } from './factors';
import type { ReadShape, ShapeTable } from './table';

const PAIRED = '_pload';

/** The shape for Q that stands beside one for P, as SimBench's `H0-A_qload` does beside `H0-A_pload`. */
export function qShapeOf(shapes: readonly { readonly name: string }[], name: string): string | undefined {
  const twin = name.replace(/_pload$/, '_qload');
  return twin !== name && shapes.some((shape) => shape.name === twin) ? twin : undefined;
}

/** Finds a shape by its name, its header, the stem of a pair, or any of those in another case. */
function finder(shapes: readonly ReadShape[]): (written: string, suffix: string) => string | undefined {
  const exact = new Set(shapes.map(({ name }) => name));
  const loose = new Map<string, string | undefined>();
  for (const { name, header = name } of shapes)
    for (const key of new Set([name, header].map((text) => wholeId(text).toLowerCase())))
      loose.set(key, loose.has(key) ? undefined : name);
  return (written, suffix) => {
    const key = wholeId(written).toLowerCase();
    return exact.has(written) ? written : (loose.get(key) ?? loose.get(key + suffix));
  };
}

const FIELDS = { load: 'loadProfile', q: 'qProfile', gen: 'genProfile' } as const;

function hasPower(bus: Bus, what: keyof typeof FIELDS): boolean {
  return Boolean(what === 'gen' ? bus.genKw || bus.genKvar : bus.pKw || bus.qKvar);
}

function follows(bus: Bus): boolean {
  return PROFILE_FIELDS.some((field) => bus[field] !== undefined);
}

/** Names that are not found stay as written, for the case's check to report. */
function respelt(buses: readonly Bus[], shapes: readonly ReadShape[]): Bus[] {
  const find = finder(shapes);
  return buses.map((bus) => {
    const changes: Partial<Record<(typeof PROFILE_FIELDS)[number], string>> = {};
    for (const field of PROFILE_FIELDS) {
      const written = bus[field];
      if (written !== undefined)
        changes[field] = find(written, field === 'qProfile' ? '_qload' : PAIRED) ?? written;
    }
    const byStem = changes.loadProfile?.endsWith(PAIRED) && !bus.loadProfile?.toLowerCase().endsWith(PAIRED);
    const twin = byStem && qShapeOf(shapes, changes.loadProfile ?? '');
    return { ...bus, ...(twin && { qProfile: twin }), ...changes };
  });
}

/** Those for all buses come first, so that those for some override them. */
function assigned(given: readonly Bus[], shapes: readonly ReadShape[], follow: readonly Following[]): Bus[] {
  const find = finder(shapes);
  const ids = new Set(given.map(({ id }) => id));
  const rank = ({ buses, what }: Following): number => (what === 'q' ? 2 : 0) + (buses ? 1 : 0);
  let all = [...given];
  for (const { shape, what = 'load', buses } of follow.toSorted((a, b) => rank(a) - rank(b))) {
    const place = { field: `${what}_profile` };
    const name =
      find(shape, what === 'q' ? '_qload' : PAIRED) ??
      refuse({ code: 'unknown-shape', name: shape, known: shapes.map((one) => one.name), place });
    const stranger = buses?.find((id) => !ids.has(id));
    if (stranger !== undefined) refuse({ code: 'unknown-id', entity: 'bus', id: stranger, place });
    const chosen = buses && new Set(buses);
    const twin = what === 'load' && qShapeOf(shapes, name);
    all = all.map((bus) => {
      if (!(chosen ? chosen.has(bus.id) : hasPower(bus, what))) return bus;
      const { qProfile: _replaced, ...rest } = bus;
      return { ...(what === 'load' ? rest : bus), [FIELDS[what]]: name, ...(twin && { qProfile: twin }) };
    });
  }
  return all;
}

function pairNotes(before: readonly Bus[], after: readonly Bus[], shapes: readonly ReadShape[]): Note[] {
  const twinOf = ({ loadProfile = '' }: Bus): string | undefined => qShapeOf(shapes, loadProfile);
  const paired = after.filter(
    (bus, at) => bus.qProfile && !before[at].qProfile && bus.qProfile === twinOf(bus),
  );
  const names = [...new Set(paired.flatMap((bus) => bus.qProfile ?? []))];
  const name = after
    .filter((bus) => !bus.qProfile)
    .map(twinOf)
    .find(Boolean);
  const notes: Note[] = [];
  if (names.length > 0) notes.push({ kind: 'assumed', code: 'q-paired', names });
  if (name) notes.push({ kind: 'assumed', code: 'q-unpaired', name, stem: name.slice(0, -PAIRED.length) });
  return notes;
}

/** The case with the table's profiles in place of its own. Without a table, `follow` names its own shapes. */
export function withProfiles(
  source: Case,
  read: ShapeTable | undefined,
  follow: readonly Following[] = [],
): { case: Case; notes: Note[] } {
  if (!read && follow.length === 0) return { case: source, notes: [] };
  if (source.circuit) refuse({ code: 'profiles-with-phases', place: { file: read?.key } });
  const table: ShapeTable = read ?? {
    ...(source.profiles ?? refuse({ code: 'unknown-shape', name: follow[0].shape, known: [] })),
    notes: [],
  };
  const { shapes } = table;
  const notes = [...table.notes];
  let buses = assigned(respelt(source.buses, shapes), shapes, follow);
  if (!buses.some(follows)) {
    const names = new Set(shapes.map(({ name }) => name));
    const ids = buses.map(({ id }) => id).filter((id) => names.has(id));
    buses = buses.map((bus) => {
      const what = hasPower(bus, 'gen') && !hasPower(bus, 'load') ? 'gen' : 'load';
      return names.has(bus.id) ? { ...bus, [FIELDS[what]]: bus.id } : bus;
    });
    notes.push(
      ids.length > 0
        ? { kind: 'assumed', code: 'shapes-by-bus', ids }
        : { kind: 'assumed', code: 'shapes-unfollowed' },
    );
  }
  const doubt = doubtfulShape(table);
  if (doubt) notes.push({ kind: 'assumed', code: 'factors-large', ...doubt });
  if (read && source.profiles) notes.push({ kind: 'left-out', code: 'profiles-replaced' });
  const made = toFactors(table, buses);
  return {
    case: { ...source, buses: made.buses, profiles: made.profiles },
    notes: [...notes, ...pairNotes(source.buses, buses, shapes), ...made.notes],
  };
}
