import { refuse } from '../model/faults';

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** UTF-8, or UTF-16 with its mark. A guess at any other encoding could garble ids, or make two of them one. */
export function decodeText(bytes: Uint8Array, file?: string): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  return refuse({ code: 'not-utf8', place: { file } });
}
