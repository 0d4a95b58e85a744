import { InputError, refuseAll } from '../../model/faults';
import { LIMITS } from '../common/limits';
import { assigned, without } from './blocks';
import { INDEX_FUNCTIONS, NAMED } from './columns';
import { Expressions } from './expression';
import { Scanner } from './scanner';
import { isMatrix, scalar } from './values';
import type { ScriptValue } from './values';

const KEYWORDS = /^(?:if|else|elseif|for|while|switch|try|function|global|end)$/;

/** What a case file's statements leave behind. */
export interface Script {
  readonly name: string | undefined;
  /** The fields of the case's struct, by their own names, such as `bus`. */
  readonly fields: ReadonlyMap<string, ScriptValue>;
  /** How many statements changed cells of a matrix. */
  readonly conversions: number;
}

/** Follows a file's assignments. Nothing in the file is run: any other statement is a fault. With `traced`, cells keep their origins. */
export function readScript(text: string, file?: string, traced: boolean = false): Script {
  const scanner = new Scanner(text, file);
  const expressions = new Expressions(scanner, traced);
  const more = (): boolean => {
    while (scanner.accept('\n') || scanner.take(';') || scanner.take(','));
    return scanner.peek() !== '';
  };
  more();
  const { struct, name } = header(scanner);
  let conversions = 0;
  let ended = false;
  const statement = (): void => {
    if (scanner.match(/(?:end|endfunction|return)\b/y)) ended = true;
    else if (ended) scanner.reject();
    else if (scanner.take('[')) indexNames(scanner, expressions);
    else if (assignment(scanner, expressions, struct) === 'cells') conversions++;
    scanner.blank();
    if (!';,\n'.includes(scanner.peek())) scanner.reject();
  };
  try {
    while (more()) expressions.attempt(statement);
  } catch (error) {
    throw error instanceof InputError ? new InputError([...expressions.faults, ...error.faults]) : error;
  }
  refuseAll(expressions.faults);
  const own = [...expressions.values].filter(([path]) => path.startsWith(`${struct}.`));
  // Format 1 keeps each matrix in a variable of its own.
  if (own.length === 0 && expressions.values.has('bus') && expressions.values.has('branch'))
    refuseAll([{ code: 'foreign-version', program: 'MATPOWER', version: '1', place: { file } }]);
  const fields = new Map(own.map(([path, value]) => [path.slice(struct.length + 1), value]));
  return { name, fields, conversions };
}

function header(scanner: Scanner): { struct: string; name?: string } {
  if (!scanner.match(/function\b/y)) return { struct: 'mpc' };
  const bracketed = scanner.accept('[');
  const struct = scanner.path();
  // Format 1 returns each matrix on its own.
  if (bracketed && !scanner.accept(']'))
    scanner.fail({ code: 'foreign-version', program: 'MATPOWER', version: '1' });
  scanner.expect('=');
  const name = scanner.path();
  if (scanner.accept('(')) scanner.expect(')');
  return { struct, name };
}

/** Reads `A, B, …] = idx_bus`. */
function indexNames(scanner: Scanner, { values }: Expressions): void {
  const names: string[] = [];
  while (!scanner.accept(']')) {
    names.push(scanner.take('~') ? '~' : scanner.path());
    scanner.accept(',');
  }
  scanner.expect('=');
  const source = scanner.path();
  const columns = INDEX_FUNCTIONS.get(source) ?? scanner.fail({ code: 'undefined-name', name: source });
  if (names.length > columns.length) scanner.fail({ code: 'unequal-sizes' });
  names.forEach((name, k) => values.set(name, scalar(columns[k])));
}

function assignment(scanner: Scanner, expressions: Expressions, struct: string): 'whole' | 'cells' {
  const { values } = expressions;
  const target = scanner.path();
  if (KEYWORDS.test(target)) scanner.reject(target);
  if (target === 'define_constants') {
    for (const [name, column] of NAMED) values.set(name, scalar(column));
    return 'whole';
  }
  if (target !== struct && scanner.accept('=')) {
    values.set(target, expressions.value(target === `${struct}.bus` ? LIMITS.buses : Infinity));
    return 'whole';
  }
  if (!values.has(target) || !scanner.take('(')) scanner.reject(target);
  const matrix = expressions.matrixNamed(target);
  const selection = expressions.selection(matrix, true);
  scanner.expect('=');
  const { line } = scanner;
  const given = expressions.value();
  if (!isMatrix(given)) return scanner.fail({ code: 'unequal-sizes' });
  const [rows, columns] = (['rows', 'columns'] as const).map((side) =>
    selection[side].reduce((a, b) => Math.max(a, b), matrix[side]),
  );
  const grows = rows > matrix.rows || columns > matrix.columns;
  const removes = given.cells.length === 0 && !grows;
  const [high, wide] = [selection.rows.length, selection.columns.length];
  // A row fits a column of its length.
  const vectors = Math.min(high, wide) === 1 && Math.min(given.rows, given.columns) === 1;
  const fits = given.cells.length === high * wide && (vectors || given.rows === high);
  if (!removes && !fits && given.cells.length !== 1) scanner.fail({ code: 'unequal-sizes' });
  // A plain copy costs far less than arithmetic on as many cells.
  expressions.spend(
    (rows * columns) / 16 + (removes ? rows * columns : rows * columns - matrix.cells.length),
  );
  const next = removes ? without(matrix, selection) : assigned(matrix, selection, given, line);
  values.set(target, next ?? scanner.fail({ code: 'unequal-sizes' }));
  return 'cells';
}
