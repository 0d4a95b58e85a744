import type { Branch, Bus, ScenarioChange } from '../../model/case';

export type CellKind = 'text' | 'number' | 'flag' | 'open-end' | 'protection' | 'path';

export interface TableColumn {
  readonly header: string;
  readonly kind: CellKind;
  readonly required?: true;
}

/** A table's columns, by the field of the model that each fills. */
export type Columns<Item> = Readonly<Record<keyof Item & string, TableColumn>>;

export interface ScenarioRow extends ScenarioChange {
  readonly name: string;
}

const POWER_COLUMNS = {
  pKw: { header: 'p_kw', kind: 'number' },
  qKvar: { header: 'q_kvar', kind: 'number' },
  genKw: { header: 'gen_kw', kind: 'number' },
  genKvar: { header: 'gen_kvar', kind: 'number' },
} as const;

export const BUS_COLUMNS: Columns<Bus> = {
  id: { header: 'id', kind: 'text', required: true },
  kv: { header: 'kv', kind: 'number', required: true },
  ...POWER_COLUMNS,
  source: { header: 'source', kind: 'flag' },
  vPu: { header: 'v_pu', kind: 'number' },
  angleDeg: { header: 'angle_deg', kind: 'number' },
  vMinPu: { header: 'vmin_pu', kind: 'number' },
  vMaxPu: { header: 'vmax_pu', kind: 'number' },
  shuntKvar: { header: 'shunt_kvar', kind: 'number' },
  shuntKw: { header: 'shunt_kw', kind: 'number' },
  pMinKw: { header: 'p_min_kw', kind: 'number' },
  pMaxKw: { header: 'p_max_kw', kind: 'number' },
  qMinKvar: { header: 'q_min_kvar', kind: 'number' },
  qMaxKvar: { header: 'q_max_kvar', kind: 'number' },
  loadProfile: { header: 'load_profile', kind: 'text' },
  qProfile: { header: 'q_profile', kind: 'text' },
  genProfile: { header: 'gen_profile', kind: 'text' },
  customers: { header: 'customers', kind: 'number' },
  priority: { header: 'priority', kind: 'number' },
  x: { header: 'x', kind: 'number' },
  y: { header: 'y', kind: 'number' },
  lon: { header: 'lon', kind: 'number' },
  lat: { header: 'lat', kind: 'number' },
};

export const BRANCH_COLUMNS: Columns<Branch> = {
  id: { header: 'id', kind: 'text', required: true },
  from: { header: 'from', kind: 'text', required: true },
  to: { header: 'to', kind: 'text', required: true },
  rOhm: { header: 'r_ohm', kind: 'number', required: true },
  xOhm: { header: 'x_ohm', kind: 'number', required: true },
  closed: { header: 'closed', kind: 'flag' },
  switchable: { header: 'switchable', kind: 'flag' },
  maxA: { header: 'max_a', kind: 'number' },
  bUs: { header: 'b_us', kind: 'number' },
  gUs: { header: 'g_us', kind: 'number' },
  openEnd: { header: 'open_end', kind: 'open-end' },
  tap: { header: 'tap', kind: 'number' },
  maxFromA: { header: 'max_from_a', kind: 'number' },
  maxKva: { header: 'max_kva', kind: 'number' },
  openAt: { header: 'open_at', kind: 'open-end' },
  fromSwitch: { header: 'from_switch', kind: 'text' },
  toSwitch: { header: 'to_switch', kind: 'text' },
  line: { header: 'is_line', kind: 'flag' },
  remote: { header: 'remote', kind: 'flag' },
  km: { header: 'length_km', kind: 'number' },
  failuresPerYear: { header: 'failures_per_year', kind: 'number' },
  repairH: { header: 'repair_h', kind: 'number' },
  protection: { header: 'protection', kind: 'protection' },
  path: { header: 'path', kind: 'path' },
};

/** A branch's row in a table, where the lines that are out of service stand among the others. */
export const BRANCH_ROW_COLUMNS = {
  ...BRANCH_COLUMNS,
  outOfService: { header: 'out_of_service', kind: 'flag' },
} as const;

/** What a branch's row may say of its `to` bus, as papers print feeders. */
export const CARRIED_COLUMNS = {
  ...POWER_COLUMNS,
  shuntKvar: BUS_COLUMNS.shuntKvar,
  kv: { header: 'kv', kind: 'number' },
} as const;

export const SCENARIO_COLUMNS: Columns<ScenarioRow> = {
  name: { header: 'scenario', kind: 'text', required: true },
  bus: { header: 'bus', kind: 'text', required: true },
  ...POWER_COLUMNS,
};
