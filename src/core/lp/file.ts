import type { Column, Row } from './solver';

/** A name holds ASCII letters, digits and underscores, and starts with a letter other than e. */
export interface NamedColumn extends Column {
  readonly name: string;
}

export type Product = readonly [factor: number, first: number, second: number];

export interface NamedRow extends Row {
  readonly name: string;
  /** Products of two columns, added to the linear part. */
  readonly products?: readonly Product[];
}

/** A model to minimise, with at least one column. */
export interface LpFile {
  /** One line each, of any text. */
  readonly comments: readonly string[];
  readonly columns: readonly NamedColumn[];
  readonly rows: readonly NamedRow[];
}

/** Some readers give up on a line of more than 255 characters. */
const COMMENT_WIDTH = 240;
const LINE_WIDTH = 110;

/** The model in the CPLEX LP format. Numbers keep every digit. */
export function writeLpFile({ comments, columns, rows }: LpFile): string {
  const costs = linearTerms(
    columns,
    columns.map((_, index) => index),
    columns.map(({ cost }) => cost),
  );
  const integers = columns.filter(({ integer }) => integer);
  return [
    ...comments.flatMap(commentLines),
    'Minimize',
    ...wrap(['objective:', ...orNothing(costs, columns)]),
    'Subject To',
    ...rows.flatMap((row) => rowLines(row, columns)),
    'Bounds',
    ...columns.map(boundLine),
    ...nameSection('Binaries', integers.filter(isBinary)),
    ...nameSection(
      'Generals',
      integers.filter((column) => !isBinary(column)),
    ),
    'End\n',
  ].join('\n');
}

/** Only printable ASCII is written, so that no text can end its comment, whatever the reader's encoding. */
function commentLines(text: string): string[] {
  const plain = text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const lines: string[] = [];
  for (let at = 0; at === 0 || at < plain.length; at += COMMENT_WIDTH) {
    lines.push(`\\ ${plain.slice(at, at + COMMENT_WIDTH)}`.trimEnd());
  }
  return lines;
}

function term(factor: number, text: string): string[] {
  if (!Number.isFinite(factor)) throw new RangeError(`${factor} ${text}`);
  if (factor === 0) return [];
  const size = Math.abs(factor);
  return [`${factor < 0 ? '-' : '+'} ${size === 1 ? '' : `${size} `}${text}`];
}

function linearTerms(
  columns: readonly NamedColumn[],
  indices: readonly number[],
  factors: readonly number[],
): string[] {
  return indices.flatMap((index, k) => term(factors[k], columns[index].name));
}

/** The format has no empty sum. */
function orNothing(terms: readonly string[], columns: readonly NamedColumn[]): readonly string[] {
  return terms.length > 0 ? terms : [`0 ${columns[0].name}`];
}

function rowLines(row: NamedRow, columns: readonly NamedColumn[]): string[] {
  const { name, lower, upper, products = [] } = row;
  const quadratic = products.flatMap(([factor, a, b]) =>
    term(factor, a === b ? `${columns[a].name}^2` : `${columns[a].name} * ${columns[b].name}`),
  );
  const sum = orNothing(
    [
      ...linearTerms(columns, row.columns, row.values),
      ...(quadratic.length > 0 ? ['+ [', ...quadratic, ']'] : []),
    ],
    columns,
  );
  const side = (label: string, relation: string): string[] => wrap([`${label}:`, ...sum, relation]);
  if (lower === upper) return side(name, `= ${lower}`);
  if (lower === -Infinity) return upper === Infinity ? [] : side(name, `<= ${upper}`);
  if (upper === Infinity) return side(name, `>= ${lower}`);
  // Readers disagree about rows with two sides.
  return [...side(`${name}_lo`, `>= ${lower}`), ...side(`${name}_hi`, `<= ${upper}`)];
}

function boundLine({ name, lower, upper }: NamedColumn): string {
  if (lower === upper) return ` ${name} = ${lower}`;
  return ` ${lower === -Infinity ? '-inf' : lower} <= ${name} <= ${upper === Infinity ? '+inf' : upper}`;
}

function isBinary({ lower, upper }: Column): boolean {
  return lower === 0 && upper === 1;
}

function nameSection(heading: string, columns: readonly NamedColumn[]): string[] {
  return columns.length > 0 ? [heading, ...wrap(columns.map(({ name }) => name))] : [];
}

function wrap(words: readonly string[]): string[] {
  const lines = [''];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push('  ');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}
