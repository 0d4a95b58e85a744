import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { InputFile } from '../../src/core/io/common/import-types';
import { readOpenDss } from '../../src/core/io/opendss/read';
import type { OpenDssFiles } from '../../src/core/io/opendss/read';
import type { Case } from '../../src/core/model/case';

export const DSS_FOLDER = join(process.env.OPENPOINT_DATA ?? '', 'files', 'opendss');

/** Whether OPENPOINT_DATA names a folder with the OpenDSS feeders, which the project may not redistribute. */
export const hasDss: boolean = Boolean(process.env.OPENPOINT_DATA) && existsSync(DSS_FOLDER);

/** What DSS C-API found. `nodes` has per unit and degrees for each `bus.node`. */
export interface DssSolution {
  lossKw: number;
  lineLossKw: number;
  transformerLossKw: number;
  sourceKw: number;
  sourceKvar: number;
  deadLoadNodes: number;
  taps: Record<string, number>;
  capacitors: Record<string, number[]>;
  nodes: Record<string, [pu: number, degrees: number]>;
}

export function dssFolders(): string[] {
  return hasDss ? readdirSync(DSS_FOLDER).sort() : [];
}

export function dssExpected(folder: string): {
  master: string;
  off: DssSolution;
  on: DssSolution;
  hour19: DssSolution;
} {
  return JSON.parse(readFileSync(join(DSS_FOLDER, folder, 'expected.json'), 'utf8'));
}

/** A feeder's files, named by their paths in its folder. */
export function dssFiles(folder: string): InputFile[] {
  const root = join(DSS_FOLDER, folder);
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name !== 'expected.json' && statSync(join(root, name)).isFile())
    .map((name) => ({
      name: name.replaceAll('\\', '/'),
      bytes: new Uint8Array(readFileSync(join(root, name))),
    }));
}

export function dssFolder(files: readonly InputFile[]): OpenDssFiles {
  const byPath = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  return { read: (path) => byPath.get(path.toLowerCase()) };
}

const feeders = new Map<string, Case>();

export function dssFeeder(folder: string): Case {
  const feeder =
    feeders.get(folder) ?? readOpenDss(dssFolder(dssFiles(folder)), dssExpected(folder).master).case;
  feeders.set(folder, feeder);
  return feeder;
}

/** Reads a script as `master.dss`, with any other files that it names. */
export function dssRead(text: string, others: Record<string, string | Uint8Array> = {}) {
  const files = Object.entries({ 'master.dss': text, ...others }).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }));
  return readOpenDss(dssFolder(files), 'master.dss');
}

export function dssCase(text: string): Case {
  return dssRead(text).case;
}
