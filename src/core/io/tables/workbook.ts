import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError, refuse } from '../../model/faults';
import { unpack } from './archive';
import type { InputFile } from '../common/import-types';
import { withinLimit } from '../common/limits';
import { percentText } from './cells';
import { spreadMerges } from './merges';
import type { InputSheet } from './sheets';
import {
  addressOf,
  awaitsCalculation,
  cellsStyled,
  mergesOf,
  percentStyles,
  worksheetsOf,
} from './workbook-parts';
import type { Address, Merge } from './workbook-parts';

/** The reader fills a sheet out to a rectangle, so one far cell could take all the memory. */
function areaOf(xml: string, file: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits, end] of xml.matchAll(
    /\sr\s*=\s*["']([A-Z]*)(\d+)["'](?:[^<>]{0,200}?(\/?)>)?/g,
  )) {
    rows = Math.max(rows, Number(digits));
    if (end) continue;
    columns = Math.max(columns, addressOf(letters + digits)[1] + 1);
  }
  withinLimit('rows', rows, file);
  withinLimit('columns', columns, file);
  return rows * columns;
}

/** The reader gives an error, or a formula never calculated, as an empty cell: a load of zero. Make them text. */
function exposeErrors(xml: string, zeroIsPending: boolean): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]{0,200}?\bt=["'])e(["'])/g, '$1str$2')
    .replace(
      /<((?:\w+:)?)c\s([^<>]{0,200})>\s*<\1f\b[^<>]{0,200}?(?:\/>|>[^<]*<\/\1f>)\s*(<\1v\s*\/>|<\1v>(0?)<\/\1v>)?\s*<\/\1c>/g,
      (cell, prefix: string, attributes: string, value?: string, zero?: string) =>
        (zero ? !zeroIsPending : value && /\bt=["']str/.test(attributes))
          ? cell
          : `<${prefix}c ${attributes.replace(/\bt=["']\w+["']/, '')} t="str"><${prefix}v>#UNCALCULATED</${prefix}v></${prefix}c>`,
    );
}

/** How a sheet shows its cells. */
interface SheetLook {
  readonly percents: readonly Address[];
  readonly merges: readonly Merge[];
}

const WORKBOOK = 'xl/workbook.xml';

/** The workbook as the reader should see it, and the look of each sheet in order. */
function prepared(file: InputFile): { buffer: ArrayBuffer; looks: (SheetLook | undefined)[] } {
  const parts = unpack(file, (path) => /\.(xml|rels)$/.test(path));
  const part = (path: string): string => (path in parts ? strFromU8(parts[path]) : '');
  const { workbook, paths } = worksheetsOf(part(WORKBOOK), part('xl/_rels/workbook.xml.rels'));
  const [pending, styles] = [awaitsCalculation(workbook), percentStyles(part('xl/styles.xml'))];
  const looks = new Map<string, SheetLook>();
  let cells = 0;
  for (const path of Object.keys(parts)) {
    const xml = part(path);
    if (!/<(\w+:)?sheetData\b/.test(xml)) continue;
    cells += areaOf(xml, file.name);
    withinLimit('cells', cells, file.name);
    parts[path] = strToU8(exposeErrors(xml, pending));
    looks.set(path, { percents: cellsStyled(xml, styles), merges: mergesOf(xml) });
  }
  if (workbook) parts[WORKBOOK] = strToU8(workbook);
  return {
    buffer: new Uint8Array(zipSync(parts, { level: 0 })).buffer,
    looks: paths.map((path) => looks.get(path)),
  };
}

/** A time without a date is stored as one on the last days of 1899. */
function dateText(date: Date): string {
  const [day, time] = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().split(/[T.]/);
  if (day.startsWith('1899')) return day === '1899-12-31' && time === '00:00:00' ? '24:00' : time;
  return time === '00:00:00' ? day : `${day} ${time}`;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE' : dateText(cell);
  return typeof cell === 'string' || typeof cell === 'number' || typeof cell === 'boolean'
    ? String(cell)
    : '';
}

function sheetOf(
  key: string,
  name: string,
  data: readonly (readonly unknown[])[],
  look?: SheetLook,
): InputSheet {
  const rows = data.map((cells) => cells.map(textOf));
  const numbers = data.map((cells) => cells.map((cell) => (typeof cell === 'number' ? cell : undefined)));
  for (const [row, at] of look?.percents ?? []) {
    const value = numbers[row]?.[at];
    if (value !== undefined) rows[row][at] = percentText(value);
  }
  const ranges = spreadMerges({ rows, numbers }, look?.merges ?? []);
  const notes: InputSheet['notes'] =
    ranges.length > 0 ? [{ kind: 'assumed', code: 'cells-merged', ranges, place: { file: key } }] : [];
  return { key, name, rows, numbers, notes, asExported: true };
}

export async function readWorkbook(file: InputFile): Promise<InputSheet[]> {
  try {
    const { buffer, looks } = prepared(file);
    return (await readXlsxFile(buffer)).map(({ sheet, data }, at) =>
      sheetOf(`${file.name}, sheet ${sheet}`, sheet, data, looks[at]),
    );
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse({ code: 'bad-workbook', place: { file: file.name } });
  }
}
