import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../model/case';
import type { Branch, Bus } from '../../model/case';
import { pathReader } from './coordinates';
import { unwrapped } from './frames';
import type { FrameRow } from './frames';
import { INNER_LIMITS } from './network';
import type { Net } from './network';
import { currentRating, powerRating, ratedKa } from './ratings';
import { SWITCH_R_OVER_X } from './settings';
import { FIXED, stateOf, Switches } from './switches';
import type { State } from './switches';
import { readThreeWinding } from './three-winding';
import { noLoadOf, sectionOf, shortCircuitOf, windingsOf } from './transformer';

/** The column that a fault in a branch's field points to. */
const LINE_COLUMNS: Readonly<Record<string, string | undefined>> = {
  to: 'to_bus',
  rOhm: 'r_ohm_per_km',
  gUs: 'g_us_per_km',
  maxA: 'max_i_ka',
};

export function readBranches(net: Net): void {
  const { draft } = net;
  const switches = new Switches(net.rows('switch'));
  net.each('line', (row) => readLine(row, net, switches));
  readPaths(net);
  readTransformers(net, switches);
  net.each('impedance', (row) => readImpedance(row, net));
  readCouplers(switches.couplers, net);
  switches.faultStrays();
  const count = draft.branches.filter(({ item }) => item.switchable).length;
  draft.note(switches.any ? { code: 'switched-only', count } : { code: 'all-switchable' });
}

function readPaths(net: Net): void {
  const { buses, branches, outOfService } = net.draft;
  const pathOf = pathReader(net);
  for (const line of [...branches, ...outOfService]) {
    const row = net.controls.get(line.item.id)?.element;
    const [from, to] = [buses.get(line.item.from), buses.get(line.item.to)];
    if (row && from && to) line.item = { ...line.item, ...pathOf(row, from.item, to.item) };
  }
}

function readLine(row: FrameRow, net: Net, switches: Switches): boolean {
  const { draft } = net;
  const inService = row.flag('in_service', true);
  const [fromSwitches, toSwitches] = switches.take(row, ['from_bus', 'to_bus']);
  const controls = { element: row, from: fromSwitches, to: toSwitches };
  net.controls.set(row.index, controls);
  if (switches.any && !inService) return readIdleLine(row, net);
  let state = switches.any ? stateOf(controls) : { ...FIXED, closed: inService, switchable: true };
  const ends = { from: net.bus(row, 'from_bus'), to: net.bus(row, 'to_bus') };
  const live = ends.from ?? ends.to;
  if (!live) return false;
  if (!ends.from || !ends.to) {
    // A line to a bus that is out of service still draws its charging from the other end.
    const deadEnd = ends.from ? 'to' : 'from';
    if (!state.closed && (state.openAt ?? state.openEnd) !== deadEnd) return false;
    ends[deadEnd] = { ...BUS_DEFAULTS, ...INNER_LIMITS, id: `${row.label} end`, kv: live.kv };
    draft.addBus(ends[deadEnd], () => row.at());
    state = FIXED;
  }
  const item = lineOf(row, state, ends.from ?? live, ends.to ?? live, net);
  draft.branches.push({ item, degrees: 0, at: (field = '') => row.at(LINE_COLUMNS[field]) });
  return true;
}

/** A line that is out of service spoils nothing: if it is not fit to be a tie, it is left out. */
function readIdleLine(row: FrameRow, net: Net): boolean {
  const { faults, outOfService } = net.draft;
  const before = faults.length;
  const [from, to] = [net.bus(row, 'from_bus'), net.bus(row, 'to_bus')];
  const item = from && to && from !== to && lineOf(row, { ...FIXED, closed: false }, from, to, net);
  if (faults.splice(before).length > 0 || !item) return false;
  const { rOhm, xOhm, gUs, bUs, maxA = 1 } = item;
  if (!(rOhm >= 0 && gUs >= 0 && maxA > 0 && Number.isFinite(rOhm + xOhm + gUs + bUs))) return false;
  outOfService.push({ item, degrees: 0, at: () => row.at() });
  return true;
}

function lineOf(row: FrameRow, state: State, from: Bus, to: Bus, { fields }: Net): Branch {
  const [km, parallel] = [row.number('length_km'), row.positive('parallel', 1)];
  // pandapower takes a line's ohms at its from bus's voltage, and a case at its to bus's.
  const referred = (to.kv / from.kv) ** 2;
  const [series, shunt] = [(km / parallel) * referred, (km * parallel) / referred];
  const nanofarads = row.number('c_nf_per_km', 0) * shunt;
  return {
    ...state,
    id: row.index,
    from: from.id,
    to: to.id,
    rOhm: row.number('r_ohm_per_km') * series,
    xOhm: row.number('x_ohm_per_km') * series,
    bUs: nanofarads && (2 * Math.PI * Number(unwrapped(fields['f_hz'])) * nanofarads) / 1000,
    gUs: row.number('g_us_per_km', 0) * shunt,
    tap: 1,
    ...currentRating(row, from, to, row.number('max_i_ka', 0)),
    ...(from.kv !== to.kv && { line: true }),
    ...(km >= 0 && { km }),
  };
}

function readTransformers(net: Net, switches: Switches): void {
  const { draft, settings } = net;
  const before = draft.branches.length;
  const ids: string[] = [];
  net.each('trafo', (row) => {
    const [from, to] = switches.take(row, ['hv_bus', 'lv_bus']);
    const [hv, lv] = [net.bus(row, 'hv_bus'), net.bus(row, 'lv_bus')];
    if (!hv || !lv || !row.flag('in_service', true)) return false;
    const windings = windingsOf(row, draft);
    if (windings.idleTap) ids.push(row.label);
    const mva = row.positive('sn_mva');
    const plate = {
      mva: mva * row.positive('parallel', 1),
      ...shortCircuitOf(row, 'vk_percent', 'vkr_percent'),
      ...noLoadOf(row, mva),
    };
    const [hvKa, lvKa] = ['vn_hv_kv', 'vn_lv_kv'].map((column) => ratedKa(mva, row.number(column, 1)));
    const controls = { element: row, from, to };
    const item = {
      ...stateOf(controls),
      ...sectionOf(plate, windings, hv, lv, settings.piModel),
      ...(settings.powerLoading ? powerRating(row, mva) : currentRating(row, hv, lv, hvKa, lvKa)),
      id: row.label,
    };
    net.addBranch(item, hv, lv, controls, windings.degrees);
    return true;
  });
  const twoWinding = draft.branches.length - before;
  const three = readThreeWinding(net, switches);
  const count = twoWinding + three.count;
  draft.note({ code: 'transformers-fixed', count });
  draft.note({ code: 'star-points', count: three.count });
  if (!settings.powerLoading) draft.note({ code: 'ratings-as-current', count });
  draft.note({ code: 'tap-without-changer', ids: [...ids, ...three.idleTaps] });
}

/** Its values are in per unit of its own power and of its buses' voltages. It has no rating. */
function readImpedance(row: FrameRow, net: Net): boolean {
  if (!row.flag('in_service', true)) return false;
  const [from, to] = [net.bus(row, 'from_bus'), net.bus(row, 'to_bus')];
  if (!from || !to) return false;
  const [r, x, g, b] = [
    row.number('rft_pu'),
    row.number('xft_pu'),
    row.number('gf_pu', 0),
    row.number('bf_pu', 0),
  ];
  const back = Object.entries({ rtf_pu: r, xtf_pu: x, gt_pu: g, bt_pu: b });
  if (back.some(([column, forth]) => row.number(column, forth) !== forth))
    net.draft.unsupported('uneven-impedance', row.label);
  const baseOhm = to.kv ** 2 / row.positive('sn_mva');
  const series = { rOhm: r * baseOhm, xOhm: x * baseOhm };
  const shunt = { gUs: (2e6 * g) / baseOhm, bUs: (2e6 * b) / baseOhm };
  net.addBranch({ ...FIXED, ...series, ...shunt, id: row.label, tap: 1 }, from, to, {
    element: row,
    from: [],
    to: [],
  });
  return true;
}

/** A switch between two buses is a branch of its own. */
function readCouplers(rows: readonly FrameRow[], net: Net): void {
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
      rOhm: SWITCH_R_OVER_X * xOhm,
      xOhm,
      closed: row.flag('closed', true),
      ...currentRating(row, from, to, row.number('in_ka', 0)),
    };
    net.addBranch(item, from, to, { element: row, from: [], to: [row] });
  }
  draft.note({ code: 'switch-impedance', count: withImpedance });
  draft.note({ code: 'out-of-service', table: 'switch', count: idle });
}
