/** A profile table's rows, one at a time: the largest has 35 million cells, which are never all held as text. */
import Papa from 'papaparse';
import { refuse } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { Rows } from '../tables/sheets';

export interface ProfileSource {
  /** As faults name it. */
  readonly key?: string;
  /** Text, or rows of cells. */
  readonly content: string | Rows;
  /** From a workbook: the cells that were stored as numbers. */
  readonly numbers?: readonly (readonly (number | undefined)[])[];
  readonly notes?: readonly Note[];
  /** A sheet that only its header shows to be profiles. */
  readonly guessed?: boolean;
}

export interface ProfileLine {
  /** Counted from 1. */
  readonly row: number;
  readonly cells: readonly string[];
}

/** At a tie the first wins: a comma may be a decimal mark. A newline stands for a single column. */
const SEPARATORS = ['\t', ';', '|', ',', ' ', '\n'];
const TRIAL_ROWS = 40;

function cellsOf(line: string, separator: string): string[] | undefined {
  if (separator === ' ') return line.trim().split(/ +/);
  if (!line.includes('"')) return line.split(separator);
  const delimiter = separator === '\n' ? '\t' : separator;
  const { data, errors } = Papa.parse<string[]>(line, { delimiter, newline: '\r' });
  return errors.length > 0 ? undefined : data[0];
}

/** A quoted header may run over this many lines. */
const MOST_WRAPPED = 50;

function* split(text: string, separator: string, file?: string, lenient = false): Generator<ProfileLine> {
  const ends = /\r\n?|\n/g;
  let at = text.startsWith('\uFEFF') ? 1 : 0;
  const next = (): string => {
    ends.lastIndex = at;
    const end = ends.exec(text);
    const line = text.slice(at, end?.index);
    at = end ? ends.lastIndex : text.length;
    return line;
  };
  for (let row = 1; at < text.length; row++) {
    let line = next();
    let cells = cellsOf(line, separator);
    for (let more = 0; !cells && !lenient && more < MOST_WRAPPED; more++)
      cells = cellsOf((line += `\n${next()}`), separator);
    yield {
      row,
      cells: cells ?? (lenient ? [line] : refuse({ code: 'unclosed-quote', place: { file, row } })),
    };
  }
}

function isData({ cells }: ProfileLine): boolean {
  return cells.some((cell) => cell.trim() !== '') && !/^(#\s|\/\/|```|sep=.?$)/.test(cells[0]);
}

export function firstLines(lines: Iterable<ProfileLine>, count: number): ProfileLine[] {
  const first: ProfileLine[] = [];
  for (const line of lines) if (isData(line) && first.push(line) === count) break;
  return first;
}

/** The separator that parts most of the first rows. A comma or a space must also part a row of names. */
function separatorOf(text: string): string {
  const fits = (separator: string): boolean => {
    const lines = firstLines(split(text, separator, undefined, true), TRIAL_ROWS);
    const parted = lines.filter(({ cells }) => cells.length > 1);
    if (2 * parted.length <= lines.length) return false;
    if (separator === ' ') return lines.every(({ cells }) => cells.length === lines[0].cells.length);
    if (separator !== ',') return true;
    const isDecimal = ({ cells }: ProfileLine): boolean => /^\s*-?\d+,\d+\s*$/.test(cells.join());
    return !parted.every(isDecimal);
  };
  return SEPARATORS.find(fits) ?? '\n';
}

/** The rows that are not blank or comments. Each call of the function returned starts again from the top. */
export function linesOf({ key, content }: ProfileSource): () => Generator<ProfileLine> {
  const separator = typeof content === 'string' ? separatorOf(content) : '';
  return function* () {
    const all =
      typeof content === 'string'
        ? split(content, separator, key)
        : content.map((cells, at) => ({ row: at + 1, cells }));
    for (const line of all) if (isData(line)) yield line;
  };
}
