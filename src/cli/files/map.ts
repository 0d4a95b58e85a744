/** `flow --geojson`. */
import { existsSync } from 'node:fs';
import type { Exported } from '../../core/io/export';
import { writeWhole } from './disk';
import { UsageError } from '../terminal/exit';
import { warnOfNotes } from './input';
import { inputFiles, refuseOverwrite } from './inputs';
import { causeOf } from '../terminal/output';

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
