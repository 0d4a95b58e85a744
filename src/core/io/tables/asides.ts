import type { Note } from '../../model/notes';
import { readWritten } from './cells';
import { undefuse } from './csv';
import { wholeId } from './ids';
import type { TableLine, Mapping, Table } from './mapping';
import { DECIMAL_MARKS } from './numbers';
import { filledCells } from './sheets';

export interface MappedTable {
  readonly table: Table;
  readonly mapping: Mapping;
}

const TOTAL = /^((sub-?|grand )?tota(l|ls|is)( geral)?|sum|soma|somatório|[Σ∑]):?$/i;
const COMMENT = /^(#|\/\/|%)/;
/** A printed total is the sum of figures that were rounded after it was taken. */
const ROUNDING = 0.002;

/** The columns that name a bus. */
const BUS_FIELDS = { buses: ['id'], branches: ['from', 'to'], scenarios: ['bus'] };

/** How the headers of an export begin. */
const OWN_HEADER =
  /^(id,kv,p_kw,q_kvar,(.*,)?source|id,from,to,r_ohm,x_ohm,closed,switchable|scenario,bus,p_kw,q_kvar)\b/;

/** A comment, a caption, a footnote, a total or the header again, where it lacks what a row of data needs. */
export function isAside(
  { row, cells }: TableLine,
  header: readonly string[],
  previousRow: number,
  required: readonly number[],
): boolean {
  if (header.length > 1 && header.every((name, at) => name === (cells[at] ?? ''))) return true;
  const filled = filledCells(cells);
  if (filled.length > 2 && filled.every((cell) => /^[-–—]+$/.test(cell))) return true;
  if (required.length > 1 && required.every((at) => cells[at])) return false;
  if (required.length === 1 && filled.length > 1 && cells[required[0]]) return false;
  if (TOTAL.test(filled[0]) || /^(#|\/\/|%)\s/.test(filled[0])) return true;
  if (filled.length > 1) return false;
  return (
    /^([-=_]{3,}|`{3}\w*|ties|tie[ -](lines|switches|branches)|(chaves|linhas|ramos) de interligação):?$/i.test(
      filled[0],
    ) ||
    (row > previousRow + 1 && /[\s:]/.test(filled[0]))
  );
}

function busColumns({ table, mapping }: MappedTable): number[] {
  return mapping.columns.flatMap(({ field }, at) => (BUS_FIELDS[table.role].includes(field ?? '') ? at : []));
}

function keyOf(cell: string = ''): string {
  return wholeId(undefuse(cell).normalize());
}

/** The buses that the other tables name. A cell that could be the start of a comment names none for a bus table. */
function busesNamed(own: MappedTable, all: readonly MappedTable[]): Set<string> {
  const isBuses = own.table.role === 'buses';
  const names = new Set<string>();
  for (const other of all.filter(({ table }) => (table.role === 'buses') !== isBuses)) {
    for (const at of busColumns(other))
      for (const { cells } of other.mapping.body)
        if (!(isBuses && at === 0 && COMMENT.test(cells[0]))) names.add(keyOf(cells[at]));
  }
  return names;
}

/** The columns in which a row holds the sum of those above it, and whether any other column holds a number. */
function sumsIn({ cells }: TableLine, above: readonly TableLine[]): { summed: number[]; exact: boolean } {
  const isSum = (cell: string, at: number): boolean =>
    DECIMAL_MARKS.some((mark) => {
      const value = readWritten(cell, mark);
      const sum = above.reduce((total, line) => total + (readWritten(line.cells[at] ?? '', mark) ?? 0), 0);
      return value !== undefined && Math.abs(value - sum) <= ROUNDING * Math.abs(sum);
    });
  const numeric = cells.flatMap((cell, at) =>
    DECIMAL_MARKS.some((mark) => readWritten(cell, mark)) ? at : [],
  );
  const summed = above.length > 1 ? numeric.filter((at) => isSum(cells[at], at)) : [];
  return { summed, exact: summed.length === numeric.length };
}

/**
 * Leaves out the comments and totals that have every cell of a row of data. Whether such a row is data shows in the
 * other tables: a bus that a branch names is one, whatever it is called.
 */
export function sift(own: MappedTable, all: readonly MappedTable[]): Mapping {
  const { table, mapping } = own;
  const { body, columns } = mapping;
  const [named, ends] = [busesNamed(own, all), busColumns(own)];
  const isLinked = ({ cells }: TableLine): boolean =>
    ends.length > 0 && ends.every((at) => named.has(keyOf(cells[at])));
  const exported = table.sheet.asExported && OWN_HEADER.test(columns.map(({ header }) => header).join());
  const marked = body.filter(({ cells }) => COMMENT.test(cells[0]));
  const numbered = marked.filter(({ cells }) => /^#\S/.test(cells[0]));

  const isName = (line: TableLine): boolean =>
    marked.length === body.length ||
    (2 * numbered.length > body.length && /^#\S/.test(line.cells[0])) ||
    (ends.includes(0) && isLinked(line));
  const doubtful = marked.filter((line) => !isName(line));
  const comments = new Set(exported ? [] : doubtful);
  const data = body.filter((line) => !comments.has(line));

  function isTotal(line: TableLine, at: number): boolean {
    const labelled = TOTAL.test(filledCells(line.cells)[0]);
    const last = at === data.length - 1;
    if (!labelled && !last) return false;
    const linked = isLinked(line);
    if (linked && (table.role === 'buses' || !labelled)) return false;
    // Without a table of buses, a branch is linked if it starts at a bus of another row.
    const starts = (): boolean =>
      data.some((other) => other !== line && ends.some((end) => other.cells[end] === line.cells[ends[0]]));
    const belongs = linked || (named.size === 0 && table.role === 'branches' && starts());
    if (labelled && !belongs && !exported) return true;
    if (!last) return false;
    const { summed, exact } = sumsIn(line, data.slice(0, at));
    if (belongs)
      return labelled && exact && summed.length > ends.length && ends.every((end) => summed.includes(end));
    return line.cells.some((cell) => /^(tota(l|is)|soma|sum)\b/i.test(cell))
      ? summed.length > 0
      : exact && summed.length > 1;
  }

  const asides = new Set([...comments, ...data.filter(isTotal)]);
  const place = { file: table.sheet.key };
  const noteOf = (lines: readonly TableLine[], code: 'rows-left-out' | 'comments-kept'): Note[] =>
    lines.slice(0, 1).map(({ cells }) => ({
      kind: code === 'rows-left-out' ? 'left-out' : 'assumed',
      code,
      rows: lines.map(({ row }) => row),
      first: filledCells(cells)[0],
      place,
    }));
  return {
    ...mapping,
    body: body.filter((line) => !asides.has(line)),
    notes: [
      ...mapping.notes,
      ...noteOf([...asides], 'rows-left-out'),
      ...noteOf(exported ? doubtful : [], 'comments-kept'),
    ],
  };
}
