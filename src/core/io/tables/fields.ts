import { BRANCH_ROW_COLUMNS, BUS_COLUMNS, CARRIED_COLUMNS, SCENARIO_COLUMNS } from './columns';
import type { CellKind, TableColumn } from './columns';
import type { TableRole } from '../common/import-types';

/** A column that a table may have. */
export interface TableField {
  /** Its own header, such as `p_kw`. */
  readonly field: string;
  /** Its name in the model. */
  readonly key: string;
  readonly kind: CellKind;
  readonly required: boolean;
  /** What it may be given in, its own unit first. */
  readonly units: readonly string[];
}

/** The power of ten that turns a unit into the field's own. */
type Exponents = Readonly<Record<string, number>>;

const ACTIVE = { kW: 0, MW: 3, W: -3 };
const REACTIVE = { kvar: 0, Mvar: 3, var: -3 };

/** By the end of a field's header. Impedances in pu, % and Ω/km need a base or a length as well. */
const UNITS: readonly (readonly [RegExp, Exponents])[] = [
  [/_kw$/, ACTIVE],
  [/_kvar$/, REACTIVE],
  [/_kva$/, { kVA: 0, MVA: 3, VA: -3 }],
  [/_deg$/, { deg: 0 }],
  [/^kv$/, { kV: 0, V: -3 }],
  [/_pu$/, { pu: 0, '%': -2 }],
  [/_ohm$/, { Ω: 0, mΩ: -3, 'Ω/km': 0, pu: 0, '%': -2 }],
  [/_a$/, { A: 0, kA: 3 }],
  [/_us$/, { µS: 0, mS: 3, S: 6, 'µS/km': 0 }],
  [/_km$/, { km: 0, m: -3 }],
  [/_per_year$/, { '1/yr': 0, '1/yr/km': 0 }],
  [/_h$/, { h: 0 }],
];

export function exponentsOf(field: string): Exponents {
  return UNITS.find(([pattern]) => pattern.test(field))?.[1] ?? {};
}

function fieldsOf(columns: Readonly<Record<string, TableColumn>>): TableField[] {
  return Object.entries(columns).map(([key, { header, kind, required = false }]) => ({
    field: header,
    key,
    kind,
    required,
    units: Object.keys(exponentsOf(header)),
  }));
}

/** Whether a column of the branch table is about the branch's `to` bus. */
export function isCarried(field: string | null): boolean {
  return Object.values(CARRIED_COLUMNS).some(({ header }) => header === field);
}

/** `open`, `locked` and `in_service` are the opposites of other columns. */
export const TABLE_FIELDS: Readonly<Record<TableRole, readonly TableField[]>> = {
  buses: fieldsOf(BUS_COLUMNS),
  branches: fieldsOf({
    ...BRANCH_ROW_COLUMNS,
    id: { header: 'id', kind: 'text' },
    open: { header: 'open', kind: 'flag' },
    locked: { header: 'locked', kind: 'flag' },
    inService: { header: 'in_service', kind: 'flag' },
    ...CARRIED_COLUMNS,
  }),
  scenarios: fieldsOf(SCENARIO_COLUMNS),
};
