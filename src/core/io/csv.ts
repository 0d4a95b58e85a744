import Papa from 'papaparse';
import { refuse } from '../model/faults';
import type { Table } from './rows';

/** Splits comma-separated text into rows. Empty rows stay, so that faults count rows as a spreadsheet does. */
export function parseCsv(text: string, file: string): Table {
  const lines = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const header = /\S.*/.exec(lines)?.[0] ?? '';
  // Where semicolons part the cells, 1.250 may mean 1250, so such a file is not read on a guess.
  const separator = header.includes(',') ? undefined : /[;\t|]/.exec(header)?.[0];
  if (separator) refuse({ code: 'wrong-separator', separator, place: { file } });
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: ',', newline: '\n' });
  if (errors.length > 0) refuse({ code: 'unclosed-quote', place: { file, row: (errors[0].row ?? 0) + 1 } });
  return { file, rows: data };
}
