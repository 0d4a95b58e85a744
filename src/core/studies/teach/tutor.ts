import type { Column, Row, Solver } from '../../lp/solver';
import type { Closed } from '../../model/network';
import type { BoundKind } from '../../run/events';
import type { CutView, Iteration, Stage } from './record';

export interface Suggestion {
  readonly closed: Closed;
  readonly lowerKw: number;
  /** The master's columns at its answer. */
  readonly values: Float64Array;
}

export interface TutorAnswer extends Pick<Iteration, 'lowerKw' | 'upperKw' | 'met' | 'modes'> {
  readonly cuts: readonly CutView[];
}

/** A method's own master and slaves, opened up so that anyone can choose the next topology. */
export interface Tutor extends Pick<Stage, 'cycles' | 'alwaysClosed' | 'sections'> {
  readonly kind: BoundKind;
  readonly first: Closed | null;
  readonly transcript: Transcript;
  columnName(column: number): string;
  /** What the master's objective is to be read as, for the head of its LP file. */
  readonly objectiveKw: { readonly unit: number; readonly offset: number };
  /** Null when no topology is left. */
  suggest(): Suggestion | null;
  /** Evaluates a topology and, unless the bounds have met, gives the master its cuts. */
  answer(closed: Closed, lowerKw: number): TutorAnswer;
  estimateKw(closed: Closed): number | null;
  dispose(): void;
}

/** A copy of every column and row that a master has given its solver. */
export class Transcript {
  columns: readonly Column[] = [];
  readonly rows: Row[] = [];

  /** A solver whose one model is copied here. */
  recording(solver: Solver): Solver {
    return {
      create: (columns, rows) => {
        const model = solver.create(columns, rows);
        this.columns = columns;
        this.rows.push(...rows);
        return {
          addRows: (added) => {
            this.rows.push(...added);
            model.addRows(added);
          },
          // A class is shown every cut, so none is dropped for being slack.
          deleteRows: () => {
            throw new Error('a taught master keeps its rows');
          },
          setBounds: (indices, lower, upper) => model.setBounds(indices, lower, upper),
          solve: (limits) => model.solve(limits),
          pivots: () => model.pivots(),
          basis: () => model.basis(),
          setBasis: (basis) => model.setBasis(basis),
          dispose: () => model.dispose(),
        };
      },
    };
  }
}
