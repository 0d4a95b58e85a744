/** The tables of profiles in files that the user opens. */
import { isDss } from '../../core/io/common/dss-names';
import type { ProfileOptions } from '../../core/io/common/import-types';
import { withinLimit } from '../../core/io/common/limits';
import { decodeText } from '../../core/io/common/text';
import { partSheets } from '../../core/io/profiles/among';
import type { ProfileSource } from '../../core/io/profiles/lines';
import { profilesOf } from '../../core/io/profiles/read';
import type { ReadProfiles } from '../../core/io/profiles/read';
import { readShapeTable } from '../../core/io/profiles/table';

async function tablesIn(file: File): Promise<readonly ProfileSource[]> {
  const { name, size } = file;
  const isWorkbook = /\.xls[xm]?$/i.test(name);
  withinLimit(isWorkbook ? 'bytes' : 'profileBytes', size, name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isDss(name))
    return [(await import('../../core/io/dss-import/load-shapes')).loadShapeRows({ name, bytes })];
  if (!isWorkbook) return [{ key: name, content: decodeText(bytes, name).text }];
  const { readWorkbook } = await import('../../core/io/tables/workbook');
  return partSheets(await readWorkbook({ name, bytes }), {}, true).profiles;
}

/** Rejects with an `InputError` for a file that is no table. */
export async function openTables(files: readonly File[]): Promise<ProfileSource[]> {
  return (await Promise.all(files.map(tablesIn))).flat();
}

export function readTables(tables: readonly ProfileSource[], answers: ProfileOptions): ReadProfiles {
  return profilesOf(() => tables.map((table) => readShapeTable(table, answers)));
}
