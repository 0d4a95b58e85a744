import type { InputFile } from './import-types';

/** A file that is read only if it is needed: a model's folder may hold far more than one master names. */
export function listedFile(name: string, size: number, read: () => Uint8Array): InputFile & { size: number } {
  let bytes: Uint8Array | undefined;
  return {
    name,
    size,
    get bytes() {
      return (bytes ??= read());
    },
  };
}

export function sizeOf(file: InputFile): number {
  return 'size' in file && typeof file.size === 'number' ? file.size : file.bytes.length;
}

export function renamed(file: InputFile, name: string): InputFile {
  return listedFile(name, sizeOf(file), () => file.bytes);
}
