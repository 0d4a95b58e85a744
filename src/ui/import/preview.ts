import { useEffect, useState } from 'react';
import { previewImport } from '../../core/io/import';
import type { ImportOptions, ImportPreview, InputFile } from '../../core/io/import';
import { faultsOf } from '../../state/cases';

const read = new WeakMap<File, InputFile>();

/** Read once: a browser refuses a second read of a file that has changed on disk. */
async function inputOf(file: File): Promise<InputFile> {
  const input = read.get(file) ?? { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  read.set(file, input);
  return input;
}

async function previewOf(files: readonly File[], options: ImportOptions): Promise<ImportPreview | null> {
  if (files.length === 0) return null;
  try {
    return await previewImport(await Promise.all(files.map(inputOf)), options);
  } catch (error) {
    return { tables: [], faults: faultsOf(error), imported: null };
  }
}

interface Previewed {
  /** While `busy` it is the one before, so that the table does not vanish under the user's hands. */
  readonly preview: ImportPreview | null;
  readonly busy: boolean;
}

export function usePreview(files: readonly File[], options: ImportOptions): Previewed {
  const [last, setLast] = useState({
    files: [] as readonly File[],
    options,
    preview: null as ImportPreview | null,
  });
  useEffect(() => {
    let wanted = true;
    void previewOf(files, options).then((preview) => wanted && setLast({ files, options, preview }));
    return () => {
      wanted = false;
    };
  }, [files, options]);
  return {
    preview: last.preview,
    busy: files.length > 0 && (last.files !== files || last.options !== options),
  };
}
