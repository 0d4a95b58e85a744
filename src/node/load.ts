import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { parseCsv } from '../core/io/csv';
import { parseCase } from '../core/io/json';
import type { Table } from '../core/io/rows';
import { caseFromTables } from '../core/io/tables';
import { decodeText } from '../core/io/text';
import type { Case } from '../core/model/case';
import { InputError, refuse } from '../core/model/faults';
import { worded } from '../words/faults';
import { CASES_FOLDER } from './paths';

const FILE_READERS: Partial<Record<string, (file: string) => Case>> = {
  '.json': (file) => parseCase(readText(file), file),
  '.xlsx': (file) =>
    refuse({ code: 'not-available', feature: 'Reading a workbook (.xlsx)', place: { file } }),
  '.m': (file) => refuse({ code: 'not-available', feature: 'Reading a MATPOWER file (.m)', place: { file } }),
};

/** The names of the cases that come with Openpoint. */
export function bundledCases(): string[] {
  return readdirSync(CASES_FOLDER)
    .filter((file) => file.endsWith('.json') && file !== 'index.json')
    .map((file) => basename(file, '.json'))
    .toSorted();
}

/**
 * Reads a folder of tables, a case file or a bundled case. A user's own tables come before a bundled case of
 * the same name. Throws an `InputError` whose message has a line for each fault.
 */
export function loadCase(nameOrPath: string): Case {
  return worded(() => readCase(nameOrPath));
}

function readCase(path: string): Case {
  const bundled = bundledCases();
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  const hasTables = isFolder && Boolean(findTable(path, 'buses') ?? findTable(path, 'branches'));
  if (bundled.includes(path) && !hasTables) return readCase(join(CASES_FOLDER, `${path}.json`));
  if (isFolder) return readFolder(path);
  if (!existsSync(path)) refuse({ code: 'no-such-case', name: path, bundled });
  const read = FILE_READERS[extname(path).toLowerCase()];
  return read ? read(path) : refuse({ code: 'unknown-file-type', place: { file: path } });
}

function readFolder(folder: string): Case {
  const [buses, branches, scenarios] = ['buses', 'branches', 'scenarios'].map((name) =>
    findTable(folder, name),
  );
  if (!buses || !branches) {
    const missing = [...(buses ? [] : ['buses.csv']), ...(branches ? [] : ['branches.csv'])];
    throw new InputError(missing.map((table) => ({ code: 'missing-table', table, place: { file: folder } })));
  }
  return caseFromTables(basename(resolve(folder)), {
    buses: readTable(buses),
    branches: readTable(branches),
    scenarios: scenarios ? readTable(scenarios) : undefined,
  });
}

/** Letter case is ignored, so that a folder made on Windows reads the same everywhere. */
function findTable(folder: string, name: string): string | undefined {
  const files = fromDisk(folder, () => readdirSync(folder));
  const wanted = `${name}.csv`;
  const file = files.includes(wanted) ? wanted : files.find((other) => other.toLowerCase() === wanted);
  return file && join(folder, file);
}

function readTable(file: string): Table {
  return parseCsv(readText(file), file);
}

function readText(file: string): string {
  const bytes = fromDisk(file, () => readFileSync(file));
  return decodeText(bytes, file);
}

function fromDisk<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    return refuse({
      code: 'unreadable',
      cause: error instanceof Error ? error.message : '',
      place: { file },
    });
  }
}
