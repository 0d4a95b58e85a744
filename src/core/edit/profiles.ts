/** Makes the edits of a case's profiles, and of what its buses follow. */
import type { Bus, Case } from '../model/case';
import { MOST_SHAPES, PROFILE_FIELDS } from '../model/profiles';
import type { Profiles, ProfileShape } from '../model/profiles';
import type { ProfileEdit } from './edit';

export type ProfileField = (typeof PROFILE_FIELDS)[number];

/** The buses with another name, or none, for each shape that they follow. Those that do not change stay the same objects. */
function refollowed(
  buses: readonly Bus[],
  nameFor: (name: string | undefined, field: ProfileField, bus: Bus) => string | undefined,
): readonly Bus[] {
  const next = buses.map((bus) =>
    PROFILE_FIELDS.reduce<Bus>((kept, field) => {
      const { [field]: before, ...rest } = kept;
      const after = nameFor(before, field, bus);
      return after === before ? kept : after === undefined ? rest : { ...rest, [field]: after };
    }, bus),
  );
  return next.every((bus, i) => bus === buses[i]) ? buses : next;
}

/** A bus goes on following a name that is still there, and is otherwise constant. */
export function replaceProfiles({ buses }: Case, profiles: Profiles | undefined): ProfileEdit {
  const names = new Set<string | undefined>(profiles?.shapes.map(({ name }) => name));
  return {
    type: 'set-profiles',
    profiles,
    buses: refollowed(buses, (name) => (names.has(name) ? name : undefined)),
  };
}

function joinedShapes(own: Profiles, added: Profiles): ProfileShape[] {
  return [...new Map([...own.shapes, ...added.shapes].map((shape) => [shape.name, shape])).values()];
}

/** Whether shapes can stand beside a case's own: they are over the same steps, or as many with no dates of their own. */
export function canAddShapes({ profiles: own }: Case, added: Profiles): boolean {
  if (own?.shapes[0].factors.length !== added.shapes[0].factors.length) return false;
  const hoursAt = ({ hours }: Profiles, k: number): number => (typeof hours === 'number' ? hours : hours[k]);
  const isBare = !added.minutes && added.hours === 1;
  const isSameStep = (_: number, k: number): boolean =>
    hoursAt(own, k) === hoursAt(added, k) &&
    (!own.minutes || !added.minutes || own.minutes[k] === added.minutes[k]);
  return (
    (isBare || own.shapes[0].factors.every(isSameStep)) && joinedShapes(own, added).length <= MOST_SHAPES
  );
}

/** Each takes the place of a shape of its name. `canAddShapes` must hold, unless the case has none. */
export function addShapes(source: Case, added: Profiles): ProfileEdit {
  const own = source.profiles ?? added;
  const minutes = own.minutes ?? added.minutes;
  return replaceProfiles(source, { ...own, ...(minutes && { minutes }), shapes: joinedShapes(own, added) });
}

export function deleteShape(source: Case, name: string): ProfileEdit {
  const { profiles } = source;
  const shapes = profiles?.shapes.filter((shape) => shape.name !== name) ?? [];
  return replaceProfiles(source, profiles && shapes.length > 0 ? { ...profiles, shapes } : undefined);
}

/** A table of profiles keeps these headings for its steps. */
const STEP_HEADINGS = new Set(['time', 'hours']);

export function shapeNameProblem({ profiles }: Case, name: string): 'empty' | 'taken' | 'reserved' | null {
  const wanted = name.trim();
  if (wanted === '') return 'empty';
  if (profiles?.shapes.some((shape) => shape.name === wanted)) return 'taken';
  return STEP_HEADINGS.has(wanted.toLowerCase()) ? 'reserved' : null;
}

export function renameShape(source: Case, from: string, to: string): ProfileEdit {
  const { profiles, buses } = source;
  if (!profiles || shapeNameProblem(source, to)) return replaceProfiles(source, profiles);
  const name = to.trim();
  const shapes = profiles.shapes.map((shape) => (shape.name === from ? { ...shape, name } : shape));
  return {
    type: 'set-profiles',
    profiles: { ...profiles, shapes },
    buses: refollowed(buses, (before) => (before === from ? name : before)),
  };
}

/** The buses that have, in some scenario, the power that a field scales. */
function poweredBuses({ buses, scenarios }: Case, field: ProfileField): Set<string> {
  const powers = (
    { loadProfile: ['pKw', 'qKvar'], qProfile: ['qKvar'], genProfile: ['genKw', 'genKvar'] } as const
  )[field];
  return new Set([
    ...buses.filter((bus) => powers.some((power) => bus[power])).map(({ id }) => id),
    ...scenarios.flatMap(({ changes }) =>
      changes.filter((change) => powers.some((power) => change[power])).map(({ bus }) => bus),
    ),
  ]);
}

export interface Assignment {
  readonly field: ProfileField;
  /** Without it, the buses follow nothing. */
  readonly name?: string;
  /** With a load's shape: the one that Q follows, if not the same. */
  readonly qName?: string;
  /** By default, all that have such power. */
  readonly buses?: readonly string[];
}

/** An assignment of a shape that the case lacks changes nothing. */
export function assignShape(source: Case, { field, name, qName, buses }: Assignment): ProfileEdit {
  const { profiles } = source;
  if (
    [name, qName].some((each) => each !== undefined && !profiles?.shapes.some((shape) => shape.name === each))
  )
    return replaceProfiles(source, profiles);
  const wanted = new Map([[field, name]]);
  if (field === 'loadProfile') wanted.set('qProfile', qName);
  const reached = buses ? new Set(buses) : name === undefined ? undefined : poweredBuses(source, field);
  return {
    type: 'set-profiles',
    profiles,
    buses: refollowed(source.buses, (before, each, { id }) =>
      wanted.has(each) && (reached?.has(id) ?? true) ? wanted.get(each) : before,
    ),
  };
}

/** The buses that follow a shape in any way. */
export function followersOf({ buses }: Case, name: string): Bus[] {
  return buses.filter((bus) => PROFILE_FIELDS.some((field) => bus[field] === name));
}
