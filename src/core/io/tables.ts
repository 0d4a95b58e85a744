import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../model/case';
import type { Branch, Bus, Case, ScenarioChange } from '../model/case';
import { checkCase } from '../model/check';
import type { PlaceOf } from '../model/check';
import { refuseAll } from '../model/faults';
import type { Fault } from '../model/faults';
import { BRANCH_COLUMNS, BUS_COLUMNS, SCENARIO_COLUMNS } from './columns';
import type { Column, ScenarioRow } from './columns';
import { readRows } from './rows';
import type { ReadRows, Table } from './rows';

export interface CaseTables {
  readonly buses: Table;
  readonly branches: Table;
  readonly scenarios?: Table;
}

const COLUMNS: Record<keyof CaseTables, Partial<Record<string, Column>>> = {
  buses: BUS_COLUMNS,
  branches: BRANCH_COLUMNS,
  scenarios: SCENARIO_COLUMNS,
};

const NO_SCENARIOS: ReadRows<ScenarioRow> = { items: [], rows: [], faults: [], linked: true };

/** Reads a case from its tables. Throws an `InputError` with every fault found, by file, row and column. */
export function caseFromTables(name: string, tables: CaseTables): Case {
  const read = {
    buses: readRows<Bus>(tables.buses, BUS_COLUMNS, BUS_DEFAULTS),
    branches: readRows<Branch>(tables.branches, BRANCH_COLUMNS, BRANCH_DEFAULTS),
    scenarios: tables.scenarios
      ? readRows<ScenarioRow>(tables.scenarios, SCENARIO_COLUMNS, {})
      : NO_SCENARIOS,
  };
  const groups = groupScenarios(read.scenarios);
  const source: Case = {
    name,
    buses: read.buses.items,
    branches: read.branches.items,
    scenarios: groups.map((group) => ({ name: group.name, changes: group.changes })),
  };
  const placeOf: PlaceOf = ({ list, index, change = 0, field = '' }) => {
    const file = tables[list]?.file;
    if (index === undefined) return { file };
    const row = list === 'scenarios' ? groups[index].rows[change] : read[list].rows[index];
    return { file, row, field: COLUMNS[list][field]?.header };
  };
  const parts = Object.values(read);
  const ofMeaning = parts.every((part) => part.linked) ? checkCase(source, placeOf) : [];
  refuseAll(inReadingOrder([...parts.flatMap((part) => part.faults), ...ofMeaning], tables));
  return source;
}

interface ScenarioGroup {
  readonly name: string;
  readonly changes: ScenarioChange[];
  readonly rows: number[];
}

function groupScenarios({ items, rows }: ReadRows<ScenarioRow>): ScenarioGroup[] {
  const groups = new Map<string, ScenarioGroup>();
  items.forEach(({ name, ...change }, index) => {
    const group = groups.get(name) ?? { name, changes: [], rows: [] };
    group.changes.push(change);
    group.rows.push(rows[index]);
    groups.set(name, group);
  });
  return [...groups.values()];
}

function inReadingOrder(faults: readonly Fault[], { buses, branches, scenarios }: CaseTables): Fault[] {
  const files = [buses.file, branches.file, scenarios?.file];
  return faults.toSorted(
    ({ place: a }, { place: b }) =>
      files.indexOf(a?.file) - files.indexOf(b?.file) || (a?.row ?? 0) - (b?.row ?? 0),
  );
}
