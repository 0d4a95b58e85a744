import type { Decoded } from './text';

/** Characters of a text, and the ASCII that takes their place. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const MARKS: Readonly<Record<string, readonly number[] | undefined>> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** A file with splices made in its text. Every other byte is copied, and never encoded anew. */
export function spliced(
  bytes: Uint8Array,
  { text, encoding }: Decoded,
  splices: readonly Splice[],
): Uint8Array<ArrayBuffer> {
  const utf8 = new TextEncoder();
  const wide = encoding.startsWith('utf-16');
  const sizeOf = (part: string): number =>
    encoding === 'utf-8' ? utf8.encode(part).length : part.length * (wide ? 2 : 1);
  const encoded = (ascii: string): Uint8Array => {
    const codes = utf8.encode(ascii);
    return wide
      ? Uint8Array.from([...codes].flatMap((code) => (encoding === 'utf-16le' ? [code, 0] : [0, code])))
      : codes;
  };
  const mark = MARKS[encoding] ?? [];
  let [character, byte] = [0, mark.every((code, k) => bytes[k] === code) ? mark.length : 0];
  const parts = [bytes.subarray(0, byte)];
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    const start = byte + sizeOf(text.slice(character, splice.start));
    parts.push(bytes.subarray(byte, start), encoded(splice.text));
    [character, byte] = [splice.end, start + sizeOf(text.slice(splice.start, splice.end))];
  }
  parts.push(bytes.subarray(byte));
  const copy = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const part of parts) {
    copy.set(part, filled);
    filled += part.length;
  }
  return copy;
}
