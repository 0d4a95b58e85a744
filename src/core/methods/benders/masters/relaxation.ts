import { dualBound, provesEmpty } from '../../../proof/dual-bound';
import type { ColumnBox } from '../../../proof/dual-bound';
import { LARGEST_COEFFICIENT } from '../model/units';
import type { Allowed } from '../sections/modes';
import type { Basis, Column, Model, Row, Solver } from '../../../lp/solver';

/** Counts as idle for this many solves, which only a programme that keeps its cuts outlasts. */
const LONG_IDLE = 100;

/** The linear relaxation's answer. `boundKw` is a safe dual bound, true for every allowed topology. */
export interface Relaxed {
  readonly boundKw: number;
  /** The columns' values; the modes come first. */
  readonly y: Float64Array;
  /** A mode's safe reduced cost d: the bound rises by at least d·y if d is positive, and by |d|·(1 − y) if negative. */
  reducedKw(mode: number): number;
}

/** A linear programme whose first columns are the modes. Its objective is offsetKw + unitKw × the columns' cost. */
export interface Programme {
  readonly modeCount: number;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly unitKw: number;
  readonly offsetKw: number;
  /** The columns that are 0 whenever a mode is. */
  readonly owned: (mode: number) => readonly number[];
  /** A cut that has been slack for more solves than this can go. */
  readonly idleSolves: number;
  /** Its cuts are costly to make, so it does not return to a warm start that lacks some of them. */
  readonly keepsCuts?: boolean;
}

/** A row that was added. With `within`, it holds only for the topologies in those modes. */
interface Cut extends Row {
  readonly within?: Allowed;
}

/** The cuts and the basis of a relaxation at an optimum. */
export interface WarmStart {
  readonly of: Relaxation;
  readonly cuts: readonly Cut[];
  readonly idle: Uint16Array;
  readonly basis: Basis;
}

/** A programme in the solver, with the cuts that have been useful lately. */
export class Relaxation {
  readonly programme: Programme;
  /** The modes that it is restricted to. A change replaces the array. */
  allowed: Allowed;
  /** The bound that bore out the last `empty`: Infinity if nothing was feasible. */
  emptyKw = Infinity;
  private readonly model: Model;
  /** The columns as they now stand, for checking the solver's answers. */
  private readonly box: ColumnBox;
  private cuts: { readonly row: Cut; idle: number }[] = [];

  constructor(solver: Solver, programme: Programme) {
    const { columns, rows, modeCount } = programme;
    this.programme = programme;
    this.allowed = new Uint8Array(modeCount).fill(1);
    this.box = {
      cost: Float64Array.from(columns, ({ cost }) => cost),
      lower: Float64Array.from(columns, ({ implied, lower }) => implied?.[0] ?? lower),
      upper: Float64Array.from(columns, ({ implied, upper }) => implied?.[1] ?? upper),
    };
    // HiGHS does not solve a model without columns.
    this.model = solver.create(columns.length > 0 ? columns : [{ cost: 0, lower: 0, upper: 0 }], rows);
  }

  /** The added rows that it still holds. */
  get held(): Row[] {
    return this.cuts.map(({ row }) => row);
  }

  /** Holds at 0 the modes that are not allowed, with all that they carry, and drops the cuts that do not hold for the others. */
  restrict(allowed: Allowed): void {
    const { columns, owned } = this.programme;
    const changed: [column: number, on: number][] = [];
    for (let m = 0; m < allowed.length; m++) {
      if (allowed[m] !== this.allowed[m])
        for (const column of [m, ...owned(m)]) changed.push([column, allowed[m]]);
    }
    if (changed.length > 0) this.allowed = allowed.slice();
    this.dropForeignCuts();
    for (const [k, on] of changed) {
      const { implied, lower, upper } = columns[k];
      [this.box.lower[k], this.box.upper[k]] = on ? (implied ?? [lower, upper]) : [0, 0];
    }
    changed.sort((a, b) => a[0] - b[0]);
    this.model.setBounds(
      changed.map(([column]) => column),
      changed.map(([column, on]) => (on ? columns[column].lower : 0)),
      changed.map(([column, on]) => (on ? columns[column].upper : 0)),
    );
  }

  /** Fixes every mode's binary, whole or not. It must not be mixed with `restrict` on one relaxation. */
  fix(y: readonly number[]): void {
    this.model.setBounds([...y.keys()], y, y);
    this.box.lower.set(y);
    this.box.upper.set(y);
  }

  /**
   * `empty`: no allowed topology is feasible and costs less than the cut-off. `failed` proves nothing. No claim of the
   * solver's is believed: its multipliers must bear it out.
   */
  solve(cutoffKw: number, seconds: number): Relaxed | 'empty' | 'failed' {
    const { unitKw, offsetKw, rows } = this.programme;
    const all = [...rows, ...this.held];
    const boundOf = (rowDuals: Float64Array): { boundKw: number; reducedCosts: Float64Array } => {
      const { bound, reducedCosts } = dualBound(this.box, all, rowDuals);
      return { boundKw: bound * unitKw + offsetKw, reducedCosts };
    };
    let outcome = this.model.solve({ cutoff: (cutoffKw - offsetKw) / unitKw, seconds });
    if (outcome.status === 'cut-off') {
      const { boundKw } = boundOf(outcome.rowDuals);
      if (boundKw >= cutoffKw) return this.emptyAt(boundKw);
      outcome = this.model.solve({ seconds });
    }
    if (outcome.status === 'infeasible' && outcome.ray && provesEmpty(this.box, all, outcome.ray))
      return this.emptyAt(Infinity);
    if (outcome.status !== 'optimal') return 'failed';
    const isFixed = (column: number): boolean => this.box.lower[column] === this.box.upper[column];
    for (const [k, cut] of this.cuts.entries()) {
      const value = outcome.rowValues[rows.length + k];
      cut.idle = Math.min(value - cut.row.lower, cut.row.upper - value) > 1e-6 ? cut.idle + 1 : 0;
      // A cut on a mode that is ruled out reads 0 ≥ 0, and would never be slack.
      if (outcome.rowDuals[rows.length + k] === 0 && cut.row.columns.every(isFixed)) cut.idle = LONG_IDLE;
    }
    const { boundKw, reducedCosts } = boundOf(outcome.rowDuals);
    if (boundKw >= cutoffKw) return this.emptyAt(boundKw);
    if (boundKw === -Infinity) return 'failed';
    return { boundKw, y: outcome.values, reducedKw: (m) => reducedCosts[m] * unitKw };
  }

  /**
   * Returns how many rows it took: one that the solver could not hold accurately is left out. Any row may be
   * dropped once it has been slack for long, so whoever adds one must be ready to again.
   */
  add(offered: readonly Cut[]): number {
    const rows = offered.filter(({ values }) =>
      values.every((value) => Math.abs(value) < LARGEST_COEFFICIENT),
    );
    if (rows.length === 0) return 0;
    this.dropIdleCuts();
    this.model.addRows(rows);
    for (const row of rows) this.cuts.push({ row, idle: 0 });
    return rows.length;
  }

  /** To be called straight after a solve that gave an answer. */
  warmStart(): WarmStart {
    return {
      of: this,
      cuts: this.held,
      idle: new Uint16Array(this.cuts.map(({ idle }) => idle)),
      basis: this.model.basis(),
    };
  }

  /**
   * Returns to a warm start, unless it is another relaxation's. Its basis stays dual feasible as more modes are
   * ruled out, so a child node then solves in a tenth of the pivots.
   */
  resume({ of, cuts, idle, basis }: WarmStart): void {
    if (of !== this) return;
    const { rows, keepsCuts } = this.programme;
    let shared = 0;
    while (shared < cuts.length && cuts[shared] === this.cuts[shared]?.row) shared++;
    if (keepsCuts && shared < this.cuts.length) return;
    this.model.deleteRows(this.cuts.slice(shared).map((_, k) => rows.length + shared + k));
    this.model.addRows(cuts.slice(shared));
    this.model.setBasis(basis);
    this.cuts = cuts.map((row, k) => ({ row, idle: idle[k] }));
  }

  dispose(): void {
    this.model.dispose();
  }

  private emptyAt(boundKw: number): 'empty' {
    this.emptyKw = boundKw;
    return 'empty';
  }

  /** Deleting rows costs HiGHS its factors, so it waits until there are many. */
  private dropIdleCuts(): void {
    const { rows, idleSolves } = this.programme;
    const idle = [...this.cuts.keys()].filter((k) => this.cuts[k].idle > idleSolves);
    if (idle.length < 0.1 * (rows.length + this.cuts.length) + 20) return;
    this.drop(idle);
  }

  private dropForeignCuts(): void {
    const { cuts, allowed } = this;
    const scopes = [...new Set(cuts.map(({ row }) => row.within))];
    const foreign = new Set(scopes.filter((within) => within?.some((on, m) => on < allowed[m])));
    if (foreign.size > 0) this.drop([...cuts.keys()].filter((k) => foreign.has(cuts[k].row.within)));
  }

  private drop(places: readonly number[]): void {
    const dropped = new Set(places);
    this.model.deleteRows(places.map((k) => this.programme.rows.length + k));
    this.cuts = this.cuts.filter((_, k) => !dropped.has(k));
  }
}
