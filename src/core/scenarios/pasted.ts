import Papa from 'papaparse';
import { detectMark, isNumber, readNumber } from '../io/tables/numbers';
import { hasHeader, isClock, isInPerCent } from './profile-columns';

export interface PastedSeries {
  /** The column's heading, or its number. */
  readonly name: string;
  readonly factors: readonly number[];
}

/** Rows count from 1, as in the spreadsheet. */
export type ProfileProblem =
  | { readonly code: 'no-values' }
  | { readonly code: 'only-steps' }
  | { readonly code: 'unclosed-quote' }
  | { readonly code: 'unheaded-commas' }
  | { readonly code: 'ragged-row'; readonly row: number; readonly found: number; readonly expected: number }
  | { readonly code: 'not-a-factor' | 'large-factor'; readonly row: number; readonly cell: string }
  | { readonly code: 'ambiguous-factor'; readonly cell: string };

/** A larger number without a per cent sign is more likely a per cent, a power or a time than a factor. */
const LARGEST_FACTOR = 10;

const bare = (cell: string): string => cell.replace(/\s*%$/, '');

function rowsOf(pasted: string): string[][] | ProfileProblem {
  const lines = pasted.replaceAll(/\r\n?/g, '\n').replace(/\s+$/, '');
  const [first] = lines.split('\n');
  const delimiter = ['\t', ';', ','].find((mark) => first.includes(mark)) ?? '\t';
  // "0,5" may be one factor or two.
  if (delimiter === ',' && !lines.includes('.') && first.split(',').every((cell) => isNumber(cell.trim())))
    return { code: 'unheaded-commas' };
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter, newline: '\n' });
  if (errors.length > 0) return { code: 'unclosed-quote' };
  const ragged = data.findIndex((cells) => cells.length !== data[0].length);
  if (ragged >= 0)
    return { code: 'ragged-row', row: ragged + 1, found: data[ragged].length, expected: data[0].length };
  return data.map((cells) => cells.map((cell) => cell.trim()));
}

/** One row a step and one column a series, of factors or per cents. A column of times or step numbers is left out. */
export function readProfile(pasted: string): PastedSeries[] | ProfileProblem {
  const rows = rowsOf(pasted);
  if (!Array.isArray(rows)) return rows;
  const skipped = rows.length > 0 && hasHeader(rows) ? 1 : 0;
  const body = rows.slice(skipped);
  if (body.length === 0) return { code: 'no-values' };
  const columns = rows[0]
    .map((cell, at) => ({ at, heading: skipped > 0 ? cell : '', cells: body.map((cells) => cells[at]) }))
    .filter((column, at, all) => !isClock(column, at, all.length));
  if (columns.length === 0) return { code: 'only-steps' };
  const mark = detectMark(columns.flatMap(({ cells }) => cells.map(bare)));
  if (typeof mark !== 'string' && mark.ambiguous.includes(','))
    return { code: 'ambiguous-factor', cell: mark.ambiguous };

  const series: PastedSeries[] = [];
  for (const column of columns) {
    const factors: number[] = [];
    const headedPerCent = isInPerCent(column);
    for (const [step, cell] of column.cells.entries()) {
      // No factor runs into the thousands, so "1.125" has decimals.
      const value = readNumber(bare(cell), mark === ',' ? ',' : '.');
      const perCent = headedPerCent || cell.endsWith('%');
      const row = step + skipped + 1;
      if (value === null || value < 0) return { code: 'not-a-factor', row, cell };
      if (!perCent && value > LARGEST_FACTOR) return { code: 'large-factor', row, cell };
      factors.push(perCent ? value / 100 : value);
    }
    series.push({ name: column.heading || String(column.at + 1), factors });
  }
  return series;
}
