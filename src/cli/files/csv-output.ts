/** The CSV tables that commands write: `--csv`, and `--series`, a state's figures at every step. */
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { writeCsv } from '../../core/io/tables/csv';
import { roleNamed } from '../../core/io/tables/headers';
import { InputError } from '../../core/model/faults';
import type { Case } from '../../core/model/case';
import type { CommonOptions } from '../../core/run/options';
import type { StepColumns } from '../../core/studies/year/series';
import { seriesTable } from '../../core/studies/year/table';
import { writeWhole } from './disk';
import { UsageError } from '../terminal/exit';
import { inputFiles, isSame, refuseOverwrite } from './inputs';
import type { OptionSpec, OptionTable } from '../terminal/options';
import { causeOf, writeOut } from '../terminal/output';

export const STDOUT_PATH = '-';

export interface SeriesFlags {
  readonly series?: string;
  readonly force?: boolean;
}

export const SERIES_OPTIONS: OptionTable<SeriesFlags> = {
  series: {
    flag: '--series',
    argument: 'file',
    help: "with --steps: also write each step's loss, voltages, loading and breach to this .csv file",
    read: (text) => text,
  },
  force: { flag: '--force', help: 'replace files that exist', read: () => true },
};

/** `paths` are those that the case is read from. */
export function checkSeriesPath(
  { series: out, force, steps }: SeriesFlags & CommonOptions,
  paths: readonly string[],
): void {
  if (out === undefined) return;
  if (steps === undefined) throw new UsageError('--series needs --steps, such as --steps all.');
  checkCsvPath('--series', out, paths, force);
}

/** `what` completes "write …". */
export function csvOption(what: string): OptionSpec<string> {
  return {
    flag: '--csv',
    argument: 'file',
    help: `also write ${what} to this .csv file; - prints it in place of the report`,
    read: (text) => text,
  };
}

export function checkCsvFlag(
  { csv, force }: { readonly csv?: string; readonly force?: boolean },
  paths: readonly string[],
  json: boolean,
): void {
  if (csv === STDOUT_PATH && json)
    throw new UsageError('--csv - and --json would both print to stdout. Give --csv a file.');
  if (csv !== undefined && csv !== STDOUT_PATH) checkCsvPath('--csv', csv, paths, force);
}

/** Of a case whose files cannot all be found, only the paths are known. Reading it will say what is wrong. */
function knownInputs(paths: readonly string[]): readonly string[] {
  try {
    return inputFiles(paths);
  } catch (error) {
    if (error instanceof InputError) return paths;
    throw error;
  }
}

/** Refuses a table that would replace a file unasked, or become part of the case. */
function checkCsvPath(flag: string, out: string, paths: readonly string[], force?: boolean): void {
  if (!/\.csv$/i.test(out))
    throw new UsageError(`${flag}: Give the file a name that ends in .csv, not ${JSON.stringify(out)}.`);
  const inputs = knownInputs(paths);
  refuseOverwrite([out], inputs);
  const isTable = Boolean(roleNamed(basename(out))) || !inputs.every((input) => roleNamed(basename(input)));
  if (isTable && paths.some((path) => isSame(path, dirname(out))))
    throw new UsageError(`${flag}: ${out} would be read as part of the case. Choose another folder.`);
  if (existsSync(out) && !force) throw new UsageError(`${out} exists already. Add --force to replace it.`);
}

export async function saveSeries(
  source: Case,
  series: Readonly<Record<string, StepColumns>>,
  out: string,
): Promise<void> {
  await saveCsv(seriesTable(source, series), out);
}

export async function saveCsv(rows: Parameters<typeof writeCsv>[0], out: string): Promise<void> {
  await writeCsvText(writeCsv(rows), out);
}

export async function writeCsvText(text: string, out: string): Promise<void> {
  if (out === STDOUT_PATH) return writeOut(text);
  try {
    await writeWhole([{ path: out, bytes: text }], true);
  } catch (error) {
    throw new UsageError(`${out} cannot be written. ${causeOf(error)} Nothing was changed.`);
  }
}
