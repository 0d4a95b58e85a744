import type { ImportOptions, ImportPreview } from '../core/io/import';
import { startJob } from '../worker/pool';

export interface ReadWatch {
  readonly signal: AbortSignal;
  readonly onFile: (name: string) => void;
}

/** Reads files away from the page's thread. Null if it was stopped. */
export function readInWorker(
  files: readonly File[],
  options: ImportOptions,
  watch: ReadWatch,
): Promise<ImportPreview | null> {
  const { done, stop } = startJob<'read', ImportPreview | null>(
    { kind: 'read', job: { files, options } },
    null,
    (_, [{ preview = null }]) => preview,
    (_, [{ file }]) => file !== undefined && watch.onFile(file),
  );
  watch.signal.addEventListener('abort', stop);
  return done;
}
