import { kindByName } from './file-kinds';
import type { InputFile } from './import-types';

const HEAD_BYTES = 200_000;
const COMMAND =
  /^[ \t]*(new[ \t]+"?(object=)?(circuit|line|linecode|load|transformer)\.|(redirect|compile)[ \t]+\S+\.dss)/im;

export function isDss(name: string): boolean {
  return /\.dss$/i.test(name);
}

/** Whether a file holds OpenDSS commands: by its name or, for pasted text and the like, by its first lines. */
export function isScript(file: InputFile): boolean {
  if (isDss(file.name)) return true;
  if (!/(\.txt|(^|[/\\])[^./\\]*)$/i.test(file.name)) return false;
  return COMMAND.test(new TextDecoder().decode(file.bytes.subarray(0, HEAD_BYTES)));
}

/** Whether a model may name this file. Its folder often holds manuals and results too, which need not be unpacked. */
export function mayBeNamed(path: string): boolean {
  return !kindByName(path) && !/\.(json|xls[xm]|zip|exe|dll)$/i.test(path);
}
