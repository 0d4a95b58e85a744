import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../model/case';
import { refuseAll } from '../../model/faults';
import type { Place } from '../../model/faults';
import type { ForeignCase, ForeignOptions } from '../../model/foreign';
import { ForeignDraft, stem } from '../common/foreign-draft';
import { NAMED } from './columns';
import { readScript } from './script';
import type { Script } from './script';
import { isMatrix } from './values';

const [PQ, PV, REF, ISOLATED] = [1, 2, 3, 4];
const NEEDED_COLUMNS = { bus: 13, gen: 10, branch: 11 } as const;
const USED = new Set(['version', 'baseMVA', ...Object.keys(NEEDED_COLUMNS)]);
/** Fields that add elements to the network, in MATPOWER and its extensions. */
const UNSUPPORTED =
  /^(?:dcline|(?:bus|branch|conv)dc|dc(?:bus|branch|conv)|(?:bus|line|load|gen|xfmr|shunt)3p|buslink)$/;

/** The column that each field of a case comes from. */
const COLUMN_OF: Readonly<Record<string, string | undefined>> = {
  kv: 'BASE_KV',
  vMinPu: 'VMIN',
  vMaxPu: 'VMAX',
  from: 'F_BUS',
  to: 'T_BUS',
  rOhm: 'BR_R',
  maxA: 'RATE_A',
  tap: 'TAP',
};

interface MatrixRow {
  readonly number: number;
  /** A value that is not finite is a fault. */
  readonly get: (column: string) => number;
  readonly raw: (column: string) => number;
  readonly at: (field?: string) => Place;
}

/** A bus by its number in the file. */
type Known = ReadonlyMap<number, { readonly id: string; readonly type: number; readonly row: MatrixRow }>;

/** Reads a MATPOWER case of format 2. Branches are named by their row. */
export function readMatpower(text: string, file?: string, options: ForeignOptions = {}): ForeignCase {
  const script = readScript(text, file);
  const draft = new ForeignDraft(file);
  const baseMva = readBase(script, draft);
  const [buses, gens, branches] = (['bus', 'gen', 'branch'] as const).map((table) =>
    rowsOf(script, table, draft),
  );
  refuseAll(draft.faults);
  draft.note({ code: 'statements-applied', count: script.conversions });
  const names = busNames(script, buses.length);
  draft.note({ code: 'elements-read', table: 'mpc.bus_name', count: names?.length ?? 0 });
  const known = readBuses(buses, names, options.kv, draft);
  readGenerators(gens, known, options, draft);
  readBranches(branches, known, baseMva, draft);
  readOthers(script, names !== undefined, draft);
  return draft.finish(script.name ?? stem(file) ?? 'mpc');
}

function readBase({ fields }: Script, { faults, file }: ForeignDraft): number {
  const given = fields.get('version') ?? '2';
  const version = typeof given === 'string' ? given : isMatrix(given) ? String(given.cells[0]) : '';
  if (version !== '2')
    faults.push({ code: 'foreign-version', program: 'MATPOWER', version, place: { file } });
  const base = fields.get('baseMVA');
  const value = isMatrix(base) && base.cells.length === 1 ? base.cells[0] : NaN;
  if (base === undefined) faults.push({ code: 'missing-part', name: 'mpc.baseMVA', place: { file } });
  else if (!(value > 0 && value < Infinity)) {
    faults.push({
      code: 'bad-value',
      value: String(value),
      expected: 'positive',
      place: { file, field: 'mpc.baseMVA' },
    });
  }
  return value;
}

function rowsOf({ fields }: Script, table: keyof typeof NEEDED_COLUMNS, draft: ForeignDraft): MatrixRow[] {
  const { faults, file } = draft;
  const [matrix, name, needed] = [fields.get(table), `mpc.${table}`, NEEDED_COLUMNS[table]];
  if (!isMatrix(matrix)) {
    faults.push({ code: 'missing-part', name, place: { file } });
    return [];
  }
  const { rows, columns, cells, lines } = matrix;
  if (rows > 0 && columns < needed) {
    faults.push({
      code: 'few-columns',
      needed,
      found: columns,
      place: { file, row: lines?.[0], field: name },
    });
    return [];
  }
  draft.note({ code: 'elements-read', table: name, count: rows });
  return Array.from({ length: rows }, (_, k) => {
    const place = (column: string = ':'): Place => ({
      file,
      row: lines?.[k],
      field: `${name}(${k + 1}, ${column})`,
    });
    const raw = (column: string): number => cells[k * columns + (NAMED.get(column) ?? NaN) - 1];
    const get = (column: string): number => {
      const value = raw(column);
      if (Number.isFinite(value)) return value;
      faults.push({ code: 'bad-value', value: String(value), expected: 'number', place: place(column) });
      return 1;
    };
    return {
      number: k + 1,
      raw,
      get,
      at: (field = '') => place(NAMED.has(field) ? field : COLUMN_OF[field]),
    };
  });
}

/** The buses' names, if they can serve as ids. */
function busNames({ fields }: Script, count: number): string[] | undefined {
  const given = fields.get('bus_name');
  if (typeof given !== 'object' || isMatrix(given)) return undefined;
  const names = given.texts.map((name) => name.trim());
  return names.length === count && new Set(names.filter(Boolean)).size === count ? names : undefined;
}

function readBuses(
  rows: readonly MatrixRow[],
  names: readonly string[] | undefined,
  givenKv: number | undefined,
  draft: ForeignDraft,
): Known {
  const ids: string[] = [];
  const known = new Map<number, { id: string; type: number; row: MatrixRow }>();
  for (const row of rows) {
    const { get, raw, at } = row;
    const [number, type] = [get('BUS_I'), get('BUS_TYPE')];
    const id = names?.[row.number - 1] ?? String(number);
    if (known.has(number)) {
      draft.faults.push({ code: 'repeated-id', entity: 'bus', id: String(number), place: at('BUS_I') });
      continue;
    }
    if (![PQ, PV, REF, ISOLATED].includes(type)) {
      draft.faults.push({
        code: 'unknown-choice',
        value: String(type),
        choices: ['1', '2', '3', '4'],
        place: at('BUS_TYPE'),
      });
    }
    known.set(number, { id, type, row });
    if (type === ISOLATED) continue;
    const [pKw, qKvar, shuntKw, shuntKvar] = ['PD', 'QD', 'GS', 'BS'].map((column) => 1000 * get(column));
    const limits = draft.voltageLimits(raw('VMIN'), raw('VMAX'));
    if (raw('BASE_KV') === 0) ids.push(id);
    const kv = get('BASE_KV') || (givenKv ?? 1);
    draft.addBus({ ...BUS_DEFAULTS, id, kv, pKw, qKvar, shuntKw, shuntKvar, ...limits }, at);
  }
  if (givenKv !== undefined) draft.note({ code: 'kv-for-zero', count: ids.length, kv: givenKv });
  else if (ids.length > 0) {
    const place = rows.find(({ raw }) => raw('BASE_KV') === 0)?.at('BASE_KV');
    draft.faults.push({ code: 'zero-base-kv', ids, place });
  }
  draft.note({ code: 'out-of-service', table: 'mpc.bus', count: known.size - draft.buses.size });
  return known;
}

function busAt(row: MatrixRow, column: string, known: Known, draft: ForeignDraft): ReturnType<Known['get']> {
  const number = row.get(column);
  const bus = known.get(number);
  if (!bus)
    draft.faults.push({ code: 'unknown-id', entity: 'bus', id: String(number), place: row.at(column) });
  return bus?.type === ISOLATED ? undefined : bus;
}

function readGenerators(
  rows: readonly MatrixRow[],
  known: Known,
  { sourceLimits }: ForeignOptions,
  draft: ForeignDraft,
): void {
  let [idle, limited] = [0, false];
  for (const row of rows) {
    const { get, raw } = row;
    const bus = busAt(row, 'GEN_BUS', known, draft);
    if (!bus || get('GEN_STATUS') <= 0) idle++;
    else if (bus.type === REF) {
      const [pMinKw, pMaxKw, qMinKvar, qMaxKvar] = ['PMIN', 'PMAX', 'QMIN', 'QMAX'].map(
        (column) => 1000 * raw(column),
      );
      const limits = { pMinKw, pMaxKw, qMinKvar, qMaxKvar };
      limited ||= Object.values(limits).some(Number.isFinite);
      draft.addSource(bus.id, get('VG'), bus.row.get('VA'), sourceLimits ? limits : {});
    } else if (bus.type === PV) draft.unsupported('voltage-control', `bus ${bus.id}`);
    else if (raw('PMIN') < 0 && raw('PMAX') === 0) draft.unsupported('dispatchable-load', `bus ${bus.id}`);
    else {
      draft.change(bus.id, ({ genKw, genKvar }) => ({
        genKw: genKw + 1000 * get('PG'),
        genKvar: genKvar + 1000 * get('QG'),
      }));
    }
  }
  const bare = [...known.values()].filter(
    ({ id, type }) => type === REF && !draft.buses.get(id)?.item.source,
  );
  for (const { id, row } of bare) draft.addSource(id, row.get('VM'), row.get('VA'), {});
  draft.note({ code: 'source-without-generator', ids: bare.map(({ id }) => id) });
  draft.note({ code: 'out-of-service', table: 'mpc.gen', count: idle });
  if (limited && !sourceLimits) draft.note({ code: 'source-limits-left-out' });
}

function readBranches(rows: readonly MatrixRow[], known: Known, baseMva: number, draft: ForeignDraft): void {
  for (const row of rows) {
    const { get, raw, at } = row;
    const [from, to] = [busAt(row, 'F_BUS', known, draft), busAt(row, 'T_BUS', known, draft)];
    if (!from || !to) continue;
    // A wrong voltage is reported at its bus, and not again at each branch.
    const [fromKv, toKv] = [from, to].map(({ id }) => draft.buses.get(id)?.item.kv ?? 1);
    const kv = toKv > 0 ? toKv : 1;
    const baseOhm = kv ** 2 / baseMva;
    const rateMva = raw('RATE_A') === Infinity ? 0 : get('RATE_A');
    const item = {
      ...BRANCH_DEFAULTS,
      id: String(row.number),
      from: from.id,
      to: to.id,
      rOhm: get('BR_R') * baseOhm,
      xOhm: get('BR_X') * baseOhm,
      bUs: (1e6 * get('BR_B')) / baseOhm,
      tap: get('TAP') || 1,
      closed: get('BR_STATUS') !== 0,
      ...(rateMva !== 0 && { maxA: (1000 * rateMva) / (Math.sqrt(3) * kv) }),
      ...(rateMva > 0 && { maxKva: 1000 * rateMva }),
      // A ratio of 0 marks a line.
      ...(raw('TAP') === 1 && fromKv === toKv && { line: false }),
    };
    draft.branches.push({ item, degrees: get('SHIFT'), at });
  }
  const { branches } = draft;
  draft.note({ code: 'all-switchable' });
  draft.note({ code: 'ratings-as-both', count: branches.filter(({ item }) => item.maxA).length });
  draft.note({ code: 'out-of-service', table: 'mpc.branch', count: rows.length - branches.length });
}

function readOthers({ fields }: Script, named: boolean, draft: ForeignDraft): void {
  const names: string[] = [];
  for (const [field, value] of fields) {
    const table = `mpc.${field}`;
    if (UNSUPPORTED.test(field) && isMatrix(value) && value.rows > 0) {
      const statuses = value.cells.filter((_, k) => k % value.columns === 2);
      const count = field === 'dcline' ? statuses.filter(Boolean).length : value.rows;
      draft.unsupportedTable(table, count);
    }
    if (!USED.has(field) && !(named && field === 'bus_name')) names.push(table);
    const width = field === 'branch' && isMatrix(value) ? value.columns : 0;
    if (width > NEEDED_COLUMNS.branch) names.push(`${table} columns 12 to ${width}`);
  }
  draft.note({ code: 'parts-left-out', names });
}
