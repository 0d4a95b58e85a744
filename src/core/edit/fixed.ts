/** What a case with phases takes from its circuit, and so no edit of its buses and branches can change. */
import type { Branch, Bus, Case } from '../model/case';

/** `switch` is one on a branch that is no line, or the end at which one parts. */
export type FixedPart =
  'elements' | 'ids' | 'impedance' | 'voltage-level' | 'source' | 'devices' | 'switch' | 'positions';

export interface FixedRefusal {
  readonly code: 'fixed-by-circuit';
  readonly part: FixedPart;
}

/** An edit, or as much of one as is known beforehand. Only the keys of `values` are read. */
export interface EditOutline {
  readonly type: string;
  readonly ids?: readonly string[];
  readonly values?: object;
}

const BY_TYPE: Partial<Record<string, FixedPart>> = {
  'add-bus': 'elements',
  'add-branch': 'elements',
  'delete-items': 'elements',
  'move-buses': 'positions',
  'rename-bus': 'ids',
  'rename-branch': 'ids',
  'remove-device': 'devices',
  place: 'devices',
  'set-profiles': 'elements',
  'all-switchable': 'switch',
};

/** Every field is listed, so that a new one must be decided on. Null may be edited. */
const BUS_FIELDS: Record<string, FixedPart | null> = {
  kv: 'voltage-level',
  source: 'source',
  shuntKvar: 'devices',
  shuntKw: 'devices',
  pKw: null,
  qKvar: null,
  genKw: null,
  genKvar: null,
  vPu: null,
  angleDeg: null,
  vMinPu: null,
  vMaxPu: null,
  pMinKw: null,
  pMaxKw: null,
  qMinKvar: null,
  qMaxKvar: null,
  lon: null,
  lat: null,
  customers: null,
  priority: null,
  loadProfile: 'devices',
  qProfile: 'devices',
  genProfile: 'devices',
} satisfies Record<Exclude<keyof Bus, 'id' | 'x' | 'y'>, FixedPart | null>;

const BRANCH_FIELDS: Record<string, FixedPart | null> = {
  from: 'elements',
  to: 'elements',
  line: 'elements',
  rOhm: 'impedance',
  xOhm: 'impedance',
  bUs: 'impedance',
  gUs: 'impedance',
  tap: 'impedance',
  openEnd: 'switch',
  openAt: null,
  closed: null,
  switchable: null,
  maxA: null,
  maxFromA: null,
  maxKva: null,
  fromSwitch: null,
  toSwitch: null,
  km: null,
  remote: null,
  failuresPerYear: null,
  repairH: null,
  protection: null,
  path: null,
} satisfies Record<Exclude<keyof Branch, 'id'>, FixedPart | null>;

/** A range of power is a limit at a source, and anywhere else a device to dispatch. */
const RANGES = new Set(['pMinKw', 'pMaxKw', 'qMinKvar', 'qMaxKvar']);

function fixedPart({ buses, circuit }: Case, { type, ids = [], values = {} }: EditOutline): FixedPart | null {
  if (!circuit) return null;
  if (type !== 'set-buses' && type !== 'set-branches') return BY_TYPE[type] ?? null;
  const fields = Object.keys(values);
  const parts = type === 'set-buses' ? BUS_FIELDS : BRANCH_FIELDS;
  const part = fields.map((field) => parts[field]).find(Boolean);
  if (part) return part;
  const named = new Set(ids);
  if (fields.some((field) => RANGES.has(field)) && buses.some(({ id, source }) => !source && named.has(id)))
    return 'devices';
  if (!fields.includes('switchable')) return null;
  for (const { id, branch = id } of circuit.lines) named.delete(branch);
  return named.size > 0 ? 'switch' : null;
}

/** Why a case's circuit rules an edit out. Undefined if it does not, or the case has none. */
export function fixedByCircuit(source: Case, edit: EditOutline): FixedRefusal | undefined {
  const part = fixedPart(source, edit);
  return part ? { code: 'fixed-by-circuit', part } : undefined;
}
