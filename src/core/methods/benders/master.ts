import { combine, rowOf } from '../../lp/linear';
import type { Term } from '../../lp/linear';
import type { Column, Model, Optimum, Row, Solver } from '../../lp/solver';
import { BASE_KVA } from '../../model/network';
import type { Closed } from '../../model/network';
import { Slave } from '../../powerflow/slave';
import type { Problem } from '../../run/problem';
import { Block } from './block';
import { Cutter } from './cutter';
import { CutList } from './cuts';
import type { CutSink } from './cuts';
import type { Modes } from './modes';
import { islandRows, modeRows } from './radiality';
import { SectionSlave } from './section-slave';
import type { Units } from './units';

/** A cut that has been slack for more solves than this can go: making it again is cheaper than carrying it. */
const IDLE_SOLVES = 4;

/** By mode: 1 if it may still be chosen. */
export type Allowed = Uint8Array;

/** The linear relaxation's answer. `boundKw` is true for every allowed topology. */
export interface Relaxed {
  readonly boundKw: number;
  /** The columns' values; the modes come first. */
  readonly y: Float64Array;
  /** The least that the bound rises for each unit that a mode's binary leaves 0, or, if negative, 1. */
  reducedKw(mode: number): number;
}

/** The linear master: modes, one flow model for each loading, and the cuts that have been useful lately. */
export class Master {
  readonly blocks: readonly Block[];
  private readonly modes: Modes;
  private readonly model: Model;
  private readonly cutters: readonly Cutter[];
  private readonly columns: Column[];
  private readonly allowed: Allowed;
  private readonly unitKw: number;
  private readonly offsetKw: number;
  /** The rows after these are cuts, and can go. */
  private readonly fixedRows: number;
  private cuts: { readonly row: Row; idle: number }[] = [];
  private last: Optimum | null = null;

  constructor(solver: Solver, problem: Problem, modes: Modes, units: Units) {
    this.modes = modes;
    const slave = new SectionSlave(modes);
    this.allowed = new Uint8Array(modes.all.length).fill(1);
    this.unitKw = units.loss * BASE_KVA;
    const columns = modes.all.map((): Column => ({ cost: 0, lower: 0, upper: 1 }));
    this.blocks = problem.loadings.map(
      (loading) => new Block(modes, slave, { loading, members: [loading] }, units, columns),
    );
    this.cutters = this.blocks.map((block) => new Cutter(slave, block));

    const objective = combine(this.blocks.map((block): Term => [1 / units.loss, block.loss]));
    for (const [k, column] of objective.columns.entries())
      columns[column] = { ...columns[column], cost: objective.values[k] };
    this.offsetKw = objective.constant * this.unitKw;
    // HiGHS does not solve a model without columns.
    if (columns.length === 0) columns.push({ cost: 0, lower: 0, upper: 0 });
    const rows = [...modeRows(modes, problem), ...this.blocks.flatMap((block) => block.rows)];
    this.columns = columns;
    this.fixedRows = rows.length;
    this.model = solver.create(columns, rows);
  }

  /** Adds first cuts around a good radial state, which saves the rounds in which the master would wander. */
  seed(closed: Closed): void {
    const rows: Row[] = [];
    const sink: CutSink = { offer: (terms, unit) => rows.push(rowOf(terms, 0, Infinity, unit)) };
    const slave = new Slave(this.modes.network).setTopology(closed);
    for (const cutter of this.cutters) cutter.seed(slave, closed, sink);
    this.add(rows);
  }

  /** Holds at 0 the modes that are not allowed, with all that they carry. */
  restrict(allowed: Allowed): void {
    const changed: [column: number, on: number][] = [];
    for (let m = 0; m < allowed.length; m++) {
      if (allowed[m] === this.allowed[m]) continue;
      changed.push([m, allowed[m]]);
      for (const block of this.blocks)
        for (const column of block.owned.get(m) ?? []) changed.push([column, allowed[m]]);
    }
    this.allowed.set(allowed);
    changed.sort((a, b) => a[0] - b[0]);
    this.model.setBounds(
      changed.map(([column]) => column),
      changed.map(([column, on]) => (on ? this.columns[column].lower : 0)),
      changed.map(([column, on]) => (on ? this.columns[column].upper : 0)),
    );
  }

  /** `empty`: no allowed topology is feasible and costs less than the cut-off. `failed` proves nothing. */
  solve(cutoffKw: number, seconds: number): Relaxed | 'empty' | 'failed' {
    const outcome = this.model.solve({ cutoff: (cutoffKw - this.offsetKw) / this.unitKw, seconds });
    this.last = null;
    if (outcome.status !== 'optimal') return outcome.status === 'failed' ? 'failed' : 'empty';
    this.last = outcome;
    for (const [k, cut] of this.cuts.entries()) {
      const value = outcome.rowValues[this.fixedRows + k];
      cut.idle = Math.min(value - cut.row.lower, cut.row.upper - value) > 1e-6 ? cut.idle + 1 : 0;
    }
    const boundKw = outcome.objective * this.unitKw + this.offsetKw;
    if (boundKw >= cutoffKw) return 'empty';
    return { boundKw, y: outcome.values, reducedKw: (m) => outcome.reducedCosts[m] * this.unitKw };
  }

  /** Runs the section slaves at a point, and adds the cuts that it breaks by more than a tolerance. Returns how many. */
  cut({ y }: Relaxed, toleranceKw: number): number {
    const list = new CutList(y, toleranceKw / this.unitKw);
    for (const cutter of this.cutters) cutter.cut(list);
    const rows = [
      ...list.cuts.map(({ terms, unit }) => rowOf(terms, 0, Infinity, unit)),
      ...islandRows(this.modes, y),
    ];
    this.add(rows);
    return rows.length;
  }

  /** Any row added may be dropped once it has been slack for long, so whoever adds one must be ready to again. */
  add(rows: readonly Row[]): void {
    if (rows.length === 0) return;
    this.dropIdleCuts();
    this.model.addRows(rows);
    for (const row of rows) this.cuts.push({ row, idle: 0 });
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Deleting rows costs HiGHS its factors, so it waits until there are many. */
  private dropIdleCuts(): void {
    if (!this.last) return;
    const idle = [...this.cuts.keys()].filter((k) => this.cuts[k].idle > IDLE_SOLVES);
    if (idle.length < 0.15 * (this.fixedRows + this.cuts.length) + 20) return;
    this.model.deleteRows(idle.map((k) => this.fixedRows + k));
    this.cuts = this.cuts.filter((cut) => cut.idle <= IDLE_SOLVES);
  }
}
