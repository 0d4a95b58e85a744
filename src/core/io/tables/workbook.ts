import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError, refuse } from '../../model/faults';
import type { InputFile } from '../import-types';
import { withinLimit } from '../limits';
import type { Sheet } from './sheets';

/** Each part is unpacked into no more than its declared size, so the sum of those bounds the memory. */
function unpack({ name, bytes }: InputFile): Record<string, Uint8Array> {
  const wanted = (path: string): boolean => /\.(xml|rels)$/.test(path);
  let total = 0;
  unzipSync(bytes, {
    filter: (part) => {
      if (wanted(part.name)) total += Math.max(part.originalSize, part.size);
      withinLimit('unpacked', total, name);
      return false;
    },
  });
  return unzipSync(bytes, { filter: (part) => wanted(part.name) });
}

/** The reader fills a sheet out to a rectangle, so one far cell could take all the memory. */
function areaOf(xml: string, file: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits, end] of xml.matchAll(
    /\sr\s*=\s*["']([A-Z]*)(\d+)["'](?:[^<>]{0,200}?(\/?)>)?/g,
  )) {
    rows = Math.max(rows, Number(digits));
    if (end) continue;
    const column = letters.split('').reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  withinLimit('rows', rows, file);
  withinLimit('columns', columns, file);
  return rows * columns;
}

/** The reader gives an error, or a formula never calculated, as an empty cell: a load of zero. Make them text. */
function exposeErrors(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]{0,200}?\bt=["'])e(["'])/g, '$1str$2')
    .replace(
      /<c\s([^<>]{0,200})>\s*<f\b[^<>]{0,200}?(?:\/>|>[^<]*<\/f>)\s*(<v\s*\/>|<v><\/v>)?\s*<\/c>/g,
      (cell, attributes: string, empty?: string) =>
        empty && /\bt=["']str/.test(attributes)
          ? cell
          : `<c ${attributes.replace(/\bt=["']\w+["']/, '')} t="str"><v>#UNCALCULATED</v></c>`,
    );
}

function prepared(file: InputFile): ArrayBuffer {
  const parts = unpack(file);
  let cells = 0;
  for (const [path, bytes] of Object.entries(parts)) {
    const xml = strFromU8(bytes);
    if (!/<(\w+:)?sheetData\b/.test(xml)) continue;
    cells += areaOf(xml, file.name);
    withinLimit('cells', cells, file.name);
    parts[path] = strToU8(exposeErrors(xml));
  }
  return new Uint8Array(zipSync(parts, { level: 0 })).buffer;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE' : cell.toISOString().slice(0, 10);
  return typeof cell === 'string' || typeof cell === 'number' || typeof cell === 'boolean'
    ? String(cell)
    : '';
}

export async function readWorkbook(file: InputFile): Promise<Sheet[]> {
  try {
    return (await readXlsxFile(prepared(file))).map(({ sheet, data }) => ({
      key: `${file.name}, sheet ${sheet}`,
      name: sheet,
      rows: data.map((cells) => cells.map(textOf)),
      numbers: data.map((cells) => cells.map((cell) => (typeof cell === 'number' ? cell : undefined))),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse({ code: 'bad-workbook', place: { file: file.name } });
  }
}
