import Papa from 'papaparse';
import { refuse } from '../../model/faults';
import { isZip, kindByBytes } from '../common/file-kinds';
import type { InputFile } from '../common/import-types';
import { withinLimit } from '../common/limits';
import { decodeText } from '../common/text';

/** A file of topologies as text. Of a workbook, that is the first sheet that holds anything. Throws InputError. */
export async function pinText(file: InputFile): Promise<string> {
  withinLimit('bytes', file.bytes.length, file.name);
  if (kindByBytes(file)) refuse({ code: 'not-text', place: { file: file.name } });
  if (!isZip(file)) return decodeText(file.bytes, file.name).text;
  const { readWorkbook } = await import('../tables/workbook');
  const sheet = (await readWorkbook(file)).find(({ rows }) => rows.some((cells) => cells.some(Boolean)));
  return Papa.unparse(
    (sheet?.rows ?? []).map((cells) => cells.slice()),
    { delimiter: '\t', newline: '\n' },
  );
}
