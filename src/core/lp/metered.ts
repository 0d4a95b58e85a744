import type { Column, Model, Row, Solver } from './solver';

/** Setting a solve up, and cutting its answer, cost about as much as this many pivots. */
const PIVOTS_PER_SOLVE = 60;

/** A solver that counts its work, as pivots times the size of the model. Unlike time, that is the same on every machine. */
export class MeteredSolver implements Solver {
  work = 0;
  private readonly solver: Solver;

  constructor(solver: Solver) {
    this.solver = solver;
  }

  create(columns: readonly Column[], rows: readonly Row[]): Model {
    const model = this.solver.create(columns, rows);
    let size = columns.length + rows.length;
    return {
      addRows: (added) => {
        size += added.length;
        model.addRows(added);
      },
      deleteRows: (deleted) => {
        size -= deleted.length;
        model.deleteRows(deleted);
      },
      solve: (limits) => {
        const outcome = model.solve(limits);
        this.work += (PIVOTS_PER_SOLVE + model.pivots()) * size;
        return outcome;
      },
      setBounds: (indices, lower, upper) => model.setBounds(indices, lower, upper),
      pivots: () => model.pivots(),
      basis: () => model.basis(),
      setBasis: (basis) => model.setBasis(basis),
      dispose: () => model.dispose(),
    };
  }
}
