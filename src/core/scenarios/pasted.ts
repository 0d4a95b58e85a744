import Papa from 'papaparse';
import { detectMark, isNumber, readNumber } from '../io/tables/numbers';

export interface Series {
  /** The column's heading, or its number. */
  readonly name: string;
  readonly factors: readonly number[];
}

/** Rows count from 1, as in the spreadsheet. */
export type ProfileProblem =
  | { readonly code: 'no-values' }
  | { readonly code: 'unclosed-quote' }
  | { readonly code: 'unheaded-commas' }
  | { readonly code: 'ragged-row'; readonly row: number; readonly found: number; readonly expected: number }
  | { readonly code: 'not-a-factor'; readonly row: number; readonly cell: string }
  | { readonly code: 'ambiguous-factor'; readonly cell: string };

const CLOCK_HEADING = /^(h|hour|time|step|date|timestamp)$/i;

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

/** One row a step and one column a series, of factors or per cents. A column headed as a time is left out. */
export function readProfile(pasted: string): Series[] | ProfileProblem {
  const rows = rowsOf(pasted);
  if (!Array.isArray(rows)) return rows;
  const [first = []] = rows;
  const skipped = first.some((cell) => /^\p{L}/u.test(cell)) ? 1 : 0;
  const body = rows.slice(skipped);
  const columns = first.flatMap((heading, column) => (CLOCK_HEADING.test(heading) ? [] : [column]));
  if (body.length === 0 || columns.length === 0) return { code: 'no-values' };
  const mark = detectMark(body.flatMap((cells) => columns.map((column) => bare(cells[column]))));
  if (typeof mark !== 'string' && mark.ambiguous.includes(','))
    return { code: 'ambiguous-factor', cell: mark.ambiguous };
  // No factor runs into the thousands, so "1.125" has decimals.
  const factorOf = (cell: string): number =>
    (readNumber(bare(cell), mark === ',' ? ',' : '.') ?? NaN) / (cell.endsWith('%') ? 100 : 1);
  for (const [step, cells] of body.entries()) {
    const bad = columns.find((column) => !(factorOf(cells[column]) >= 0));
    if (bad !== undefined) return { code: 'not-a-factor', row: step + skipped + 1, cell: cells[bad] };
  }
  return columns.map((column) => ({
    name: (skipped > 0 && first[column]) || String(column + 1),
    factors: body.map((cells) => factorOf(cells[column])),
  }));
}
