import { InputError } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { Scanner } from './scanner';
import { combine, CONSTANTS, FUNCTIONS, isMatrix, scalar } from './values';
import type { Matrix, Texts, Value } from './values';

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

export interface Selection {
  readonly rows: number;
  readonly columns: number;
  /** Positions in the matrix's cells. */
  readonly positions: readonly number[];
}

/** Reads arithmetic on numbers and matrices. `spaced` means inside brackets, where a space parts two cells. */
export class Expressions {
  readonly values = new Map<string, Value>();
  readonly faults: Fault[] = [];
  private readonly scanner: Scanner;
  private depth = 0;
  private spent = 0;
  private mostBuses = Infinity;

  constructor(scanner: Scanner) {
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
      this.scanner.match(rest);
    }
  }

  spend(count: number): void {
    this.spent += count;
    if (this.spent > MOST_NUMBERS) {
      this.scanner.fail({ code: 'script-limit', what: 'numbers', limit: MOST_NUMBERS });
    }
  }

  value(mostBuses: number = Infinity): Value {
    const { scanner } = this;
    if (scanner.accept('{')) return this.texts();
    const quote = scanner.match(/['"]/y);
    if (quote) return scanner.quoted(quote);
    this.mostBuses = mostBuses;
    return this.sum(false);
  }

  matrixNamed(name: string): Matrix {
    const value = this.values.get(name);
    return isMatrix(value) ? value : this.scanner.fail({ code: 'undefined-name', name });
  }

  /** Reads `rows, columns)`. */
  selection(matrix: Matrix): Selection {
    const rows = this.indices(matrix.rows);
    this.scanner.expect(',');
    const columns = this.indices(matrix.columns);
    this.scanner.expect(')');
    this.spend(rows.length * columns.length);
    const positions = rows.flatMap((row) => columns.map((column) => (row - 1) * matrix.columns + column - 1));
    return { rows: rows.length, columns: columns.length, positions };
  }

  private indices(size: number): readonly number[] {
    const { scanner } = this;
    const checked = (index: number): number =>
      Number.isInteger(index) && index >= 1 && index <= size
        ? index
        : scanner.fail({ code: 'bad-index', index, size });
    const bound = (): number[] => (scanner.match(/ *end\b/y) ? [size] : this.sum(false).cells).map(checked);
    const range = (first: number, last: number): number[] => {
      this.spend(size);
      return Array.from({ length: last - first + 1 }, (_, k) => first + k);
    };
    if (scanner.accept(':')) return range(1, size);
    const first = bound();
    if (!scanner.accept(':')) return first;
    const last = bound();
    if (first.length !== 1 || last.length !== 1) scanner.fail({ code: 'unequal-sizes' });
    return range(first[0], last[0]);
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
    const { scanner } = this;
    if (scanner.accept('(')) return this.bracketed();
    if (scanner.accept('[')) return this.literal();
    const digits = scanner.match(NUMBER);
    if (digits) return scalar(Number(digits));
    const name = scanner.path();
    const called = spaced ? scanner.take('(') : scanner.accept('(');
    if (!this.values.has(name)) {
      const [constant, apply] = [CONSTANTS.get(name), FUNCTIONS.get(name)];
      if (!called && constant !== undefined) return scalar(constant);
      if (called && apply) {
        const argument = this.bracketed();
        this.spend(argument.cells.length);
        return { ...argument, cells: argument.cells.map((cell) => apply(cell)) };
      }
    }
    const matrix = this.matrixNamed(name);
    if (!called) return matrix;
    const { positions, ...size } = this.selection(matrix);
    return { ...size, cells: positions.map((position) => matrix.cells[position]) };
  }

  private bracketed(): Matrix {
    const inner = this.sum(false);
    this.scanner.expect(')');
    return inner;
  }

  private literal(): Matrix {
    const { scanner, mostBuses } = this;
    const cells: number[] = [];
    const lines: number[] = [];
    let columns = 0;
    const addRow = (): void => {
      const { line } = scanner;
      const row = this.row();
      columns ||= row.length;
      if (row.length !== columns)
        scanner.fail({ code: 'ragged-matrix', expected: columns, found: row.length });
      for (const cell of row) cells.push(cell);
      lines.push(line);
    };
    while (!scanner.accept(']')) {
      if (scanner.peek() === '') scanner.reject();
      if (!scanner.take(';') && !scanner.take('\n')) this.attempt(addRow, /[^\n\];%]*/y);
      if (lines.length > mostBuses) scanner.fail({ code: 'script-limit', what: 'buses', limit: mostBuses });
    }
    return { rows: lines.length, columns, cells, lines };
  }

  private row(): number[] {
    const { scanner } = this;
    const row: number[] = [];
    for (;;) {
      this.spend(1);
      const plain = scanner.match(PLAIN_CELL);
      const cell = plain ? [Number(plain)] : this.sum(true).cells;
      if (cell.length !== 1) scanner.fail({ code: 'unequal-sizes' });
      row.push(cell[0]);
      const comma = scanner.accept(',');
      scanner.blank();
      if (';\n]'.includes(scanner.peek())) return row;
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
