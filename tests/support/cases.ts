import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseCsv } from '../../src/core/io/tables/csv';
import { parseCase } from '../../src/core/io/json';
import type { Case } from '../../src/core/model/case';
import { loadCase } from '../../src/node/load';
import { caseFromTables } from './tables';

const outsideCases = join(process.env.OPENPOINT_DATA ?? '', 'cases');

/** Whether OPENPOINT_DATA names a folder with the feeders that the project may not redistribute. */
export const hasOutside: boolean = Boolean(process.env.OPENPOINT_DATA) && existsSync(outsideCases);

/** Read from the working directory, since the benchmark runs this file from a bundle elsewhere. */
export function bundled(name: string): Case {
  return parseCase(readFileSync(join('public', 'cases', `${name}.json`), 'utf8'), name);
}

export function outside(name: string): Case {
  if (!hasOutside) throw new Error(`Set OPENPOINT_DATA to a folder that holds cases/${name}.`);
  const path = (table: string) => join(outsideCases, name, `${table}.csv`);
  if (existsSync(path('profiles'))) return loadCase(join(outsideCases, name));
  const read = (table: string) => parseCsv(readFileSync(path(table), 'utf8'), path(table));
  return caseFromTables(name, {
    buses: read('buses'),
    branches: read('branches'),
    scenarios: existsSync(path('scenarios')) ? read('scenarios') : undefined,
  });
}
