/** The file of `compare --pins`. */
import { readFileSync, statSync } from 'node:fs';
import type { InputFile } from '../../core/io/common/import-types';
import { withinLimit } from '../../core/io/common/limits';
import { pinText } from '../../core/io/pins/file';
import type { Case } from '../../core/model/case';
import type { CommonOptions } from '../../core/run/options';
import { readPins } from '../../library/pins';
import type { ReadPins } from '../../library/pins';
import { fromDisk } from '../../node/dss-disk';
import { UsageError } from '../terminal/exit';
import { firstOf, MOST_LISTED } from '../terminal/layout';
import type { OptionTable } from '../terminal/options';
import { warn } from '../terminal/output';
import { standardInput } from './input';

export interface PinFlags {
  readonly pinFile?: string;
}

export const PIN_OPTIONS: OptionTable<PinFlags> = {
  pinFile: {
    flag: '--pins',
    argument: 'file',
    help: 'also score your own topologies: a table with the columns name and open, or one on each line; - for stdin',
    read: (text) => text,
  },
};

function storedFile(path: string): InputFile {
  const { size } = fromDisk(path, () => statSync(path));
  withinLimit('bytes', size, path);
  return { name: path, bytes: fromDisk(path, () => readFileSync(path)) };
}

/** Names each line that has a problem on stderr, and refuses a file that gives no topology. */
export async function readPinFile(source: Case, path: string, options: CommonOptions): Promise<ReadPins> {
  const file = path === '-' ? await standardInput() : storedFile(path);
  const text = await pinText(file);
  const read = readPins(source, text, options);
  const messages = read.notes.map(({ message }) => message);
  for (const message of firstOf(messages, MOST_LISTED)) warn(`warning: ${file.name}: ${message}`);
  if (read.pins.length > 0) return read;
  throw new UsageError(
    `--pins: ${file.name} holds no topology of this case. Give a table with the columns name and open, or lines such as "Mine: 7, 9, 14".`,
  );
}
