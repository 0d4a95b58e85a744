import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../model/case';
import type { Branch, Bus, Case, ScenarioChange } from '../../model/case';
import { checkCase } from '../../model/check';
import type { PlaceOf } from '../../model/check';
import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { ScenarioRow } from './columns';
import { TABLE_FIELDS } from './fields';
import type { ImportOptions } from '../import-types';
import type { Mapping, Table } from './mapping';
import type { Item } from './rows';

export interface ReadTable {
  readonly table: Table;
  readonly mapping: Mapping;
  readonly items: readonly Item[];
}

export interface ReadTables {
  readonly buses: ReadTable;
  readonly branches: ReadTable;
  readonly scenarios?: ReadTable;
}

function busesOf({ items }: ReadTable, { kv, sources }: ImportOptions): Bus[] {
  const marked = new Set<unknown>(sources);
  return items.map(
    (item) => ({ kv, ...BUS_DEFAULTS, ...item, ...(marked.has(item.id) && { source: true }) }) as Bus,
  );
}

function branchesOf(
  { items, mapping }: ReadTable,
  buses: readonly Bus[],
  { baseMva = 1 }: ImportOptions,
): Branch[] {
  const kvOf = new Map<unknown, number>(buses.map(({ id, kv }) => [id, kv]));
  const relative = mapping.columns.flatMap(({ field, unit = '' }) => {
    const key = TABLE_FIELDS.branches.find((spec) => spec.field === field)?.key;
    return key && /\/km$|^pu$|^%$/.test(unit) ? [{ key, perKm: unit.endsWith('/km') }] : [];
  });
  return items.map(({ open, locked, lengthKm = 1, ...item }, index) => {
    for (const { key, perKm } of relative) {
      // A missing length or bus is a fault of its own, so 1 only stands in for it.
      const factor = perKm ? Number(lengthKm) : (kvOf.get(item.to) ?? 1) ** 2 / baseMva;
      if (key in item) item[key] = Number((Number(item[key]) * factor).toPrecision(15));
    }
    const flags = { closed: open !== true, switchable: locked !== true };
    return { id: String(index + 1), ...BRANCH_DEFAULTS, ...flags, ...item } as Branch;
  });
}

interface Group {
  readonly name: string;
  readonly changes: ScenarioChange[];
  /** Of each change, its place among the table's items. */
  readonly indices: number[];
}

function groupScenarios(items: readonly Item[]): Group[] {
  const groups = new Map<string, Group>();
  items.forEach((item, index) => {
    const { name, ...change } = item as Item & ScenarioRow;
    const group = groups.get(name) ?? { name, changes: [], indices: [] };
    group.changes.push(change);
    group.indices.push(index);
    groups.set(name, group);
  });
  return [...groups.values()];
}

function defaultNotes({ buses, branches }: ReadTables, { kv }: ImportOptions): Note[] {
  const has = ({ mapping }: ReadTable, ...fields: string[]): boolean =>
    mapping.columns.some(({ field }) => fields.includes(field ?? ''));
  const [atBuses, atBranches] = [buses, branches].map(
    ({ table }) => ({ kind: 'assumed', place: { file: table.sheet.key } }) as const,
  );
  const notes: Note[] = [];
  if (kv !== undefined && buses.items.some((item) => item.kv === undefined))
    notes.push({ ...atBuses, code: 'kv-given', kv });
  for (const column of ['p_kw', 'q_kvar'])
    if (buses.items.every((item) => item[column === 'p_kw' ? 'pKw' : 'qKvar'] === undefined))
      notes.push({ ...atBuses, code: 'no-load-column', column });
  if (!has(branches, 'id')) notes.push({ ...atBranches, code: 'ids-numbered' });
  if (!has(branches, 'closed', 'open')) notes.push({ ...atBranches, code: 'all-closed' });
  return notes;
}

/** Joins the tables' rows into a case, and checks it. The case is whole only if no row had a fault. */
export function assemble(
  tables: ReadTables,
  options: ImportOptions,
): { case: Case; faults: Fault[]; notes: Note[] } {
  const buses = busesOf(tables.buses, options);
  const groups = groupScenarios(tables.scenarios?.items ?? []);
  const source = {
    name: options.name ?? 'feeder',
    buses,
    branches: branchesOf(tables.branches, buses, options),
    scenarios: groups,
  };
  const placeOf: PlaceOf = ({ list: part, index, change = 0, field: key }) => {
    const list = part === 'outOfService' ? 'branches' : part;
    const { table, mapping } = tables[list] ?? tables.buses;
    const file = table.sheet.key;
    if (index === undefined) return { file };
    const { row } = mapping.body[list === 'scenarios' ? groups[index].indices[change] : index];
    const field = TABLE_FIELDS[list].find((spec) => spec.key === key)?.field;
    return {
      file,
      row,
      field,
      column: mapping.columns.findIndex((column) => column.field === field) + 1 || undefined,
    };
  };
  const strangers = (options.sources ?? [])
    .filter((id) => !buses.some((bus) => bus.id === id))
    .map((id): Fault => ({ code: 'unknown-id', entity: 'bus', id, place: { field: 'sources' } }));
  const scenarios = groups.map(({ name, changes }) => ({
    name,
    changes: changes.filter((change) => Object.keys(change).length > 1),
  }));
  return {
    case: { ...source, scenarios },
    faults: [...strangers, ...checkCase(source, placeOf)],
    notes: defaultNotes(tables, options),
  };
}
