import Papa from 'papaparse';
import type { Fault } from '../../model/faults';
import { findHeader } from './headers';
import { joinCells } from './join';
import type { DecimalMark } from '../common/import-types';
import { LIMITS, withinLimit } from '../common/limits';
import { baseName, filledCells, unstack } from './sheets';
import type { InputSheet } from './sheets';

const SEPARATORS = [',', ';', '\t', '|'];
const HEAD_LENGTH = 20_000;
/** Room for titles, a header and totals, when buses are counted by their rows. */
const SPARE_ROWS = 200;

function split(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });
}

function countOf(text: string, char: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0 && count <= most; at = text.indexOf(char, at + 1)) count++;
  return count;
}

/** The separator that gives the best header or, if none gives any, the most rows of one width. */
function separatorOf(text: string): string {
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  const trials = SEPARATORS.map((separator) => {
    const rows = split(head, separator, 200).data;
    const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
    const even = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return { separator, score: findHeader(rows)?.score ?? 0, even };
  });
  // At a tie the comma loses, since it may be a decimal mark.
  return trials.toReversed().toSorted((a, b) => b.score - a.score || b.even - a.even)[0].separator;
}

/** Refuses a bus table that is far too long without splitting all of it. */
function checkLength(text: string, sheet: Omit<InputSheet, 'rows'>, separator: string): void {
  const lines = countOf(text, '\n', LIMITS.rows);
  withinLimit('rows', lines, sheet.key);
  withinLimit('cells', countOf(text, separator, LIMITS.cells), sheet.key);
  if (lines < 2 * LIMITS.buses) return;
  const [{ rows }] = unstack({ ...sheet, rows: split(text, separator, LIMITS.buses + 2 * SPARE_ROWS).data });
  if (findHeader(rows)?.role !== 'buses') return;
  withinLimit('buses', rows.filter((cells) => filledCells(cells).length > 0).length - SPARE_ROWS, sheet.key);
}

/** Splits text into cells. Empty rows stay, so that faults count rows as a spreadsheet does. */
export function parseCsv(text: string, file: string): InputSheet {
  const lines = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const separator = separatorOf(lines);
  const about = { key: file, name: baseName(file), separator };
  checkLength(lines, about, separator);
  const { data, errors } = split(lines, separator);
  for (const cells of data) withinLimit('columns', cells.length, file);
  if (data.at(-1)?.join('') === '') data.pop();
  const faults = errors
    .slice(0, 1)
    .map(({ row = 0 }): Fault => ({ code: 'unclosed-quote', place: { file, row: row + 1 } }));
  return { ...about, rows: data, faults };
}

/** An apostrophe keeps a spreadsheet from running text as a formula. Text that has one already gets a second. */
function defuse(text: string): string {
  return /^'*\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

export function undefuse(text: string): string {
  return /^'+\s*[=+\-@]/.test(text) ? text.slice(1) : text;
}

/** Semicolons part the cells where the comma marks decimals. Excel needs the byte-order mark to read accents. */
export function writeCsv(
  rows: readonly (readonly (string | number | null)[])[],
  mark: DecimalMark = '.',
): string {
  return `\uFEFF${joinCells(rows, mark, defuse)}`;
}
