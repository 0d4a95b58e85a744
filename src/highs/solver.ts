import loadHighs from 'highs';
import type { Highs, Model as HighsModel, RowData } from 'highs';
import type { Column, Model, Outcome, Row, Solver } from '../core/lp/solver';

/** The masters are small and solved many times over, so HiGHS's costlier heuristics never pay. */
const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_allow_restart: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** Loads HiGHS. A browser must say where its WebAssembly file is; Node finds it. */
export async function loadSolver(locateFile?: () => string): Promise<Solver> {
  const highs = await loadHighs(locateFile && { locateFile });
  return { create: (columns, rows) => new HighsAdapter(highs, columns, rows) };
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

  constructor(highs: Highs, columns: readonly Column[], rows: readonly Row[]) {
    const { lower, upper, matrix } = packRows(rows, columns.length);
    this.highs = highs;
    this.columnCount = columns.length;
    this.model = highs.createModel();
    this.model.options.set(OPTIONS);
    this.model.passModel({
      numCols: columns.length,
      numRows: rows.length,
      colCost: columns.map((column) => column.cost),
      colLower: columns.map((column) => column.lower),
      colUpper: columns.map((column) => column.upper),
      integrality: new Int32Array(columns.map((column) => Number(column.integer === true))),
      rowLower: lower,
      rowUpper: upper,
      matrix,
    });
  }

  addRows(rows: readonly Row[]): void {
    if (rows.length > 0) this.model.addRows(packRows(rows, this.columnCount));
  }

  solve(): Outcome {
    const { modelStatus } = this.model.run();
    const { optimal, infeasible } = this.highs.constants.modelStatus;
    if (modelStatus !== optimal) return { status: modelStatus === infeasible ? 'infeasible' : 'failed' };
    return {
      status: 'optimal',
      objective: this.model.getObjectiveValue(),
      values: this.model.getSolution().colValue,
    };
  }

  dispose(): void {
    this.model.dispose();
  }
}
