import { refuse } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { Encoding } from './import-types';

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  readonly notes: readonly Note[];
}

/** By its byte-order mark or, without one, by the zero bytes that Latin letters have in UTF-16. */
function unicodeOf(bytes: Uint8Array): Encoding | undefined {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (4 * zeros(1) > head.length) return 'utf-16le';
  return 4 * zeros(0) > head.length ? 'utf-16be' : undefined;
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 takes windows-1252 for Latin-1, and makes control characters of €, – and Š.
    const text = decoder.decode(bytes, { stream: encoding === 'windows-1252' });
    // DOS programs end a file with Ctrl-Z.
    return text.includes('\0') ? undefined : text.endsWith('\u001A') ? text.slice(0, -1) : text;
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Text that is not Unicode is taken for Western Windows text, with a note that shows what became of it. */
export function decodeText(bytes: Uint8Array, file?: string, chosen?: Encoding): Decoded {
  const known = unicodeOf(bytes) ?? chosen;
  const text = decodeAs(bytes, known ?? 'utf-8');
  if (text !== undefined) return { text, encoding: known ?? 'utf-8', notes: [] };
  const encoding = 'windows-1252';
  const place = { file };
  const western = (known ? undefined : decodeAs(bytes, encoding)) ?? refuse({ code: 'not-text', place });
  const at = western.search(/\P{ASCII}/u);
  const sample = western.slice(Math.max(0, at - 10), at + 10).replace(/\s+/g, ' ');
  return {
    text: western,
    encoding,
    notes: [{ kind: 'assumed', code: 'encoding-assumed', encoding, sample, place }],
  };
}
