import loadHighs from 'highs';
import type { Highs, Model as HighsModel, RowData } from 'highs';
import type { Basis, Column, Model, SolverOutcome, Row, SolveLimits, Solver } from '../core/lp/solver';

/** The masters are small and solved many times over, so HiGHS's costlier heuristics never pay. */
const INTEGER_OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_allow_restart: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** A linear master comes scaled, and each solve is a few pivots from the last, so any set-up is wasted. */
const LINEAR_OPTIONS = {
  output_flag: false,
  presolve: 'off',
  simplex_scale_strategy: 0,
  simplex_dual_edge_weight_strategy: 1,
};

const NO_LIMIT = 1e30;

/** Loads HiGHS. A browser must say where its WebAssembly file is; Node finds it. */
export async function loadSolver(locateFile?: () => string): Promise<Solver> {
  const highs = await loadHighs(locateFile && { locateFile });
  return { create: (columns, rows) => guarded(() => new HighsAdapter(highs, columns, rows)) };
}

/** Node prints the source line of an uncaught error, and HiGHS's is its whole minified text. */
function guarded<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw new Error(`HiGHS failed: ${error instanceof Error ? error.message : String(error)}`);
  }
}

function packRows(rows: readonly Row[], numCols: number): Omit<RowData, 'count'> {
  const starts = new Int32Array(rows.length + 1);
  for (const [k, row] of rows.entries()) starts[k + 1] = starts[k] + row.columns.length;
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(starts[rows.length]);
  for (const [k, row] of rows.entries()) {
    indices.set(row.columns, starts[k]);
    values.set(row.values, starts[k]);
  }
  return {
    lower: new Float64Array(rows.map((row) => row.lower)),
    upper: new Float64Array(rows.map((row) => row.upper)),
    matrix: { format: 'csr', numRows: rows.length, numCols, starts, indices, values },
  };
}

class HighsAdapter implements Model {
  private readonly highs: Highs;
  private readonly model: HighsModel;
  private readonly columnCount: number;
  private readonly isInteger: boolean;
  private cutoff = Infinity;

  constructor(highs: Highs, columns: readonly Column[], rows: readonly Row[]) {
    const { lower, upper, matrix } = packRows(rows, columns.length);
    this.highs = highs;
    this.columnCount = columns.length;
    this.model = highs.createModel();
    const isInteger = (this.isInteger = columns.some((column) => column.integer));
    this.model.options.set(isInteger ? INTEGER_OPTIONS : LINEAR_OPTIONS);
    this.model.passModel({
      numCols: columns.length,
      numRows: rows.length,
      colCost: columns.map((column) => column.cost),
      colLower: columns.map((column) => column.lower),
      colUpper: columns.map((column) => column.upper),
      integrality: isInteger
        ? new Int32Array(columns.map((column) => Number(column.integer === true)))
        : undefined,
      rowLower: lower,
      rowUpper: upper,
      matrix,
    });
  }

  addRows(rows: readonly Row[]): void {
    if (rows.length > 0) guarded(() => this.model.addRows(packRows(rows, this.columnCount)));
  }

  deleteRows(rows: readonly number[]): void {
    if (rows.length > 0) this.model.deleteRows({ kind: 'set', indices: Int32Array.from(rows) });
  }

  setBounds(columns: readonly number[], lower: readonly number[], upper: readonly number[]): void {
    if (columns.length > 0) this.model.changeColsBounds({ kind: 'set', indices: columns }, lower, upper);
  }

  solve({ cutoff = Infinity, seconds = Infinity }: SolveLimits = {}): SolverOutcome {
    const { model } = this;
    if (cutoff !== this.cutoff) model.options.set('objective_bound', Math.min(cutoff, NO_LIMIT));
    this.cutoff = cutoff;
    if (seconds < Infinity) {
      // HiGHS holds the limit against a clock that runs on from one solve to the next.
      model.zeroAllClocks();
      model.options.set('time_limit', Math.max(seconds, 1e-3));
    }
    const outcome = this.run();
    if (outcome.status !== 'failed' || model.getModelStatus() === this.highs.constants.modelStatus.timeLimit)
      return outcome;
    // A basis that many changes have worn can defeat the simplex method where a fresh start does not.
    model.clearSolver();
    return this.run();
  }

  pivots(): number {
    return Math.max(0, Number(this.model.info.get('simplex_iteration_count')));
  }

  basis(): Basis {
    const { colStatus, rowStatus } = guarded(() => this.model.getBasis());
    return { columns: new Uint8Array(colStatus), rows: new Uint8Array(rowStatus) };
  }

  setBasis({ columns, rows }: Basis): void {
    guarded(() =>
      this.model.setBasis({ colStatus: new Int32Array(columns), rowStatus: new Int32Array(rows) }),
    );
  }

  dispose(): void {
    this.model.dispose();
  }

  private dualRay(): Float64Array | undefined {
    const { status, value } = this.model.raw.getDualRay();
    return status === -1 ? undefined : value?.values;
  }

  private run(): SolverOutcome {
    const { model } = this;
    const { optimal, infeasible, objectiveBound } = this.highs.constants.modelStatus;
    const status = guarded(() => model.raw.run()).status === -1 ? undefined : model.getModelStatus();
    if (status === infeasible)
      return { status: 'infeasible', ray: this.isInteger ? undefined : this.dualRay() };
    if (status === objectiveBound) return { status: 'cut-off', rowDuals: model.getSolution().rowDual };
    if (status !== optimal) return { status: 'failed' };
    const { colValue: values, rowDual: rowDuals, rowValue: rowValues } = model.getSolution();
    return { status: 'optimal', objective: model.getObjectiveValue(), values, rowDuals, rowValues };
  }
}
