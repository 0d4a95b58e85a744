import { BUS_DEFAULTS } from '../../model/case';
import { refuse, refuseAll } from '../../model/faults';
import { LIMITS } from '../limits';
import type { ForeignCase, ForeignOptions } from '../../model/foreign';
import { Draft, stem } from '../foreign-draft';
import { readBranches, SWITCH_R_OVER_X } from './branches';
import { readCoordinates } from './coordinates';
import { isFields, isFrame, networkOf, rowsOf, unwrapped } from './frames';
import type { Row } from './frames';
import { Net } from './network';

export { isPandapower } from './frames';

const VOLTAGE_SHARES = ['z', 'i', 'z_p', 'z_q', 'i_p', 'i_q'].map((share) => `const_${share}_percent`);
/** A table with one of these columns holds elements of the network. */
const TERMINALS = ['bus', 'from_bus', 'hv_bus', 'bus_dc', 'from_bus_dc'];
const UNSUPPORTED_OPTIONS = [
  'consider_line_temperature',
  'tdpf',
  'distributed_slack',
  'neglect_open_switch_branches',
];

const BUS_COLUMNS: Readonly<Record<string, string | undefined>> = {
  vMinPu: 'min_vm_pu',
  vMaxPu: 'max_vm_pu',
};

/** Reads what pandapower 2 or 3 writes with `to_json`, as text or parsed. Elements are named by their index. */
export function readPandapower(json: unknown, file?: string, options: ForeignOptions = {}): ForeignCase {
  const fields = networkOf(json, file);
  const draft = new Draft(file);
  const net = new Net(fields, draft);
  readBuses(net);
  readSources(net, options);
  readPowers(net);
  readBranches(net, readSettings(net));
  readOthers(net);
  const { name } = fields;
  return draft.finish((typeof name === 'string' && name.trim()) || (stem(file) ?? 'net'));
}

function readBuses(net: Net): void {
  const { draft, dead, fields } = net;
  const place = { file: draft.file };
  if (fields['bus'] === undefined) refuse({ code: 'missing-part', name: 'bus', place });
  const rows = net.rows('bus');
  refuseAll(draft.faults);
  if (rows.length > LIMITS.buses) refuse({ code: 'script-limit', what: 'buses', limit: LIMITS.buses, place });
  let count = 0;
  for (const row of rows) {
    if (!row.flag('in_service', true)) {
      dead.add(row.index);
      continue;
    }
    if (row.cell('min_vm_pu') === undefined || row.cell('max_vm_pu') === undefined) count++;
    const vMinPu = row.number('min_vm_pu', BUS_DEFAULTS.vMinPu);
    const vMaxPu = row.number('max_vm_pu', BUS_DEFAULTS.vMaxPu);
    const bus = { ...BUS_DEFAULTS, id: row.index, kv: row.positive('vn_kv'), vMinPu, vMaxPu };
    draft.addBus(bus, (field = '') => row.at(BUS_COLUMNS[field]));
  }
  draft.note({ code: 'default-voltage-limits', count });
  draft.note({ code: 'out-of-service', table: 'bus', count: dead.size });
  readCoordinates(rows, net);
}

function readSources(net: Net, { sourceLimits }: ForeignOptions): void {
  const { draft } = net;
  let limited = false;
  const add = (row: Row, id: string): void => {
    const columns = ['min_p_mw', 'max_p_mw', 'min_q_mvar', 'max_q_mvar'];
    const [pMinKw, pMaxKw, qMinKvar, qMaxKvar] = columns.map((column) => 1000 * row.number(column, NaN));
    const limits = { pMinKw, pMaxKw, qMinKvar, qMaxKvar };
    limited ||= Object.values(limits).some(Number.isFinite);
    draft.addSource(id, row.positive('vm_pu'), row.number('va_degree', 0), sourceLimits ? limits : {});
  };
  net.eachAtBus('ext_grid', (row, { id }) => add(row, id));
  net.eachAtBus('gen', (row, { id }) => {
    if (row.flag('slack', false)) add(row, id);
    else draft.unsupported('voltage-control', row.label);
  });
  if (limited && !sourceLimits) draft.note({ code: 'source-limits-left-out' });
}

function powerOf(row: Row, factor: number = row.number('scaling', 1)): [kw: number, kvar: number] {
  return [1000 * factor * row.number('p_mw'), 1000 * factor * row.number('q_mvar', 0)];
}

function readPowers(net: Net): void {
  const { draft } = net;
  // Storage counts as a load: its power is positive while it charges.
  for (const table of ['load', 'storage']) {
    net.eachAtBus(table, (row, { id }) => {
      if (VOLTAGE_SHARES.some((column) => row.number(column, 0)))
        draft.unsupported('voltage-dependent-load', row.label);
      const [kw, kvar] = powerOf(row);
      draft.change(id, ({ pKw, qKvar }) => ({ pKw: pKw + kw, qKvar: qKvar + kvar }));
    });
  }
  net.eachAtBus('sgen', (row, { id }) => {
    const [kw, kvar] = powerOf(row);
    draft.change(id, ({ genKw, genKvar }) => ({ genKw: genKw + kw, genKvar: genKvar + kvar }));
  });
  net.eachAtBus('shunt', (row, { id, kv }) => {
    if (row.flag('step_dependency_table', false)) draft.unsupported('characteristic', row.label);
    // A shunt's powers are drawn, for each step, at its own rated voltage.
    const [kw, kvar] = powerOf(row, row.number('step', 1) * (kv / row.positive('vn_kv', kv)) ** 2);
    draft.change(id, ({ shuntKw, shuntKvar }) => ({ shuntKw: shuntKw + kw, shuntKvar: shuntKvar - kvar }));
  });
}

/** Checks the network's own settings, and says whether it asks for the π model of transformers. */
function readSettings({ fields, draft }: Net): boolean {
  const hertz = unwrapped(fields['f_hz']);
  if (!(typeof hertz === 'number' && hertz > 0)) {
    draft.faults.push({ code: 'missing-part', name: 'f_hz', place: { file: draft.file } });
  }
  const stored = fields['user_pf_options'];
  const settings = isFields(stored) ? stored : {};
  for (const option of UNSUPPORTED_OPTIONS) if (settings[option]) draft.unsupported('flow-option', option);
  if ((settings['switch_rx_ratio'] ?? SWITCH_R_OVER_X) !== SWITCH_R_OVER_X)
    draft.unsupported('flow-option', 'switch_rx_ratio');
  return settings['trafo_model'] === 'pi';
}

/** Any other table of elements is refused, also one that a later pandapower brings. */
function readOthers({ fields, draft, seen }: Net): void {
  const names: string[] = [];
  for (const table of Object.keys(fields)) {
    if (seen.has(table) || /^(?:res)?_/.test(table) || !isFrame(fields[table])) continue;
    const rows = rowsOf(fields, table, draft);
    if (rows.length === 0) continue;
    if (table === 'controller') draft.note({ code: 'controllers-left-out', count: rows.length });
    else if (rows[0].has('in_service') && TERMINALS.some((column) => rows[0].has(column))) {
      const count = rows.filter((row) => row.flag('in_service', true)).length;
      draft.unsupportedTable(table, count);
      draft.note({ code: 'out-of-service', table, count: rows.length - count });
    } else names.push(table);
  }
  draft.note({ code: 'parts-left-out', names });
}
