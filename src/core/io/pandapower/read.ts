import { BUS_DEFAULTS } from '../../model/case';
import { refuse, refuseAll } from '../../model/faults';
import { LIMITS } from '../common/limits';
import type { ForeignCase, ForeignOptions } from '../../model/foreign';
import { ForeignDraft, stem } from '../common/foreign-draft';
import { readBranches } from './branches';
import { readCoordinates } from './coordinates';
import { isFrame, networkOf, rowsOf, shown, unwrapped } from './frames';
import type { FrameRow } from './frames';
import { Net } from './network';
import type { Controls } from './switches';

export { isPandapower } from './frames';

const VOLTAGE_SHARES = ['z', 'i', 'z_p', 'z_q', 'i_p', 'i_q'].map((share) => `const_${share}_percent`);
/** A table with one of these columns holds elements of the network. */
const TERMINALS = ['bus', 'from_bus', 'hv_bus', 'bus_dc', 'from_bus_dc'];

const BUS_COLUMNS: Readonly<Record<string, string | undefined>> = {
  vMinPu: 'min_vm_pu',
  vMaxPu: 'max_vm_pu',
};

/** Reads what pandapower 2 or 3 writes with `to_json`, as text or parsed. Elements are named by their index. */
export function readPandapower(json: unknown, file?: string, options: ForeignOptions = {}): ForeignCase {
  return readWithControls(json, file, options).read;
}

/** As `readPandapower`, with the rows that hold each branch's state. */
export function readWithControls(
  json: unknown,
  file: string | undefined,
  options: ForeignOptions,
): { read: ForeignCase; controls: ReadonlyMap<string, Controls> } {
  const fields = networkOf(json, file);
  const draft = new ForeignDraft(file);
  const net = new Net(fields, draft);
  readBuses(net);
  readSources(net, options);
  readPowers(net);
  checkFrequency(net);
  readBranches(net);
  readOthers(net);
  const { name } = fields;
  const read = draft.finish((typeof name === 'string' && name.trim()) || (stem(file) ?? 'net'));
  return { read, controls: net.controls };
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
    const bus = {
      ...BUS_DEFAULTS,
      id: row.index,
      kv: row.positive('vn_kv'),
      ...draft.voltageLimits(vMinPu, vMaxPu),
    };
    draft.addBus(bus, (field = '') => row.at(BUS_COLUMNS[field]));
  }
  draft.note({ code: 'default-voltage-limits', count });
  draft.note({ code: 'out-of-service', table: 'bus', count: dead.size });
  readCoordinates(rows, net);
}

function readSources(net: Net, { sourceLimits }: ForeignOptions): void {
  const { draft } = net;
  let limited = false;
  const add = (row: FrameRow, id: string): void => {
    const columns = ['min_p_mw', 'max_p_mw', 'min_q_mvar', 'max_q_mvar'];
    const [pMinKw, pMaxKw, qMinKvar, qMaxKvar] = columns.map((column) => 1000 * row.number(column, NaN));
    const limits = { pMinKw, pMaxKw, qMinKvar, qMaxKvar };
    limited ||= Object.values(limits).some(Number.isFinite);
    const degrees = net.settings.angles ? row.number('va_degree', 0) : 0;
    draft.addSource(id, row.positive('vm_pu'), degrees, sourceLimits ? limits : {});
  };
  net.eachAtBus('ext_grid', (row, { id }) => add(row, id));
  net.eachAtBus('gen', (row, { id }) => {
    if (row.flag('slack', false)) add(row, id);
    else draft.unsupported('voltage-control', row.label);
  });
  if (limited && !sourceLimits) draft.note({ code: 'source-limits-left-out' });
}

function powerOf(row: FrameRow, factor: number = row.number('scaling', 1)): [kw: number, kvar: number] {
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
  net.eachAtBus('motor', (row, { id }) => {
    const shaftKw =
      10 * row.number('pn_mech_mw') * row.number('loading_percent', 100) * row.number('scaling', 1);
    const kw = (100 * shaftKw) / row.positive('efficiency_percent', 100);
    const cosine = row.positive('cos_phi');
    if (cosine > 1) row.fault('cos_phi', { code: 'power-factor' });
    const kvar = Math.abs(kw) * Math.sqrt(1 / cosine ** 2 - 1);
    draft.change(id, ({ pKw, qKvar }) => ({ pKw: pKw + kw, qKvar: qKvar + kvar }));
  });
  net.eachAtBus('ward', (row, { id }) => {
    const [ps, qs, pz, qz] = ['ps_mw', 'qs_mvar', 'pz_mw', 'qz_mvar'].map(
      (column) => 1000 * row.number(column),
    );
    draft.change(id, ({ pKw, qKvar, shuntKw, shuntKvar }) => ({
      pKw: pKw + ps,
      qKvar: qKvar + qs,
      shuntKw: shuntKw + pz,
      shuntKvar: shuntKvar - qz,
    }));
  });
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

function checkFrequency({ fields, draft }: Net): void {
  const hertz = unwrapped(fields['f_hz']);
  const { faults, file } = draft;
  if (hertz === undefined) faults.push({ code: 'missing-part', name: 'f_hz', place: { file } });
  else if (!(typeof hertz === 'number' && hertz > 0)) {
    const expected = typeof hertz === 'number' ? 'positive' : 'number';
    faults.push({ code: 'bad-value', value: shown(hertz), expected, place: { file, field: 'f_hz' } });
  }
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
