import { plain } from '../io/tables/headers';
import { readNumber } from '../io/tables/numbers';

/** A pasted column. Its heading is empty if the text has no header row. */
export interface PastedColumn {
  readonly heading: string;
  readonly cells: readonly string[];
}

const CLOCK_WORD =
  /^(#|h|hrs?|hours?|horas?|horarios?|t|time|tempo|times?tamp|timestep|datetime|datahora|dates?|datas?|steps?|passos?|etapas?|periods?|periodos?|intervals?|intervalos?|minutes?|minutos?|index|indice)$/;
/** What may stand beside such a word, as in "Hour of day" and "Tempo (min)", but not in "Hour load". */
const CLOCK_FILLER =
  /^(of|the|and|in|de|do|da|e|em|day|dia|year|ano|local|utc|start|end|ending|beginning|inicio|fim|no|number|min|s|hh|mm|\d+)$/;
const PER_CENT = /%|\b(per\s?cent\w*|pct|por\s?cento|porcent\w*)\b/i;
/** A name such as Mon or h00, a time such as 8:30 or 8h, or a date. */
const LABEL = /^(\p{L}|\d{1,2}\s?(:\d|h|[ap]m)|\d{1,4}([-/.])\d{1,2}\3\d)/iu;
const FEWEST_TO_COUNT = 4;

const isWord = (cell: string): boolean => /^[\p{L}%#([]/u.test(cell);

/** A first row is a header if it has a word over something that is no word, so that h00 over h01 is not one. */
export function hasHeader([first, second]: readonly (readonly string[])[]): boolean {
  return first.some((cell, column) => isWord(cell) && !isWord(second?.[column] ?? ''));
}

export function isInPerCent({ heading }: PastedColumn): boolean {
  return PER_CENT.test(heading.replaceAll('_', ' '));
}

function namesClock(heading: string): boolean {
  const words = (heading.normalize().match(/#|[\p{L}\p{N}]+/gu) ?? []).map(plain);
  return (
    words.some((word) => CLOCK_WORD.test(word)) &&
    words.every((word) => CLOCK_WORD.test(word) || CLOCK_FILLER.test(word))
  );
}

/** Whether cells number the rows from 0 or 1. The count may start again, as the hours of several days do. */
function counts(cells: readonly string[]): boolean {
  const values = cells.map((cell) => readNumber(cell.replace(/,0+$/, ''), '.'));
  const [start] = values;
  if (start !== 0 && start !== 1) return false;
  return values.slice(1).every((value, at) => {
    const before = values[at] ?? NaN;
    return value === before + 1 || (value === start && before >= FEWEST_TO_COUNT);
  });
}

/** Whether a column says when each step is, by its heading or by its cells, and so is no series. */
export function isClock(column: PastedColumn, at: number, width: number): boolean {
  const { heading, cells } = column;
  if (namesClock(heading)) return true;
  if (at === 0 && cells.every((cell) => LABEL.test(cell))) return true;
  // A lone column with a name of its own is a series, whatever it holds.
  if (isInPerCent(column) || (width === 1 && heading !== '')) return false;
  const fewest = at > 0 || heading !== '' ? FEWEST_TO_COUNT : width > 1 ? 2 : 3;
  return cells.length >= fewest && counts(cells);
}
