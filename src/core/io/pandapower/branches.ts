import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../model/case';
import type { Branch, Bus } from '../../model/case';
import { shown, unwrapped } from './frames';
import type { Row } from './frames';
import type { Net } from './network';
import { sectionOf, windingsOf } from './transformer';

/** Files write "no rating" as a current that no conductor carries. */
const UNRATED_KA = 1000;
export const SWITCH_R_OVER_X = 2;

type State = Pick<Branch, 'closed' | 'switchable' | 'openEnd'>;
/** The switches on each line and transformer, by its label. */
type Switches = Map<string, Row[]>;

const SWITCHED_TABLES = new Map<unknown, string>([
  ['l', 'line'],
  ['t', 'trafo'],
]);

/** The column that a fault in a branch's field points to. */
const LINE_COLUMNS: Readonly<Record<string, string | undefined>> = {
  to: 'to_bus',
  rOhm: 'r_ohm_per_km',
  gUs: 'g_us_per_km',
  maxA: 'max_i_ka',
};

export function readBranches(net: Net, piModel: boolean): void {
  const { draft } = net;
  const rows = net.rows('switch');
  const switches: Switches = new Map();
  for (const row of rows) {
    const kind = row.cell('et');
    const table = SWITCHED_TABLES.get(kind);
    if (table) {
      const label = `${table} ${row.number('element')}`;
      if (!switches.get(label)?.push(row)) switches.set(label, [row]);
    } else if (kind !== 'b' && kind !== 't3') {
      row.fault('et', { code: 'unknown-choice', value: shown(kind), choices: ['b', 'l', 't', 't3'] });
    }
  }
  net.each('line', (row) => readLine(row, net, switches, rows.length > 0));
  readTransformers(net, switches, piModel);
  const couplers = rows.filter((row) => row.cell('et') === 'b');
  readCouplers(couplers, net);
  for (const [id, [row]] of switches) row.fault('element', { code: 'unknown-id', entity: 'branch', id });
  const count = draft.branches.filter(({ item }) => item.switchable).length;
  draft.note(rows.length > 0 ? { code: 'switched-only', count } : { code: 'all-switchable' });
}

/** Takes an element's switches off the list, so that those left over belong to nothing. */
function takeState(row: Row, fromColumn: string, toColumn: string, switches: Switches): State {
  const ends = [row.number(fromColumn), row.number(toColumn)];
  const own = (switches.get(row.label) ?? []).map((one) => {
    const bus = one.number('bus');
    if (!ends.includes(bus))
      one.fault('bus', { code: 'unknown-choice', value: String(bus), choices: ends.map(String) });
    return { end: bus === ends[0] ? ('from' as const) : ('to' as const), closed: one.flag('closed', true) };
  });
  switches.delete(row.label);
  const open = own.filter(({ closed }) => !closed);
  const end = (open[0] ?? own[0])?.end ?? 'both';
  return {
    closed: open.length === 0,
    switchable: own.length > 0,
    openEnd: open.some((other) => other.end !== end) ? 'both' : end,
  };
}

function rating(row: Row, ka: number): Pick<Branch, 'maxA'> {
  const share = (row.number('df', 1) * (row.number('max_loading_percent', 0) || 100)) / 100;
  return ka !== 0 && ka < UNRATED_KA ? { maxA: 1000 * ka * share * row.positive('parallel', 1) } : {};
}

function readLine(row: Row, net: Net, switches: Switches, hasSwitches: boolean): boolean {
  const inService = row.flag('in_service', true);
  const switched = takeState(row, 'from_bus', 'to_bus', switches);
  if (hasSwitches && !inService) return false;
  let state = hasSwitches ? switched : { ...switched, closed: inService, switchable: true };
  const ends = { from: net.bus(row, 'from_bus'), to: net.bus(row, 'to_bus') };
  const live = ends.from ?? ends.to;
  if (!live) return false;
  if (!ends.from || !ends.to) {
    // A line to a bus that is out of service still draws its charging from the other end.
    const deadEnd = ends.from ? 'to' : 'from';
    if (!state.closed && state.openEnd !== deadEnd) return false;
    ends[deadEnd] = addLooseEnd(row, live, net);
    state = { closed: true, switchable: false, openEnd: 'both' };
  }
  const { from = live, to = live } = ends;
  const [km, parallel] = [row.number('length_km'), row.positive('parallel', 1)];
  // pandapower takes a line's ohms at its from bus's voltage, and a case at its to bus's.
  const referred = (to.kv / from.kv) ** 2;
  const [series, shunt] = [(km / parallel) * referred, (km * parallel) / referred];
  const nanofarads = row.number('c_nf_per_km', 0) * shunt;
  const item = {
    ...state,
    id: row.index,
    from: from.id,
    to: to.id,
    rOhm: row.number('r_ohm_per_km') * series,
    xOhm: row.number('x_ohm_per_km') * series,
    bUs: nanofarads && (2 * Math.PI * Number(unwrapped(net.fields['f_hz'])) * nanofarads) / 1000,
    gUs: row.number('g_us_per_km', 0) * shunt,
    tap: 1,
    ...rating(row, row.number('max_i_ka', 0)),
  };
  net.draft.branches.push({ item, degrees: 0, at: (field = '') => row.at(LINE_COLUMNS[field]) });
  return true;
}

function addLooseEnd(row: Row, { kv }: Bus, { draft }: Net): Bus {
  const bus = { ...BUS_DEFAULTS, id: `${row.label} end`, kv, vMinPu: 0.5, vMaxPu: 1.5 };
  draft.addBus(bus, () => row.at());
  return bus;
}

function readTransformers(net: Net, switches: Switches, piModel: boolean): void {
  const { draft } = net;
  const before = draft.branches.length;
  const ids: string[] = [];
  net.each('trafo', (row) => {
    const state = takeState(row, 'hv_bus', 'lv_bus', switches);
    const [hv, lv] = [net.bus(row, 'hv_bus'), net.bus(row, 'lv_bus')];
    if (!hv || !lv || !row.flag('in_service', true)) return false;
    const windings = windingsOf(row, draft);
    if (windings.idleTap) ids.push(row.label);
    const section = sectionOf(row, windings, hv, lv, piModel);
    const ka = row.number('sn_mva', 1) / (Math.sqrt(3) * row.number('vn_lv_kv', 1));
    const item = { ...state, ...section, ...rating(row, ka), id: row.label, from: hv.id, to: lv.id };
    draft.branches.push({ item, degrees: windings.degrees, at: () => row.at() });
    return true;
  });
  const count = draft.branches.length - before;
  draft.note({ code: 'transformers-fixed', count });
  draft.note({ code: 'ratings-as-current', count });
  draft.note({ code: 'tap-without-changer', ids });
}

/** A switch between two buses is a branch of its own. */
function readCouplers(rows: readonly Row[], net: Net): void {
  const { draft } = net;
  let [withImpedance, idle] = [0, 0];
  for (const row of rows) {
    const [from, to] = [net.bus(row, 'element'), net.bus(row, 'bus')];
    if (!from || !to) {
      idle++;
      continue;
    }
    const xOhm = row.number('z_ohm', 0) / Math.hypot(1, SWITCH_R_OVER_X);
    if (xOhm) withImpedance++;
    const item = {
      ...BRANCH_DEFAULTS,
      id: row.label,
      from: from.id,
      to: to.id,
      rOhm: SWITCH_R_OVER_X * xOhm,
      xOhm,
      closed: row.flag('closed', true),
      ...rating(row, row.number('in_ka', 0)),
    };
    draft.branches.push({ item, degrees: 0, at: () => row.at() });
  }
  draft.note({ code: 'switch-impedance', count: withImpedance });
  draft.note({ code: 'out-of-service', table: 'switch', count: idle });
}
