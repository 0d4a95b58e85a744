import { refuse } from '../../model/faults';
import type { Fault, Place } from '../../model/faults';
import type { ForeignDraft } from '../common/foreign-draft';
import { parsePython } from './python-json';

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** pandapower nests JSON in strings. Undefined where such a string is not JSON. */
export function decoded(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    return parsePython(value);
  } catch {
    return undefined;
  }
}

/** The value inside the wrapper that names its Python class. */
export function unwrapped(value: unknown): unknown {
  if (!isFields(value) || !('_object' in value)) return value;
  const inner = value['_object'];
  // Some of numpy's numbers and flags are written as text.
  if (value['_module'] !== 'numpy' || typeof inner !== 'string') return inner;
  const spelt = inner
    .toLowerCase()
    .replace('nan', 'NaN')
    .replace(/inf(?:inity)?/, 'Infinity');
  const read = decoded(spelt);
  return read === undefined ? inner : read;
}

export function isFrame(value: unknown): boolean {
  return isFields(value) && typeof value['_class'] === 'string' && value['_class'].endsWith('DataFrame');
}

export function isPandapower(json: unknown): boolean {
  if (!isFields(json)) return false;
  // Version 1 wrote its tables without naming any class.
  return json['_class'] === 'pandapowerNet' || isFrame(json['bus']) || ('bus' in json && 'ext_grid' in json);
}

function parsed(text: string, file?: string): unknown {
  try {
    return parsePython(text);
  } catch (error) {
    return refuse({ code: 'not-json', cause: error instanceof Error ? error.message : '', place: { file } });
  }
}

export function networkOf(json: unknown, file?: string): Fields {
  const outer = typeof json === 'string' ? parsed(json, file) : json;
  const net = isPandapower(outer) ? decoded(unwrapped(outer)) : undefined;
  if (!isFields(net)) refuse({ code: 'not-pandapower', place: { file } });
  const version = unwrapped(net['format_version'] ?? net['version']);
  if (
    (typeof version === 'string' || typeof version === 'number') &&
    !/^[23](?:\.|$)/.test(String(version))
  ) {
    refuse({ code: 'foreign-version', program: 'pandapower', version: String(version), place: { file } });
  }
  return net;
}

interface Frame {
  readonly table: string;
  readonly columns: ReadonlyMap<unknown, number>;
  readonly draft: ForeignDraft;
}

/** One element. A cell that cannot be read adds a fault and gives a stand-in, so that reading goes on. */
export class FrameRow {
  readonly index: string;
  private readonly frame: Frame;
  private readonly cells: readonly unknown[];

  constructor(frame: Frame, index: string, cells: readonly unknown[]) {
    this.frame = frame;
    this.index = index;
    this.cells = cells;
  }

  get table(): string {
    return this.frame.table;
  }

  get label(): string {
    return `${this.frame.table} ${this.index}`;
  }

  at(column?: string): Place {
    const { table, draft } = this.frame;
    return { file: draft.file, field: `${table}[${this.index}]${column ? `.${column}` : ''}` };
  }

  has(column: string): boolean {
    return this.frame.columns.has(column);
  }

  /** Undefined where it is empty. */
  cell(column: string): unknown {
    return unwrapped(this.cells[this.frame.columns.get(column) ?? -1]) ?? undefined;
  }

  fault(column: string, fault: Fault): void {
    this.frame.draft.faults.push({ ...fault, place: this.at(column) });
  }

  /** Required, unless there is a fallback. */
  number(column: string, fallback?: number): number {
    const value = this.cell(column) ?? fallback;
    if (typeof value === 'number') return value;
    this.fault(
      column,
      value === undefined
        ? { code: 'missing-value' }
        : { code: 'bad-value', value: shown(value), expected: 'number' },
    );
    return 1;
  }

  positive(column: string, fallback?: number): number {
    const value = this.number(column, fallback);
    if (value > 0) return value;
    this.fault(column, { code: 'bad-value', value: String(value), expected: 'positive' });
    return 1;
  }

  flag(column: string, fallback: boolean): boolean {
    const value = this.cell(column) ?? fallback;
    if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
    this.fault(column, { code: 'bad-value', value: shown(value), expected: 'boolean' });
    return fallback;
  }
}

export function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}';
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/** A table's rows in the order of their indices, which is often not the file's. */
export function rowsOf(net: Fields, table: string, draft: ForeignDraft): FrameRow[] {
  if (net[table] === undefined) return [];
  const split = splitOf(decoded(unwrapped(net[table])));
  if (!split) {
    draft.faults.push({ code: 'damaged-table', place: { file: draft.file, field: table } });
    return [];
  }
  const frame = { table, draft, columns: new Map(split.columns.map((column, k) => [column, k])) };
  const rows = split.data.map((cells, k) => new FrameRow(frame, shown(split.index[k]), cells));
  return rows.toSorted((a, b) => Number(a.index) - Number(b.index));
}

interface Split {
  readonly columns: readonly unknown[];
  readonly index: readonly unknown[];
  readonly data: readonly (readonly unknown[])[];
}

/** pandas writes a table as three lists, or else as an object for each column. */
function splitOf(frame: unknown): Split | undefined {
  if (!isFields(frame)) return undefined;
  const { columns, index, data } = frame;
  if (Array.isArray(columns) && Array.isArray(index) && Array.isArray(data)) {
    const whole = data.every((cells) => Array.isArray(cells) && cells.length === columns.length);
    return whole && index.length === data.length ? { columns, index, data } : undefined;
  }
  const series = Object.values(frame);
  if (!series.every(isFields)) return undefined;
  const keys = Object.keys(series[0] ?? {});
  if (series.some((column) => Object.keys(column).length !== keys.length)) return undefined;
  return {
    columns: Object.keys(frame),
    index: keys,
    data: keys.map((key) => series.map((column) => column[key])),
  };
}
