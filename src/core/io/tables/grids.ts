import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../model/case';
import type { Branch, Case } from '../../model/case';
import type { Note } from '../../model/notes';
import { BRANCH_ROW_COLUMNS, BUS_COLUMNS, SCENARIO_COLUMNS } from './columns';
import type { TableColumn } from './columns';
import type { TableRole } from '../common/import-types';
import { writeWkt } from './wkt';

type GridValue = string | number | boolean | undefined;
type GridValues = Readonly<Record<string, GridValue>>;

/** A table to be written, header first. */
export interface Grid {
  readonly role: TableRole | 'profiles';
  readonly rows: readonly (readonly (string | number | null)[])[];
}

/** Written even where every row has the default, since they are the first that a user edits. */
const USUAL = new Set(['pKw', 'qKvar', 'source', 'closed', 'switchable']);

function gridOf(
  role: TableRole,
  items: readonly GridValues[],
  columns: Readonly<Record<string, TableColumn>>,
  defaults: GridValues,
): Grid {
  const used = Object.entries(columns).filter(
    ([key, { required }]) =>
      required ?? (USUAL.has(key) || items.some((item) => item[key] !== defaults[key])),
  );
  const cell = (value: GridValue): string | number | null =>
    typeof value === 'boolean' ? Number(value) : (value ?? null);
  const body = items.map((item) => used.map(([key]) => cell(item[key])));
  return { role, rows: [used.map(([, { header }]) => header), ...body] };
}

export function gridsOf({ buses, branches, outOfService = [], scenarios }: Case): Grid[] {
  // A scenario that changes nothing still needs a row, and gets one without values.
  const changes = scenarios.flatMap(({ name, changes: own }) =>
    (own.length > 0 ? own : [{ bus: buses[0]?.id }]).map((change) => ({ name, ...change })),
  );
  const busOf = new Map(buses.map((bus) => [bus.id, bus]));
  const rowOf = (branch: Branch): GridValues => ({
    ...branch,
    path: writeWkt(branch, busOf.get(branch.from), busOf.get(branch.to)),
  });
  return [
    gridOf(
      'buses',
      buses.map((bus) => ({ ...bus })),
      BUS_COLUMNS,
      BUS_DEFAULTS,
    ),
    gridOf(
      'branches',
      [...branches.map(rowOf), ...outOfService.map((branch) => ({ ...rowOf(branch), outOfService: true }))],
      BRANCH_ROW_COLUMNS,
      BRANCH_DEFAULTS,
    ),
    ...(changes.length > 0 ? [gridOf('scenarios', changes, SCENARIO_COLUMNS, {})] : []),
  ];
}

/** What of a case its tables do not keep. */
export function gridNotes({
  description,
  credit,
  buses,
  branches,
  outOfService = [],
  scenarios,
  profiles,
}: Case): Note[] {
  const ids = [
    ...buses.map(({ id }) => id),
    ...[...branches, ...outOfService].flatMap(({ id, fromSwitch = '', toSwitch = '' }) => [
      id,
      fromSwitch,
      toSwitch,
    ]),
    ...[...scenarios, ...(profiles?.shapes ?? [])].map(({ name }) => name),
  ].filter((id) => id !== id.trim().normalize() || /\p{Cc}/u.test(id));
  const notes: Note[] = [];
  if (description || credit) notes.push({ kind: 'left-out', code: 'about-left-out' });
  if (ids.length > 0) notes.push({ kind: 'left-out', code: 'ids-respelt', ids });
  return notes;
}
