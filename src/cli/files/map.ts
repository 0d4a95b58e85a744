/** `--geojson`. */
import { existsSync } from 'node:fs';
import type { Exported } from '../../core/io/export';
import { writeWhole } from './disk';
import { UsageError } from '../terminal/exit';
import { warnOfNotes } from './input';
import { inputFiles, refuseOverwrite } from './inputs';
import type { OptionTable } from '../terminal/options';
import { causeOf } from '../terminal/output';

export interface MapFlag {
  readonly geojson?: string;
}

export const MAP_OPTIONS: OptionTable<MapFlag> = {
  geojson: {
    flag: '--geojson',
    argument: 'file',
    help: 'also write the buses and branches, with their results, to this .geojson file',
    read: (text) => text,
  },
};

export function checkMapStep({ geojson, steps }: MapFlag & { readonly steps?: unknown }): void {
  if (geojson !== undefined && steps !== undefined)
    throw new UsageError('--geojson does not go with --steps. Give one step, with --step.');
}

/** `paths` are those that the case was read from. */
export function checkMapPath(out: string, force: boolean, paths: readonly string[]): void {
  if (!/\.geojson$/i.test(out))
    throw new UsageError(
      `--geojson: Give the file a name that ends in .geojson, not ${JSON.stringify(out)}.`,
    );
  refuseOverwrite([out], inputFiles(paths));
  if (existsSync(out) && !force) throw new UsageError(`${out} exists already. Add --force to replace it.`);
}

export async function saveMap({ files: [{ bytes }], notes }: Exported, out: string): Promise<void> {
  try {
    await writeWhole([{ path: out, bytes }], true);
  } catch (error) {
    throw new UsageError(`${out} cannot be written. ${causeOf(error)} Nothing was changed.`);
  }
  warnOfNotes(notes.map((note) => ({ ...note, place: { file: out } })));
}
