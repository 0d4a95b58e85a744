/** Finds each topology's name and list in a table with a header, or in lines as they are typed. */
import Papa from 'papaparse';
import { undefuse } from '../tables/csv';
import { plain } from '../tables/headers';
import type { BranchFinder } from './branches';

export interface PinEntry {
  /** The first line is 1. */
  readonly line: number;
  /** Empty where it has none. */
  readonly name: string;
  readonly list: string;
}

interface SplitLine {
  readonly line: number;
  readonly cells: readonly string[];
}

const SEPARATORS = ['\t', '|', '&', ';', ','];
const HEAD_ROWS = 30;
export const LONGEST_NAME = 80;

const THING = '(?:tie)?(?:branch(?:es)?|switch(?:es)?|lines?|ties?|set|chaves?|ramos?|linhas?)';
const OPEN_HEADER = new RegExp(
  `^(?:${THING}?(?:open(?:ed)?|abert[oa]s?)${THING}?|tie(?:switch|line)e?s|switches|chaves)(?:nos?|ids?|numbers?)?\\d*$`,
);
/** These head the list only where no column is more plainly it. */
const STATE_HEADER =
  /^(?:(?:optimal|best|final)?(?:configuration|topology|solution)|configuracao|topologia|solucao)$/;
const NAME_HEADER = /^(?:name|label|method|algorithm|authors?|nome|metodo|algoritmo|autor(?:es)?)$/;
/** A comment, or a rule of a table in Markdown or LaTeX. */
const NO_CONTENT = /^[\s|:+=,;"\p{Pd}]*$|^\s*(?:```|#(?!\d)|%|sep=.$|\\(?:hline|\w+rule|begin|end)\b)/u;
/** A loss, a voltage or a time after a list. */
const FIGURE = /^\(?(?:\d+[.,]\d*[1-9]\d*\s*(?:kw|mw|%|pu|s)?|[\d.,]+\s*(?:kw|mw|%|pu|s))\)?$/i;

const tidy = (cell: string): string =>
  undefuse(cell.trim())
    .replace(/\\\\.*$/, '')
    .trim();

/** A quoted cell may span lines. Where a quote is not closed, each line is split alone, so that it spoils no other. */
function splitLines(text: string, delimiter: string): SplitLine[] {
  const parse = (part: string): Papa.ParseResult<string[]> => Papa.parse(part, { delimiter, newline: '\n' });
  const { data, errors } = parse(text);
  const rows = errors.length === 0 ? data : text.split('\n').map((line) => parse(line).data.at(0) ?? []);
  let next = 1;
  return rows.flatMap((cells) => {
    const [line, joined] = [next, cells.join(delimiter)];
    next += joined.split('\n').length;
    return NO_CONTENT.test(joined) ? [] : [{ line, cells: cells.map(tidy) }];
  });
}

function openColumn(cells: readonly string[]): number {
  const heads = cells.map(plain);
  const at = heads.findIndex((head) => OPEN_HEADER.test(head));
  return at >= 0 ? at : heads.findIndex((head) => STATE_HEADER.test(head));
}

/** A list may run on under empty or numbered headers, or into further cells where its commas were not quoted. */
function downColumns([header, ...body]: readonly SplitLine[]): PinEntry[] {
  const heads = header.cells.map(plain);
  const first = openColumn(header.cells);
  const after = heads.findIndex((head, k) => k > first && head !== '' && !OPEN_HEADER.test(head));
  const named = heads.findIndex((head) => NAME_HEADER.test(head));
  const nameAt = named >= 0 ? named : heads.slice(0, first).findIndex(Boolean);
  return body
    .filter(({ cells }) => cells.join() !== header.cells.join())
    .map(({ line, cells }) => {
      const surplus = Math.max(0, cells.length - heads.length);
      const list = cells.slice(first, after < 0 ? undefined : after + surplus).filter(Boolean);
      // A first column of names often has no header.
      const name =
        nameAt < 0 ? cells.slice(0, first).join(' ') : cells[nameAt + (nameAt > first ? surplus : 0)];
      return { line, name: name ?? '', list: list.join(',') };
    });
}

/** A table with a column for each method, and a row of their open branches. */
function acrossRow(names: SplitLine, { line, cells }: SplitLine): PinEntry[] {
  const first = openColumn(cells) + 1;
  return cells.flatMap((list, k) => (k >= first && list ? [{ line, name: names.cells[k] ?? '', list }] : []));
}

/** Null where no separator gives a header. */
function fromTable(text: string, finder: BranchFinder): PinEntry[] | null {
  for (const separator of SEPARATORS.filter((one) => text.includes(one))) {
    const rows = splitLines(text, separator);
    const wide = rows.slice(0, HEAD_ROWS).filter(({ cells }) => cells.filter(Boolean).length > 1);
    const headed = wide.filter(({ cells }) => openColumn(cells) >= 0);
    const holdsList = ({ cells }: SplitLine): boolean =>
      cells.some((cell) => /\d\D+\d/.test(cell) && finder.isList(cell));
    const across = headed.find((row) => row !== wide[0] && holdsList(row));
    const header = headed.find(({ cells }) => !cells.some((cell) => finder.isList(cell)));
    if (
      across &&
      (!header || header === wide[0]) &&
      openColumn(header?.cells ?? []) <= openColumn(across.cells)
    )
      return acrossRow(wide[0], across);
    if (header) return downColumns(rows.slice(rows.indexOf(header)));
  }
  return null;
}

/** The name, and the rest, of a line whose name is set off by no mark. A year or a citation belongs to the name. */
function splitWords(text: string, finder: BranchFinder): [string, string] {
  for (const { 0: word, index } of text.matchAll(/[^\s,;]+/g)) {
    if (index > LONGEST_NAME) break;
    const isCitation = index > 0 && /^\[\d+\]$/.test(word) && index + word.length < text.length;
    const isYear = /^\(?(?:19|20)\d\d[a-z]?\)?$/.test(word) && !finder.isList(word);
    const startsList = finder.read(word).open.length > 0 || /^[{[(]?\d+(?:$|[-–])/.test(word);
    if (startsList && !isCitation && !isYear) return [text.slice(0, index), text.slice(index)];
  }
  return ['', text];
}

function splitTyped(text: string, finder: BranchFinder): [name: string, list: string] {
  const numbered = /^(\d+)[.)]\s+(.+)$/.exec(text);
  if (numbered) {
    const [name, list] = splitTyped(numbered[2].replace(/^(?:\d+[.)]\s+)+/, ''), finder);
    return [name || numbered[1], list];
  }
  if (finder.isList(text)) return ['', text];
  const marked = /^([^:=\t|]*)[:=](.*)$/.exec(text) ?? /^([^{\\$]*)(\{.*\})/.exec(text);
  if (marked) return [marked[1], marked[2]];
  for (const separator of SEPARATORS) {
    const [name = '', ...rest] = splitLines(text, separator).at(0)?.cells.filter(Boolean) ?? [];
    const cells = rest.filter((cell) => finder.isList(cell) || !FIGURE.test(cell));
    // Between commas or semicolons, a first cell such as "GA 7" may hold the list's first item.
    const isSure =
      !',;'.includes(separator) || cells.length === 1 || !finder.isList(name.replace(/^.*\s/s, ''));
    if (cells.length > 0 && isSure && !finder.isList(name)) return [name, cells.join(',')];
  }
  return splitWords(text, finder);
}

function fromLines(text: string, finder: BranchFinder): PinEntry[] {
  return text.split('\n').flatMap((typed, k) => {
    const isHeader = !/\d/.test(typed) && OPEN_HEADER.test(plain(typed).replace(/^name/, ''));
    if (isHeader || NO_CONTENT.test(typed)) return [];
    // Columns may be aligned with spaces.
    const [name, list] = splitTyped(tidy(typed).replace(/(?<=[^\s,;]) {2,}/g, '\t'), finder);
    const bare = list.replace(/[\s,;]+\(?\d+(?:\.\d*[1-9]\d*(?:\s*kW)?|(?:\.\d+)?\s*kW)\)?\s*$/i, '');
    return [
      { line: k + 1, name: name.replace(/[\s,;\p{Pd}]+$/u, ''), list: finder.isList(list) ? list : bare },
    ];
  });
}

/** Joins neighbours of one name that have a branch each, as a list down a spreadsheet's column has. */
export function joinSingles(entries: readonly PinEntry[], finder: BranchFinder): PinEntry[] {
  const isSingle = entries.map(({ list }) => finder.find(list.trim()) !== undefined);
  const joined: PinEntry[] = [];
  for (const [k, entry] of entries.entries()) {
    const last =
      isSingle[k] && isSingle[k - 1] && entries[k - 1].name === entry.name ? joined.pop() : undefined;
    joined.push(last ? { ...last, list: `${last.list},${entry.list}` } : entry);
  }
  return joined;
}

export function entriesOf(text: string, finder: BranchFinder): PinEntry[] {
  return fromTable(text, finder) ?? fromLines(text, finder);
}
