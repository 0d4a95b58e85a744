/** In a worker: reads the files of a case that would hold up the page. */
import { listedFile } from '../core/io/common/listed-file';
import { previewImport } from '../core/io/import';
import { refuse } from '../core/model/faults';
import { detailOf } from './failure';
import type { EventsOf, ReadJob } from './protocol';

declare const FileReaderSync: new () => { readAsArrayBuffer: (blob: Blob) => ArrayBuffer };

function bytesOf(file: File): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  } catch (error) {
    return refuse({ code: 'unreadable', cause: detailOf(error), place: { file: file.name } });
  }
}

export async function readFiles(
  { files, options }: ReadJob,
  send: (events: EventsOf<'read'>) => void,
): Promise<void> {
  const listed = files.map((file) => listedFile(file.name, file.size, () => bytesOf(file)));
  send([{ preview: await previewImport(listed, options, { onFile: (file) => send([{ file }]) }) }]);
}
