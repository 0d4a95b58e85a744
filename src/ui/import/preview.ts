import { useEffect, useState } from 'react';
import { isDss } from '../../core/io/common/dss-names';
import { isNamedProfiles } from '../../core/io/common/profile-names';
import { previewImport } from '../../core/io/import';
import type { ImportOptions, ImportPreview, InputFile } from '../../core/io/import';
import { faultsOf } from '../../state/cases';
import { readInWorker } from '../../state/reading';
import type { ReadWatch } from '../../state/reading';

const read = new WeakMap<File, InputFile>();

/** Read once: a browser refuses a second read of a file that has changed on disk. */
async function inputOf(file: File): Promise<InputFile> {
  const input = read.get(file) ?? { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  read.set(file, input);
  return input;
}

/** Smaller than this, any file is read between two frames or so. */
const LARGE_BYTES = 500_000;

/** An OpenDSS model, what may hold one, a large saved case, and long profiles. Tables stay here, since each answer reads them again. */
function isHeavy({ name, size }: File): boolean {
  return (
    isDss(name) ||
    (size > LARGE_BYTES && (/\.json$/i.test(name) || isNamedProfiles(name))) ||
    /\.zip$/i.test(name)
  );
}

async function previewOf(
  files: readonly File[],
  options: ImportOptions,
  watch: ReadWatch,
): Promise<ImportPreview | null> {
  if (files.length === 0) return null;
  try {
    if (files.some(isHeavy)) return await readInWorker(files, options, watch);
    return await previewImport(await Promise.all(files.map(inputOf)), options);
  } catch (error) {
    return { tables: [], faults: faultsOf(error), imported: null };
  }
}

interface Previewed {
  /** While `busy` it is the one before, so that the table does not vanish under the user's hands. */
  readonly preview: ImportPreview | null;
  readonly busy: boolean;
  /** The file of an OpenDSS model that is being read. */
  readonly reached: string | null;
}

export function usePreview(files: readonly File[], options: ImportOptions): Previewed {
  const [last, setLast] = useState({
    files: [] as readonly File[],
    options,
    preview: null as ImportPreview | null,
  });
  const [reached, setReached] = useState<string | null>(null);
  useEffect(() => {
    const wanted = new AbortController();
    const { signal } = wanted;
    void previewOf(files, options, { signal, onFile: setReached }).then((preview) => {
      if (!signal.aborted) setLast({ files, options, preview });
      return setReached(null);
    });
    return () => wanted.abort();
  }, [files, options]);
  return {
    preview: last.preview,
    reached,
    busy: files.length > 0 && (last.files !== files || last.options !== options),
  };
}
