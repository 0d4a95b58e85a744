import { basename, dirname } from 'node:path';
import { roleNamed } from '../../core/io/tables/headers';
import type { Case } from '../../core/model/case';
import { modelText } from '../../library/model';
import type { ModelOptions } from '../../library/model';
import { writeWhole } from '../files/disk';
import { UsageError } from '../terminal/exit';
import { inputFiles, isSame, refuseOverwrite } from '../files/inputs';
import { causeOf, writeOut } from '../terminal/output';

/** A slip such as `--out case.json` must neither replace the user's data with a model, nor add one to its tables. */
function checkOut(out: string, paths: readonly string[]): void {
  const inputs = inputFiles(paths);
  const joinsTables =
    /\.(tsv|txt)$/i.test(out) &&
    paths.some((path) => isSame(path, dirname(out))) &&
    (Boolean(roleNamed(basename(out))) || !inputs.every((input) => roleNamed(basename(input))));
  if (joinsTables || /\.(json|csv|xlsx|m|dss)$/i.test(out)) {
    throw new UsageError(
      `--out: ${JSON.stringify(out)} is named like a case. Give the model a name that ends in .lp.`,
    );
  }
  refuseOverwrite([out], inputs);
}

/** `paths` are those that the case was read from. */
export async function runExport(
  source: Case,
  options: ModelOptions,
  paths: readonly string[],
  out?: string,
): Promise<void> {
  if (out === undefined) return writeOut(modelText(source, options));
  checkOut(out, paths);
  const bytes = modelText(source, options);
  try {
    await writeWhole([{ path: out, bytes }], false);
  } catch (error) {
    throw new UsageError(`--out: The file cannot be written. ${causeOf(error)}`);
  }
}
