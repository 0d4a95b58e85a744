/** Reads the files that may be coursework. */
import type { InputFile } from '../../core/io/common/import-types';
import { LIMITS } from '../../core/io/common/limits';
import { isArchiveName, isCoursework, loosened, MOST_COURSEWORK_BYTES } from '../../core/io/course/formats';
import type { SetAside } from '../../core/io/course/formats';

interface FileBytes {
  readonly inputs: InputFile[];
  readonly unread: SetAside[];
}

/** A file too large to be coursework is listed without its bytes. */
export async function bytesOf(files: readonly File[]): Promise<FileBytes> {
  const read: FileBytes = { inputs: [], unread: [] };
  for (const file of files) {
    const { name, size } = file;
    const archive = isArchiveName(name);
    if (archive && size > LIMITS.profileBytes) {
      read.unread.push({
        file: name,
        faults: [{ code: 'too-large', what: 'bytes', limit: LIMITS.profileBytes }],
      });
      continue;
    }
    try {
      const wanted = archive || size <= MOST_COURSEWORK_BYTES;
      read.inputs.push({ name, bytes: new Uint8Array(wanted ? await file.arrayBuffer() : []) });
    } catch {
      read.unread.push({ file: name, faults: [{ code: 'unread-file' }] });
    }
  }
  return read;
}

export async function holdsCoursework(files: readonly File[]): Promise<boolean> {
  const likely = files.filter(({ name }) => /\.(json|zip)$/i.test(name));
  return loosened((await bytesOf(likely)).inputs).files.some(isCoursework);
}
