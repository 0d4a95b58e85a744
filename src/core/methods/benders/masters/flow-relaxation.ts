import { combine, rowOf, variable } from '../../../lp/linear';
import type { Linear, Term } from '../../../lp/linear';
import type { Column, Row, Solver } from '../../../lp/solver';
import { BASE_KVA } from '../../../model/per-unit';
import type { Problem } from '../../../run/problem';
import { FlowModel } from '../model/flow-model';
import type { ModelSetting } from '../model/flow-model';
import type { ScenarioGroup } from '../model/flow-model';
import { CutList } from '../cuts/cuts';
import type { CutSink } from '../cuts/cuts';
import { Cutter } from '../cuts/cutter';
import type { Modes } from '../sections/modes';
import { islandRows, modeRows } from '../model/radiality';
import { Relaxation } from './relaxation';
import type { Relaxed } from './relaxation';
import { SectionSlave } from '../sections/section-slave';
import type { Units } from '../model/units';

/** Making a section cut again is cheaper than carrying it for long. */
const IDLE_SOLVES = 4;

/** The modes with one flow model for each of some groups, in the solver, and their section slaves. */
export class FlowRelaxation {
  readonly lp: Relaxation;
  readonly flowModels: readonly FlowModel[];
  private readonly modes: Modes;
  private readonly units: Units;
  private readonly cutters: readonly Cutter[];

  constructor(
    solver: Solver,
    problem: Problem,
    modes: Modes,
    setting: ModelSetting,
    groups: readonly ScenarioGroup[],
    idleSolves: number = IDLE_SOLVES,
  ) {
    const { units } = setting;
    const slave = new SectionSlave(modes);
    const columns = modes.all.map((): Column => ({ cost: 0, lower: 0, upper: 1 }));
    const flowModels = groups.map((group) => new FlowModel(modes, slave, group, setting, columns));
    const rows = [...modeRows(modes, problem), ...flowModels.flatMap((flowModel) => flowModel.rows)];
    const objective =
      problem.combination.kind === 'sum'
        ? combine(flowModels.map((flowModel, k): Term => [groups[k].weight, flowModel.loss]))
        : largestOf(flowModels, groups, columns, rows);
    for (const [k, column] of objective.columns.entries()) {
      columns[column] = { ...columns[column], cost: (objective.values[k] * BASE_KVA) / units.objectiveKw };
    }
    this.modes = modes;
    this.units = units;
    this.flowModels = flowModels;
    this.cutters = flowModels.map((flowModel) => new Cutter(slave, flowModel));
    this.lp = new Relaxation(solver, {
      modeCount: modes.all.length,
      columns,
      rows,
      unitKw: units.objectiveKw,
      offsetKw: objective.constant * BASE_KVA,
      owned: (m) => flowModels.flatMap((flowModel) => flowModel.owned.get(m) ?? []),
      idleSolves,
    });
    if (setting.around) this.seed();
  }

  /** Runs the section slaves at a solution, and adds the cuts that it breaks by more than its share of a tolerance. */
  cut({ y }: Relaxed, toleranceKw: number): number {
    const list = new CutList(y, toleranceKw / this.units.objectiveKw / (this.modes.sections.length || 1));
    for (const cutter of this.cutters) cutter.cut(list);
    const rows = [
      ...list.cuts.map(({ terms, unit }) => rowOf(terms, 0, Infinity, unit)),
      ...islandRows(this.modes, y),
    ];
    return this.lp.add(rows);
  }

  private seed(): void {
    const rows: Row[] = [];
    const sink: CutSink = { offer: (terms, unit) => rows.push(rowOf(terms, 0, Infinity, unit)) };
    for (const cutter of this.cutters) cutter.seed(sink);
    this.lp.add(rows);
  }
}

/** Adds a column that is at least 0 and every flow model's loss less its offset. */
function largestOf(
  flowModels: readonly FlowModel[],
  groups: readonly ScenarioGroup[],
  columns: Column[],
  rows: Row[],
): Linear {
  const unit = flowModels[0].units.loss;
  const largest = variable(columns.push({ cost: 0, lower: 0, upper: Infinity }) - 1, unit);
  for (const [k, { loss }] of flowModels.entries()) {
    rows.push(
      rowOf(
        [
          [1, largest],
          [-1, loss],
        ],
        -groups[k].offsetKw / BASE_KVA,
        Infinity,
        unit,
      ),
    );
  }
  return largest;
}
