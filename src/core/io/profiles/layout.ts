/** Where a profile table's header and data are, and what each column holds. */
import { refuse } from '../../model/faults';
import { MOST_SHAPES } from '../../model/profiles';
import { isRemark } from '../tables/headers';
import { isNumber } from '../tables/numbers';
import { filledCells } from '../tables/sheets';
import { shapeHeader, shapeUnitOf, timePartOf } from './headers';
import type { ShapeUnit, TimePart } from './headers';
import type { ProfileLine } from './lines';
import { parseStamp } from './stamps';

export interface ShapeColumn {
  readonly at: number;
  readonly header: string;
  readonly name: string;
  readonly unit?: ShapeUnit;
}

export interface ProfileLayout {
  readonly headers: readonly string[];
  readonly headerRow?: number;
  readonly firstRow: number;
  /** The position of each column about the steps. */
  readonly times: ReadonlyMap<TimePart, number>;
  readonly shapes: readonly ShapeColumn[];
  /** The headers of columns of text. */
  readonly skipped: readonly string[];
}

export function withoutPercent(cell: string): string {
  return cell.endsWith('%') ? cell.slice(0, -1).trimEnd() : cell;
}

function isValue(cell: string): boolean {
  return isNumber(withoutPercent(cell.trim()));
}

function isStamp(cell: string): boolean {
  return !isValue(cell) && parseStamp(cell) !== undefined;
}

/** Shapes may be named by numbers, as buses are, so a row with the name of a time column is a header. */
function isStep({ cells }: ProfileLine, next?: ProfileLine): boolean {
  if (cells.some(timePartOf)) return false;
  const filled = filledCells(cells);
  const isTitle = filled.length === 1 && next && filledCells(next.cells).length > 1;
  if (isTitle) return false;
  if (next && isStamp(next.cells[0]) && !/\d/.test(cells[0])) return false;
  const values = filled.filter((cell) => isValue(cell) || isStamp(cell));
  return isStamp(filled[0]) || 2 * values.length >= filled.length + Number(!isValue(filled[0]));
}

/** A row between the header and the data. */
function isUnits({ cells }: ProfileLine, above: ProfileLine): boolean {
  if (cells.some(timePartOf) && !above.cells.some(timePartOf)) return false;
  if (filledCells(above.cells).length > 1 && above.cells.some(timePartOf) && !cells.some(timePartOf))
    return true;
  const rest = filledCells(cells.slice(1)).filter((cell) => !/^\W+$/.test(cell) || cell.includes('%'));
  return rest.length > 0 && rest.every(shapeUnitOf) && filledCells(above.cells).length >= rest.length;
}

function isText(sample: readonly string[]): boolean {
  return sample.length > 1 && !sample.some((cell) => /\d|^\W*(nan|inf|n\/?a)/i.test(cell));
}

/** What a column says of the steps: by its cells where they are dates or times, and otherwise by its header. */
function partOf(
  header: string,
  sample: readonly string[],
  found: ReadonlyMap<TimePart, number>,
): TimePart | undefined {
  const named = timePartOf(header);
  if (sample.length > 0 && isStamp(sample[0])) {
    if (named === 'hours' && sample.every((cell) => cell === sample[0])) return named;
    return parseStamp(sample[0])?.date ? (named === 'date' ? named : 'time') : 'hour';
  }
  // A shape may be called `day` or `year`, and a calendar's column has whole numbers.
  const mayBeShape =
    named === 'day' || named === 'month' || named === 'year' || (/^t$/i.test(header) && found.size > 0);
  return mayBeShape && sample.some((cell) => /[.,]/.test(cell)) ? undefined : named;
}

/** `head` is the table's first rows. */
export function layoutOf(head: readonly ProfileLine[], file?: string): ProfileLayout {
  const found = head.findIndex((line, at) => isStep(line, head[at + 1]));
  const named = head.findIndex(({ cells }) => cells.length > 1 && cells.some(timePartOf));
  // A first row of data that is miswritten must not pass for the header.
  const under = named < 0 ? undefined : head.at(named + 1);
  const start = under && named < found && /\d/.test(under.cells[0]) ? named + 1 : found;
  if (start < 0) refuse({ code: 'no-steps', place: { file } });
  const units = start > 1 && isUnits(head[start - 1], head[start - 2]) ? head[start - 1] : undefined;
  const header = start > 0 ? head[start - (units ? 2 : 1)] : undefined;
  const body = head.slice(start);
  const headers = (header?.cells ?? body[0].cells.map(() => '')).map((cell) => cell.trim());
  const times = new Map<TimePart, number>();
  const [shapes, skipped]: [ShapeColumn[], string[]] = [[], []];
  headers.forEach((text, at) => {
    const sample = filledCells(body.map(({ cells }) => cells[at] ?? ''));
    // A data frame writes its index first, without a name.
    const part = partOf(text, sample, times) ?? (at === 0 && header && text === '' ? 'step' : undefined);
    if (part && !times.has(part)) times.set(part, at);
    else if (part || isRemark(text) || isText(sample)) skipped.push(text);
    else if (text || !header) {
      const { name, unit } = shapeHeader(text || `shape ${shapes.length + 1}`);
      shapes.push({ at, header: text, name, unit: unit ?? shapeUnitOf(units?.cells[at] ?? '') });
    }
  });
  if (shapes.length === 0) refuse({ code: 'no-shape-column', place: { file, row: header?.row } });
  if (shapes.length > MOST_SHAPES)
    refuse({ code: 'too-large', what: 'shapes', limit: MOST_SHAPES, place: { file } });
  return { headers, headerRow: header?.row, firstRow: body[0].row, times, shapes, skipped };
}
