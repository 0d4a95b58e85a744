import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { exportCase } from '../core/io/export';
import type { ExportFormat } from '../core/io/export';
import { roleNamed } from '../core/io/tables/headers';
import type { Case } from '../core/model/case';
import { UsageError } from './exit';
import { warnOfNotes } from './input';
import { print } from './output';

const FORMATS: Partial<Record<string, ExportFormat>> = {
  '.json': 'json',
  '.xlsx': 'xlsx',
  '.m': 'matpower',
  '': 'tables',
};

export function formatOf(out: string): ExportFormat {
  const format = /[/\\]$/.test(out) ? 'tables' : FORMATS[extname(out).toLowerCase()];
  if (format && out !== '-') return format;
  throw new UsageError(
    `${JSON.stringify(out)} names no format. End it in .json, .xlsx or .m, or in / for a folder of CSV tables.`,
  );
}

function onDisk(out: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${out} cannot be written. ${error instanceof Error ? error.message : ''}`);
  }
}

/** A table left from another case would be read as part of this one. */
function refuseStrays(folder: string, names: readonly string[]): void {
  const stray = (existsSync(folder) ? readdirSync(folder) : []).find(
    (file) => /\.(csv|tsv|txt)$/i.test(file) && roleNamed(file) && !names.includes(file),
  );
  if (stray)
    throw new UsageError(
      `${join(folder, stray)} would be read as part of the case. Move it, or choose another folder.`,
    );
}

export async function runConvert(source: Case, out: string, force: boolean): Promise<void> {
  const format = formatOf(out);
  const { files, notes } = await exportCase(source, format);
  const paths = files.map(({ name }) => (format === 'tables' ? join(out, name) : out));
  const taken = paths.find((path) => existsSync(path));
  if (taken && !force) throw new UsageError(`${taken} exists already. Add --force to replace it.`);
  onDisk(out, () => {
    if (format === 'tables')
      refuseStrays(
        out,
        files.map(({ name }) => name),
      );
    mkdirSync(dirname(paths[0]), { recursive: true });
    files.forEach(({ bytes }, at) => writeFileSync(paths[at], bytes, { flag: force ? 'w' : 'wx' }));
  });
  warnOfNotes(notes.map((note) => ({ ...note, place: { file: out } })));
  print(`Wrote ${paths.join(', ')}.`);
}
