import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { TableLine, Mapping, Table } from './mapping';

/** A decimal comma shifts a row's cells, even if only an empty one falls off its end. */
function longRows({ sheet }: Table, { columns, body }: Mapping): Fault[] {
  const expected = columns.length;
  const strict = sheet.separator === ',' && body.some(({ cells }) => cells.length !== body[0].cells.length);
  return body
    .filter(({ cells }) => cells.slice(expected).some((cell) => cell !== '' || strict))
    .map(({ row, cells }) => ({
      code: 'extra-cells',
      expected,
      found: cells.length,
      place: { file: sheet.key, row },
    }));
}

/**
 * Rows with more or fewer cells than the header. A short one may have left off its last cells, which is noted, or have
 * lost one before them. Among full rows, it shows the second by ending in an empty cell, or by a voltage of its own.
 */
export function checkWidths(table: Table, mapping: Mapping): { faults: Fault[]; notes: Note[] } {
  const { sheet } = table;
  const { columns, body } = mapping;
  const expected = columns.findLastIndex(({ header }) => header !== '') + 1;
  const short = sheet.separator ? body.filter(({ cells }) => cells.length < expected) : [];
  const full = body.length - short.length;
  const kv = columns.findIndex(({ field }) => field === 'kv');
  const isStray = (line: TableLine): boolean =>
    kv >= 0 &&
    body.every((other) => other === line || parseFloat(other.cells[kv]) !== parseFloat(line.cells[kv]));
  const shifted = short.filter((line) =>
    line.cells.at(-1) === '' ? full > short.length : short.length === 1 && full > 1 && isStray(line),
  );
  const faults = shifted.map(({ row, cells }): Fault => ({
    code: 'missing-cells',
    expected,
    found: cells.length,
    place: { file: sheet.key, row },
  }));
  const rows = short.map(({ row }) => row);
  return {
    faults: [...longRows(table, mapping), ...faults],
    notes: rows.length > 0 ? [{ kind: 'assumed', code: 'rows-short', rows, place: { file: sheet.key } }] : [],
  };
}
