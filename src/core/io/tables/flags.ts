import { readNumber } from './cells';
import { plain } from './headers';

const YES = /^(true|yes|y|sim|s|verdadeiro)$/;
const NO = /^(false|no|n|nao|falso)$/;
const CLOSED = /^(closed?|fechad[oa]|nc|nf|normallyclosed|normalmentefechad[oa])$/;
const OPEN = /^(open|opened|abert[oa]|normallyopen|normalmenteabert[oa])$/;
const PORTUGUESE = /fechad|abert|estado|situacao|chave|^(na|nf|nanf|nfna)$/;
const TICK = /^[✓✔☑√]\uFE0F?$/u;
const CROSS = /^[x×✗✘]$/iu;

function yesOrNo(cell: string): boolean | undefined {
  const value = readNumber(cell.replace(/,0+$/, ''));
  if (value !== undefined) return value === 0 || value === 1 ? value === 1 : undefined;
  const word = plain(cell);
  return YES.test(word) || NO.test(word) ? YES.test(word) : undefined;
}

export function isFlag(cell: string): boolean {
  return yesOrNo(cell) !== undefined || TICK.test(cell) || CROSS.test(cell);
}

export interface FlagColumn {
  readonly field: string;
  readonly header: string;
  /** Whether the header, like `status`, does not say what a yes would mean. */
  readonly vague: boolean;
  readonly cells: readonly string[];
}

export interface FlagReader {
  /** Undefined for a cell that is no flag, and `ambiguous` for one with two meanings in this column. */
  readonly read: (cell: string) => boolean | 'ambiguous' | undefined;
  /** The mark that stands for yes, where the column is one of marks. An empty cell is then a no. */
  readonly mark?: string;
}

/** Under `open`, NO is either a no or "normally open", which are opposites. The other cells tell which. */
function readNo(cell: string, cells: readonly string[], header: string): boolean | 'ambiguous' {
  if (/^n[./]\s?o\.?$/i.test(cell)) return true;
  const states = cells.some((other) => CLOSED.test(plain(other))) || /nonc|ncno/.test(plain(header));
  const answers = cells.some((other) => yesOrNo(other) || OPEN.test(plain(other)) || CROSS.test(other));
  if (states && cells.some((other) => plain(other) === 'nc')) return answers ? 'ambiguous' : true;
  if (answers || cell !== 'NO') return false;
  return states || (cells.includes('') ? 'ambiguous' : false);
}

/** Reads yes and no, a switch's state in words, and marks, each as the header and the whole column show. */
export function flagReader({ field, header, vague, cells: all }: FlagColumn): FlagReader {
  const cells = [...new Set(all)].slice(0, 100);
  const isState = field === 'closed' || field === 'open';
  const tick = cells.find((cell) => TICK.test(cell));
  // Beside a tick a cross is a no, and beside a yes it could be either.
  const unclear = vague || (!tick && cells.some(yesOrNo));
  const hasNf = cells.some((cell) => plain(cell) === 'nf');

  function read(cell: string): boolean | 'ambiguous' | undefined {
    if (TICK.test(cell) || CROSS.test(cell)) return unclear ? 'ambiguous' : !tick || TICK.test(cell);
    if (!isState) return yesOrNo(cell);
    const word = plain(cell);
    if (word === 'no' && field === 'open') return readNo(cell, cells, header);
    // NA is "normalmente aberta", but also what programs write for a missing value.
    if (word === 'na')
      return hasNf || (PORTUGUESE.test(plain(header)) && !cell.includes('/'))
        ? field === 'open'
        : 'ambiguous';
    if (CLOSED.test(word)) return field === 'closed';
    return OPEN.test(word) ? field === 'open' : yesOrNo(cell);
  }

  const known = new Map(cells.map((cell) => [cell, read(cell)]));
  return {
    read: (cell) => known.get(cell) ?? read(cell),
    mark: unclear ? undefined : (tick ?? cells.find((cell) => CROSS.test(cell))),
  };
}
