import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../model/case';
import type { Branch, Bus, Case, ScenarioChange } from '../../model/case';
import { checkCase } from '../../model/check';
import type { PlaceOf } from '../../model/check';
import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import { impliedBuses, impliedTies, moveLoads } from './branch-loads';
import { CARRIED_COLUMNS } from './columns';
import type { ScenarioRow } from './columns';
import { TABLE_FIELDS } from './fields';
import { idMatcher, wholeId } from './ids';
import { infiniteLimits, liftLimits } from './infinite';
import type { ImportOptions } from '../common/import-types';
import { pathBetween } from '../common/paths';
import type { Mapping, Table } from './mapping';
import type { TableItem } from './rows';
import { swappedNotes } from './swapped';

/** The name of a case whose files suggest none. */
export const UNNAMED = 'feeder';

export interface ReadTable {
  readonly table: Table;
  readonly mapping: Mapping;
  readonly items: readonly TableItem[];
}

export interface ReadTables {
  /** Absent where the branches' rows carry the loads. */
  readonly buses?: ReadTable;
  readonly branches: ReadTable;
  readonly scenarios?: ReadTable;
}

/** The tables' items, copied, with each reference to a bus spelt as the bus's own id. */
interface LinkedItems {
  readonly buses: readonly TableItem[];
  readonly branches: readonly TableItem[];
  readonly changes: readonly TableItem[];
  /** The sources asked for that are no bus. */
  readonly strangers: readonly string[];
  readonly notes: readonly Note[];
}

function link(
  busItems: readonly TableItem[],
  { branches, scenarios }: ReadTables,
  { sources = [] }: ImportOptions,
): LinkedItems {
  const ids = new Set(busItems.map(({ id }) => String(id)));
  const match = idMatcher(ids);
  const respelt = new Map<string, string>();
  const busOf = (reference: TableItem[string]): string => {
    const id = match(String(reference));
    if (id !== reference) respelt.set(String(reference), id);
    return id;
  };
  const marked = new Set(sources.map(busOf));
  return {
    buses: busItems.map((item) => ({ ...item, ...(marked.has(String(item.id)) && { source: true }) })),
    branches: branches.items.map(({ inService, ...item }) => ({
      ...item,
      from: busOf(item.from),
      to: busOf(item.to),
      ...(inService === false && { outOfService: true }),
    })),
    changes: scenarios?.items.map((item) => ({ ...item, bus: busOf(item.bus) })) ?? [],
    strangers: [...marked].filter((id) => !ids.has(id)),
    notes: [...respelt].slice(0, 1).map(([written, id]) => ({
      kind: 'assumed',
      code: 'ids-matched',
      written,
      id,
      count: respelt.size,
    })),
  };
}

function branchesOf(
  { mapping }: ReadTable,
  items: readonly TableItem[],
  buses: readonly Bus[],
  { baseMva = 1 }: ImportOptions,
): Branch[] {
  const busOf = new Map<unknown, Bus>(buses.map((bus) => [bus.id, bus]));
  const relative = mapping.columns.flatMap(({ field, unit = '' }) => {
    const key = TABLE_FIELDS.branches.find((spec) => spec.field === field)?.key;
    return key && /\/km$|^pu$|^%$/.test(unit) ? [{ key, perKm: unit.endsWith('/km') }] : [];
  });
  return items.map(({ open, locked, outOfService: _outOfService, path, ...item }, index) => {
    for (const key in CARRIED_COLUMNS) if (key in item) delete item[key];
    liftLimits(item);
    for (const { key, perKm } of relative) {
      // A missing length or bus is a fault of its own, so 1 only stands in for it.
      const factor = perKm ? Number(item.km ?? 1) : (busOf.get(item.to)?.kv ?? 1) ** 2 / baseMva;
      if (key in item) item[key] = Number((Number(item[key]) * factor).toPrecision(15));
    }
    const flags = { closed: open !== true, switchable: locked !== true };
    const course = typeof path === 'object' && pathBetween(path, busOf.get(item.from), busOf.get(item.to));
    return { id: String(index + 1), ...BRANCH_DEFAULTS, ...flags, ...item, ...course } as Branch;
  });
}

interface ScenarioItems {
  readonly name: string;
  readonly changes: ScenarioChange[];
  /** Of each change, its place among the table's items. */
  readonly indices: number[];
}

function groupScenarios(items: readonly TableItem[]): ScenarioItems[] {
  const groups = new Map<string, ScenarioItems>();
  items.forEach((item, index) => {
    const { name, ...change } = item as TableItem & ScenarioRow;
    const group = groups.get(name) ?? { name, changes: [], indices: [] };
    group.changes.push(change);
    group.indices.push(index);
    groups.set(name, group);
  });
  return [...groups.values()];
}

/** Names such as `Night` and `night.`, which may be one scenario typed twice. */
function alikeNames(groups: readonly ScenarioItems[]): Note[] {
  const spellings = new Map<string, string[]>();
  for (const { name } of groups) {
    const key = wholeId(name.normalize('NFKC'))
      .toLowerCase()
      .replace(/\s|\.$/g, '');
    spellings.set(key, [...(spellings.get(key) ?? []), name]);
  }
  return [...spellings.values()]
    .filter((names) => names.length > 1)
    .map((names) => ({ kind: 'assumed', code: 'names-alike', names }));
}

function has({ mapping }: ReadTable, ...fields: string[]): boolean {
  return mapping.columns.some(({ field }) => fields.includes(field ?? ''));
}

function defaultNotes(tables: ReadTables, { buses, branches }: LinkedItems, { kv }: ImportOptions): Note[] {
  const [atBuses, atBranches] = [tables.buses ?? tables.branches, tables.branches].map(
    ({ table }) => ({ kind: 'assumed', place: { file: table.sheet.key } }) as const,
  );
  const notes: Note[] = [];
  if (kv !== undefined && buses.some((item) => item.kv === undefined))
    notes.push({ ...atBuses, code: 'kv-given', kv });
  for (const column of ['p_kw', 'q_kvar'])
    if (buses.every((item) => item[column === 'p_kw' ? 'pKw' : 'qKvar'] === undefined))
      notes.push({ ...atBuses, code: 'no-load-column', column });
  if (!has(tables.branches, 'id')) notes.push({ ...atBranches, code: 'ids-numbered' });
  if (has(tables.branches, 'closed', 'open')) return notes;
  const ids = branches.flatMap(({ id, open }, index) => (open ? String(id ?? index + 1) : []));
  return [
    ...notes,
    ids.length > 0 ? { ...atBranches, code: 'ties-assumed', ids } : { ...atBranches, code: 'all-closed' },
  ];
}

/** For each item of a case's lists, its place among its table's items. Without `buses`, the order is the table's. */
interface Indices {
  readonly buses?: readonly number[];
  readonly branches: readonly number[];
  readonly outOfService: readonly number[];
}

function placesIn(tables: ReadTables, indices: Indices, groups: readonly ScenarioItems[]): PlaceOf {
  return ({ list, index, change = 0, field: key }) => {
    const { table, mapping } = tables[list === 'outOfService' ? 'branches' : list] ?? tables.branches;
    const file = table.sheet.key;
    if (index === undefined) return { file };
    const at = list === 'scenarios' ? groups[index].indices[change] : (indices[list]?.[index] ?? index);
    const field = TABLE_FIELDS[table.role].find((spec) => spec.key === key)?.field;
    const column = mapping.columns.findIndex((other) => other.field === field) + 1 || undefined;
    return { file, row: mapping.body[at].row, field, column };
  };
}

/** Adds to a case what other files hold of it, before it is checked. */
export type Completion = (source: Case) => { case: Case; notes: readonly Note[] };

/** Joins the tables' rows into a case, and checks it. The case is whole only if no row had a fault. */
export function assemble(
  tables: ReadTables,
  options: ImportOptions,
  complete: Completion,
): { case: Case; faults: Fault[]; notes: Note[] } {
  const implied = tables.buses ? undefined : impliedBuses(tables.branches, options);
  const linked = link(tables.buses?.items ?? implied?.items ?? [], tables, options);
  const moved = moveLoads(tables.branches, linked.branches, linked.buses);
  if (implied && !has(tables.branches, 'closed', 'open'))
    for (const index of impliedTies(linked.branches, linked.buses)) linked.branches[index].open = true;

  const groups = groupScenarios(linked.changes);
  const [inService, outOfService] = [false, true].map((out) =>
    linked.branches.flatMap((item, index) => (Boolean(item.outOfService) === out ? index : [])),
  );
  const placeOf = placesIn(tables, { buses: implied?.indices, branches: inService, outOfService }, groups);
  const infinite = infiniteLimits(linked.buses, (index, field) => placeOf({ list: 'buses', index, field }));
  linked.buses.forEach(liftLimits);
  const buses = linked.buses.map((item) => ({ kv: options.kv, ...BUS_DEFAULTS, ...item }) as Bus);
  const branches = branchesOf(tables.branches, linked.branches, buses, options);
  const { case: source, notes: added } = complete({
    name: options.name ?? UNNAMED,
    buses,
    branches: inService.map((index) => branches[index]),
    ...(outOfService.length > 0 && { outOfService: outOfService.map((index) => branches[index]) }),
    scenarios: groups,
  });

  const place = placeOf({ list: 'buses' });
  const faults = [
    ...linked.strangers.map((id): Fault => ({
      code: 'unknown-id',
      entity: 'bus',
      id,
      place: { field: 'sources' },
    })),
    ...moved.faults,
    ...infinite.faults,
    ...checkCase(source, placeOf),
  ];
  if (implied && options.kv === undefined && linked.buses.some(({ kv }) => kv === undefined))
    faults.push({ code: 'kv-needed', place });
  const notes = [
    ...linked.notes,
    ...moved.notes,
    ...infinite.notes,
    ...alikeNames(groups),
    ...swappedNotes(source),
    ...defaultNotes(tables, linked, options),
    ...added,
  ];
  if (implied?.roots.length)
    notes.push({ kind: 'assumed', code: 'sources-assumed', ids: implied.roots, place });
  const scenarios = groups.map(({ name, changes }) => ({
    name,
    changes: changes.filter((change) => Object.keys(change).length > 1),
  }));
  return { case: { ...source, scenarios }, faults, notes };
}
