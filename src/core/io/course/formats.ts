/** Tells coursework from other files, and finds it in archives, without loading its readers. */
import { strFromU8, unzipSync } from 'fflate';
import { InputError } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { InputFile } from '../common/import-types';
import { LIMITS } from '../common/limits';

export const WORK_FORMAT = 'openpoint-work';
export const HAND_IN_FORMAT = 'openpoint-hand-in';

/** Far more than work on the largest feeder that can be taught. */
export const MOST_COURSEWORK_BYTES = 4_000_000;

/** A platform's archive may hold a student's own. */
const MOST_NESTED = 2;
const HIDDEN = /(^|\/)(__MACOSX\/|\.[^/.][^/]*$|(Thumbs\.db|desktop\.ini)$)|\/$/i;
const MARK = new RegExp(`"format"\\s*:\\s*"(${WORK_FORMAT}|${HAND_IN_FORMAT})"`);

/** A file that is not marked, and why. */
export interface SetAside {
  readonly file: string;
  readonly faults: readonly Fault[];
}

export function setAside(file: string, error: unknown): SetAside {
  if (error instanceof InputError) return { file, faults: error.faults };
  throw error;
}

/** Its faults, each naming the file. */
export function placedFaults({ file, faults }: SetAside): Fault[] {
  return faults.map((fault) => ({ ...fault, place: { ...fault.place, file } }));
}

export function isArchiveName(name: string): boolean {
  return /\.zip$/i.test(name);
}

/** Whether it says that it is set work or a hand-in, in any Unicode encoding. */
export function isCoursework({ bytes }: InputFile): boolean {
  return bytes.length <= MOST_COURSEWORK_BYTES && MARK.test(strFromU8(bytes, true).replaceAll('\0', ''));
}

export interface LooseFiles {
  readonly files: InputFile[];
  readonly aside: SetAside[];
}

/** Each archive gives way to its files. Those not named as JSON, text or an archive are listed without their bytes. */
export function loosened(given: readonly InputFile[]): LooseFiles {
  const loose: LooseFiles = { files: [], aside: [] };
  let room = LIMITS.unpacked;

  function add(file: InputFile, depth: number): void {
    if (!isArchiveName(file.name) || depth === MOST_NESTED) return void loose.files.push(file);
    const sizes = new Map<string, number>();
    try {
      unzipSync(file.bytes, {
        filter: ({ name, size, originalSize }) => !sizes.set(name, Math.max(size, originalSize)),
      });
    } catch {
      return void loose.aside.push({ file: file.name, faults: [{ code: 'bad-zip' }] });
    }
    for (const [path, size] of sizes) {
      if (HIDDEN.test(path)) continue;
      const name = `${file.name}/${path}`;
      const wanted = isArchiveName(path) || (size <= MOST_COURSEWORK_BYTES && /\.(json|txt)$/i.test(path));
      if (!wanted) loose.files.push({ name, bytes: new Uint8Array() });
      else if (size > room)
        loose.aside.push({
          file: name,
          faults: [{ code: 'too-large', what: 'unpacked', limit: LIMITS.unpacked }],
        });
      else {
        room -= size;
        const bytes = partOf(file, path);
        if (bytes) add({ name, bytes }, depth + 1);
        else loose.aside.push({ file: name, faults: [{ code: 'bad-zip' }] });
      }
    }
  }

  for (const file of given) if (!HIDDEN.test(file.name)) add(file, 0);
  return loose;
}

/** One part at a time, so that a damaged one costs no other. */
function partOf({ bytes }: InputFile, path: string): Uint8Array | undefined {
  try {
    return unzipSync(bytes, { filter: ({ name }) => name === path })[path];
  } catch {
    return undefined;
  }
}
