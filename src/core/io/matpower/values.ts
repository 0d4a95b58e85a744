/** The text that gives a cell its value. */
export interface SourceSpan {
  readonly start: number;
  readonly end: number;
  /** Where one number is given to several rows of a column: how many, and which of them this is. */
  readonly shared?: { readonly count: number; readonly index: number };
}

/** Numbers row by row. One from a literal remembers the line of each row. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly cells: readonly number[];
  readonly lines?: readonly number[];
  /** For each cell, if they are being traced. A cell that comes of arithmetic on a matrix has none. */
  readonly origins?: readonly (SourceSpan | undefined)[];
}

/** A cell array, flattened: only its texts matter. */
export interface Texts {
  readonly texts: readonly string[];
}

export type ScriptValue = Matrix | Texts | string;

export function scalar(value: number): Matrix {
  return { rows: 1, columns: 1, cells: [value] };
}

export function isMatrix(value: ScriptValue | undefined): value is Matrix {
  return typeof value === 'object' && 'cells' in value;
}

function sameSize(a: Matrix, b: Matrix): boolean {
  return a.rows === b.rows && a.columns === b.columns;
}

export const CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ pi: Math.PI, Inf: Infinity, inf: Infinity, NaN, nan: NaN, true: 1, false: 0 }),
);

export const FUNCTIONS: ReadonlyMap<string, (value: number) => number> = new Map(
  (['sqrt', 'abs', 'exp', 'log', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((name) => [
    name,
    Math[name],
  ]),
);

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

/** Undefined where the sizes differ, or where MATLAB would do matrix algebra. */
export function combine(operator: string, a: Matrix, b: Matrix): Matrix | undefined {
  const [oneA, oneB] = [a.cells.length === 1, b.cells.length === 1];
  const algebra = { '*': !oneA && !oneB, '/': !oneB, '^': !oneA || !oneB }[operator];
  if (algebra || !(oneA || oneB || sameSize(a, b))) return undefined;
  const operation = OPERATIONS[operator.slice(-1)];
  const shape = oneA ? b : a;
  const cells = shape.cells.map((_, k) => operation(a.cells[oneA ? 0 : k], b.cells[oneB ? 0 : k]));
  return { ...shape, cells, origins: undefined };
}
