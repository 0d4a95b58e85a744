import type { Case } from '../model/case';
import { needsBalanced } from '../model/phases';
import { stemOf } from './common/output';
import type { Exported, OutputFile } from './common/output';
import { profileRows, profilesCsv } from './profiles/write';
import { writeCsv } from './tables/csv';
import { gridNotes, gridsOf } from './tables/grids';
import type { DecimalMark } from './common/import-types';
import { serializeCase } from './json';
import { writeMatpower } from './matpower/write';

export const EXPORT_FORMATS = ['json', 'tables', 'xlsx', 'matpower', 'opendss'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export type { Exported, OutputFile } from './common/output';

const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

function textOutput(name: string, type: string, text: string): OutputFile {
  return { name, type, bytes: new TextEncoder().encode(text) };
}

export interface ExportOptions {
  /** Of CSV tables. With a comma, semicolons part the cells. */
  readonly decimal?: DecimalMark;
}

export async function exportCase(
  source: Case,
  format: ExportFormat,
  { decimal }: ExportOptions = {},
): Promise<Exported> {
  const stem = stemOf(source);
  if (format === 'json')
    return { files: [textOutput(`${stem}.json`, 'application/json', serializeCase(source))], notes: [] };
  needsBalanced(source, 'export');
  if (format === 'opendss') return (await import('./opendss/write/model')).writeModel(source);
  if (format === 'matpower') {
    const { text, dropped } = writeMatpower(source);
    // MATLAB calls a file by its name, which must be that of the function in it.
    const name = /^function \w+ = (\w+)/m.exec(text)?.[1] ?? stem;
    return {
      files: [textOutput(`${name}.m`, 'text/plain', text)],
      notes: dropped.map((what) => ({ kind: 'left-out', code: 'dropped', what })),
    };
  }
  const notes = gridNotes(source);
  if (format === 'tables')
    return {
      files: [
        ...gridsOf(source).map(({ role, rows }) =>
          textOutput(`${role}.csv`, 'text/csv', writeCsv(rows, decimal)),
        ),
        ...(source.profiles
          ? [textOutput('profiles.csv', 'text/csv', profilesCsv(source.profiles, decimal))]
          : []),
      ],
      notes,
    };
  const { fitToCells, writeWorkbook } = await import('./tables/workbook-writer');
  const { fitted, notes: unfit } = fitToCells(source);
  const grids = gridsOf(fitted);
  if (fitted.profiles) grids.push({ role: 'profiles', rows: [...profileRows(fitted.profiles)] });
  const bytes = await writeWorkbook(grids);
  return { files: [{ name: `${stem}.xlsx`, type: WORKBOOK_TYPE, bytes }], notes: [...notes, ...unfit] };
}
