import type { Column, Row, Solver } from '../../../lp/solver';
import type { Loading } from '../../../model/loading';
import type { Run } from '../../../run/run';
import { FlowRelaxation } from './flow-relaxation';
import type { Master } from './master';
import type { Modes } from '../sections/modes';
import { islandRows, modeRows } from '../model/radiality';
import { Relaxation } from './relaxation';
import type { Relaxed } from './relaxation';
import { roundModes } from '../sections/rounding';
import { LOSS_UNITS } from '../model/units';
import type { Units } from '../model/units';

/** How many points' flow models are kept warm, each for the next time that its point is the worst. */
const MOST_SLAVES = 12;

/**
 * How far from the master's solution towards a central one each try is taken. At the solution itself most
 * binaries are 0, where the slave's duals say nothing useful about turning them on.
 */
const PULLS = [0.3, 0.03, 0.002];

/**
 * The Benders-dual master for a budget set: the modes and one column for the worst loss. A worst point's flow
 * model stays outside, as a slave, and gives one cut on the modes from its duals.
 */
export class DualMaster implements Master {
  readonly lp: Relaxation;
  readonly effort = {
    root: { leastRounds: 150, mostRounds: 190, gain: 0.01, slack: 0.02 },
    inner: { leastRounds: 3, mostRounds: 20, gain: 0.1, slack: 0.05 },
  };
  rounds = 0;
  private readonly run: Run;
  private readonly solver: Solver;
  private readonly modes: Modes;
  private readonly units: Units;
  private readonly slaves = new Map<string, FlowRelaxation>();
  private centre: readonly number[] | undefined;

  constructor(run: Run, solver: Solver, modes: Modes, units: Units) {
    const binaries = modes.all.map((): Column => ({ cost: 0, lower: 0, upper: 1 }));
    this.run = run;
    this.solver = solver;
    this.modes = modes;
    this.units = units;
    this.lp = new Relaxation(solver, {
      modeCount: binaries.length,
      columns: [...binaries, { cost: 1, lower: 0, upper: Infinity }],
      rows: modeRows(modes, run.problem),
      unitKw: units.objectiveKw,
      offsetKw: 0,
      owned: () => [],
      idleSolves: 300,
      keepsCuts: true,
    });
  }

  cut(relaxed: Relaxed, toleranceKw: number): number {
    const islands = islandRows(this.modes, relaxed.y);
    const rows = islands.length > 0 ? islands : this.dualCut(relaxed, toleranceKw);
    return this.lp.add(rows);
  }

  dispose(): void {
    this.lp.dispose();
    for (const slave of this.slaves.values()) slave.lp.dispose();
  }

  /** The slave's value is convex in the modes, and its reduced costs are a slope of it. */
  private dualCut(relaxed: Relaxed, toleranceKw: number): Row[] {
    const { objectiveKw } = this.units;
    const y = Array.from(this.modes.all, (_, m) => Math.min(1, Math.max(0, relaxed.y[m])));
    const slave = this.slaveAt(this.run.evaluator.evaluate(roundModes(this.modes, relaxed.y), 0).critical);
    const centre = (this.centre ??= [...(this.converge(slave)?.y.subarray(0, y.length) ?? y)]);
    for (const pull of PULLS) {
      const at = y.map((value, m) => value + pull * (centre[m] - value));
      slave.lp.fix(at);
      const answer = this.converge(slave);
      if (!answer) continue;
      const slopesKw = at.map((_, m) => answer.reducedKw(m));
      const planeKw = (point: readonly number[]): number =>
        slopesKw.reduce((sum, slope, m) => sum + slope * ((point[m] ?? 0) - at[m]), answer.boundKw);
      if (planeKw(y) <= relaxed.boundKw + toleranceKw) continue;
      this.rounds++;
      const values = [...slopesKw.map((slope) => -slope / objectiveKw), 1];
      return [{ columns: [...values.keys()], values, lower: planeKw([]) / objectiveKw, upper: Infinity }];
    }
    return [];
  }

  private converge(slave: FlowRelaxation): Relaxed | null {
    for (let round = 0; ; round++) {
      const answer = slave.lp.solve(Infinity, this.run.clock.secondsLeft);
      if (typeof answer !== 'object') return null;
      if (round === 8 || slave.cut(answer, 2e-3 * LOSS_UNITS * this.units.objectiveKw) === 0) return answer;
    }
  }

  private slaveAt(point: Loading): FlowRelaxation {
    const group = { loading: point, members: [point], weight: 1, offsetKw: 0 };
    const { run, modes, units } = this;
    const setting = {
      units,
      withUpperCuts: false,
      allowed: modes.everything(),
      around: run.incumbents.best?.decision,
    };
    const slave =
      this.slaves.get(point.name) ?? new FlowRelaxation(this.solver, run.problem, modes, setting, [group]);
    this.slaves.delete(point.name);
    this.slaves.set(point.name, slave);
    if (this.slaves.size > MOST_SLAVES) {
      const [[name, oldest]] = this.slaves;
      oldest.lp.dispose();
      this.slaves.delete(name);
    }
    return slave;
  }
}
