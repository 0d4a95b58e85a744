import { InputError } from '../../model/faults';
import type { Fault } from '../../model/faults';
import { beside, selected, stacked, transposed, upTo } from './blocks';
import type { MatrixSelection } from './blocks';
import type { Scanner } from './scanner';
import { combine, CONSTANTS, FUNCTIONS, isMatrix, scalar } from './values';
import type { Matrix, SourceSpan, Texts, ScriptValue } from './values';

const DEEPEST = 32;
/** Bounds the time and memory that a short file can ask for. */
const MOST_NUMBERS = 12_000_000;
const MOST_FAULTS = 100;

const DIGITS = String.raw`(?:\d+(?:\.(?![*/^]|\.\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const NUMBER = new RegExp(DIGITS, 'y');
/** A cell that is plainly one number, as nearly all are. */
const PLAIN_CELL = new RegExp(String.raw`-?${DIGITS}(?=[ \t]*[;,\n\]]|[ \t]+-?\d)`, 'y');
const PRODUCT = /\.?[*/]/y;
const POWER = /\.?\^/y;

const TRANSPOSE = /\.?'/y;
const BUILDERS = new Set(['zeros', 'ones', 'size', 'vertcat', 'horzcat']);

/** Reads arithmetic on numbers and matrices. `spaced` means inside brackets, where a space parts two cells. */
export class Expressions {
  readonly values = new Map<string, ScriptValue>();
  readonly faults: Fault[] = [];
  private readonly scanner: Scanner;
  private depth = 0;
  private spent = 0;
  private mostBuses = Infinity;
  /** What `end` stands for inside an index. */
  private last: number | undefined;
  /** Whether matrices note the origin of each cell. */
  private readonly traced: boolean;

  constructor(scanner: Scanner, traced: boolean) {
    this.traced = traced;
    this.scanner = scanner;
  }

  /** Keeps a fault and goes on after the `rest` of its line or row, so that all come at once. */
  attempt(work: () => void, rest: RegExp = /[^\n]*/y): void {
    const { depth } = this;
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError) || this.faults.length >= MOST_FAULTS) throw error;
      const [fault] = error.faults;
      if (fault.code === 'script-limit') throw error;
      // A name may be missing only because the line that sets it was at fault.
      if (fault.code !== 'undefined-name' || this.faults.every(({ code }) => code === fault.code)) {
        this.faults.push(fault);
      }
      this.depth = depth;
      this.last = undefined;
      this.scanner.match(rest);
    }
  }

  spend(count: number): void {
    this.spent += count;
    if (this.spent > MOST_NUMBERS) {
      this.scanner.fail({ code: 'script-limit', what: 'numbers', limit: MOST_NUMBERS });
    }
  }

  value(mostBuses: number = Infinity): ScriptValue {
    const { scanner } = this;
    if (scanner.accept('{')) return this.texts();
    const quote = scanner.match(/['"]/y);
    if (quote) return scanner.quoted(quote);
    this.mostBuses = mostBuses;
    return this.block(false);
  }

  matrixNamed(name: string): Matrix {
    const value = this.values.get(name);
    return isMatrix(value) ? value : this.scanner.fail({ code: 'undefined-name', name });
  }

  /** Reads `rows, columns)`. With `growing`, they may lie past the matrix's ends. */
  selection(matrix: Matrix, growing: boolean = false): MatrixSelection {
    const rows = this.indices(matrix.rows, growing);
    this.scanner.expect(',');
    const columns = this.indices(matrix.columns, growing);
    this.scanner.expect(')');
    this.spend(rows.length * columns.length);
    return { rows, columns };
  }

  private indices(size: number, growing: boolean): readonly number[] {
    const { scanner, last } = this;
    if (scanner.accept(':')) {
      this.spend(size);
      return upTo(size);
    }
    this.last = size;
    const given = this.range(false);
    this.last = last;
    // MATLAB goes down the columns of an index.
    const { cells } = given.rows > 1 && given.columns > 1 ? transposed(given) : given;
    for (const index of cells) {
      if (!Number.isInteger(index) || index < 1 || (index > size && !growing))
        scanner.fail({ code: 'bad-index', index, size });
    }
    return cells;
  }

  /** An expression, with its text as its origin if it is one number. */
  private block(spaced: boolean): Matrix {
    const { scanner } = this;
    scanner.blank();
    const start = scanner.at;
    const matrix = this.range(spaced);
    return this.traced && matrix.cells.length === 1
      ? { ...matrix, origins: [{ start, end: scanner.end }] }
      : matrix;
  }

  private range(spaced: boolean): Matrix {
    const parts = [this.sum(spaced)];
    while (parts.length < 3 && this.scanner.accept(':')) parts.push(this.sum(spaced));
    if (parts.length === 1) return parts[0];
    const [first, ...rest] = parts.map((part) => this.whole(part));
    const [step, last] = rest.length === 1 ? [1, rest[0]] : rest;
    const columns = step === 0 ? 0 : Math.max(0, Math.floor((last - first) / step) + 1);
    this.spend(columns);
    return { rows: 1, columns, cells: upTo(columns).map((k) => first + (k - 1) * step) };
  }

  private whole({ cells }: Matrix): number {
    if (cells.length !== 1) this.scanner.fail({ code: 'unequal-sizes' });
    const [value] = cells;
    return Number.isInteger(value)
      ? value
      : this.scanner.fail({ code: 'bad-value', value: String(value), expected: 'whole' });
  }

  /** Reads the arguments of one of the `BUILDERS`, and the closing bracket. */
  private built(name: string): Matrix {
    const { scanner } = this;
    const given = [this.range(false)];
    while (scanner.accept(',')) given.push(this.range(false));
    scanner.expect(')');
    if (name === 'vertcat' || name === 'horzcat')
      return this.joined(given, name === 'vertcat' ? 'columns' : 'rows');
    if (given.length !== 2) scanner.reject(name);
    const [first, second] = given;
    if (name === 'size') return scalar([first.rows, first.columns][this.whole(second) - 1] ?? 1);
    const [rows, columns] = given.map((size) => Math.max(0, this.whole(size)));
    this.spend((rows + 1) * (columns + 1));
    return { rows, columns, cells: Array<number>(rows * columns).fill(name === 'ones' ? 1 : 0) };
  }

  /** Joins blocks that have the same number of `alike`. Empty ones count for nothing. */
  private joined(all: readonly Matrix[], alike: 'rows' | 'columns'): Matrix {
    const blocks = all.filter(({ cells }) => cells.length > 0);
    if (blocks.some((block) => block[alike] !== blocks[0][alike]))
      this.scanner.fail({ code: 'unequal-sizes' });
    this.spend(blocks.reduce((sum, { cells }) => sum + cells.length, 0));
    return alike === 'rows' ? beside(blocks) : stacked(blocks);
  }

  private apply(operator: string, a: Matrix, b: Matrix): Matrix {
    this.spend(Math.max(a.cells.length, b.cells.length));
    return combine(operator, a, b) ?? this.scanner.fail({ code: 'unequal-sizes' });
  }

  private sum(spaced: boolean): Matrix {
    const { scanner } = this;
    if (++this.depth > DEEPEST) scanner.fail({ code: 'script-limit', what: 'nesting', limit: DEEPEST });
    let left = this.product(spaced);
    for (;;) {
      const operator = scanner.peek();
      if (operator !== '+' && operator !== '-') break;
      // In brackets `1 -2` is two cells, and `1 - 2` and `1-2` are one.
      if (spaced && scanner.afterBlank() && /\S/.test(scanner.peek(1))) break;
      scanner.take(operator);
      left = this.apply(operator, left, this.product(spaced));
    }
    this.depth--;
    return left;
  }

  private product(spaced: boolean): Matrix {
    const factor = (): Matrix => this.signed(() => this.power(spaced));
    return this.chain(PRODUCT, factor(), factor);
  }

  private power(spaced: boolean): Matrix {
    return this.chain(POWER, this.operand(spaced), () => this.signed(() => this.operand(spaced)));
  }

  private chain(operators: RegExp, first: Matrix, next: () => Matrix): Matrix {
    for (let left = first; ;) {
      this.scanner.blank();
      const operator = this.scanner.match(operators);
      if (!operator) return left;
      left = this.apply(operator, left, next());
    }
  }

  private signed(read: () => Matrix): Matrix {
    let negative = false;
    for (;;) {
      if (this.scanner.accept('-')) negative = !negative;
      else if (!this.scanner.accept('+')) return negative ? this.apply('*', scalar(-1), read()) : read();
    }
  }

  private operand(spaced: boolean): Matrix {
    const matrix = this.atom(spaced);
    if (this.scanner.afterBlank() || !this.scanner.match(TRANSPOSE)) return matrix;
    this.spend(matrix.cells.length);
    return transposed(matrix);
  }

  private atom(spaced: boolean): Matrix {
    const { scanner } = this;
    if (scanner.accept('(')) return this.bracketed();
    if (scanner.accept('[')) return this.literal();
    const digits = scanner.match(NUMBER);
    if (digits) return scalar(Number(digits));
    const name = scanner.path();
    if (name === 'end' && this.last !== undefined) return scalar(this.last);
    const called = spaced ? scanner.take('(') : scanner.accept('(');
    if (!this.values.has(name)) {
      const [constant, apply] = [CONSTANTS.get(name), FUNCTIONS.get(name)];
      if (!called && constant !== undefined) return scalar(constant);
      if (called && BUILDERS.has(name)) return this.built(name);
      if (called && apply) {
        const argument = this.bracketed();
        this.spend(argument.cells.length);
        return { ...argument, cells: argument.cells.map((cell) => apply(cell)), origins: undefined };
      }
    }
    const matrix = this.matrixNamed(name);
    return called ? selected(matrix, this.selection(matrix)) : matrix;
  }

  private bracketed(): Matrix {
    const inner = this.range(false);
    this.scanner.expect(')');
    return inner;
  }

  private literal(): Matrix {
    const { scanner, mostBuses } = this;
    const blocks: Matrix[] = [];
    let rows = 0;
    const addRow = (): void => {
      const { line } = scanner;
      const row = this.row();
      if (row.cells.length === 0) return;
      const { columns } = blocks[0] ?? row;
      if (row.columns !== columns)
        scanner.fail({ code: 'ragged-matrix', expected: columns, found: row.columns });
      blocks.push({ ...row, lines: row.lines ?? upTo(row.rows).map(() => line) });
      rows += row.rows;
    };
    while (!scanner.accept(']')) {
      if (scanner.peek() === '') scanner.reject();
      if (!scanner.take(';') && !scanner.take('\n')) this.attempt(addRow, /[^\n\];%]*/y);
      if (rows > mostBuses) scanner.fail({ code: 'script-limit', what: 'buses', limit: mostBuses });
    }
    return stacked(blocks);
  }

  /** What stands side by side in brackets: numbers, and whole matrices. */
  private row(): Matrix {
    const { scanner, traced } = this;
    const blocks: Matrix[] = [];
    let [cells, origins]: [number[], SourceSpan[]] = [[], []];
    const numbers = (): Matrix => ({
      rows: 1,
      columns: cells.length,
      cells,
      origins: traced ? origins : undefined,
    });
    for (;;) {
      this.spend(1);
      const start = scanner.at;
      const plain = scanner.match(PLAIN_CELL);
      const block = plain ? undefined : this.block(true);
      if (block && block.cells.length !== 1) {
        blocks.push(numbers(), block);
        [cells, origins] = [[], []];
      } else {
        cells.push(block ? block.cells[0] : Number(plain));
        if (traced) origins.push({ start, end: scanner.end });
      }
      const comma = scanner.accept(',');
      scanner.blank();
      if (';\n]'.includes(scanner.peek()))
        return blocks.length > 0 ? this.joined([...blocks, numbers()], 'rows') : numbers();
      if (!comma && !scanner.afterBlank()) scanner.reject();
    }
  }

  private texts(): Texts {
    const { scanner } = this;
    const texts: string[] = [];
    while (!scanner.accept('}')) {
      if (scanner.match(/[;,]/y) || scanner.take('\n')) continue;
      this.spend(1);
      const quote = scanner.match(/['"]/y);
      texts.push(quote ? scanner.quoted(quote) : this.sum(true).cells.slice(0, 1).join());
    }
    return { texts };
  }
}
