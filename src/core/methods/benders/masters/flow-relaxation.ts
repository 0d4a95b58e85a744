import { combine, rowOf, valueOf, variable } from '../../../lp/linear';
import type { Linear, Term } from '../../../lp/linear';
import type { Column, Row, Solver } from '../../../lp/solver';
import { BASE_KVA } from '../../../model/per-unit';
import type { Problem } from '../../../run/problem';
import { FlowModel } from '../model/flow-model';
import type { Inequality, ModelSetting, ScenarioGroup } from '../model/terms';
import { CutList } from '../cuts/cuts';
import type { CutSink } from '../cuts/cuts';
import { Cutter } from '../cuts/cutter';
import { supplyRows } from '../cuts/supply-cuts';
import { offerNodeBounds } from '../cuts/node-cuts';
import type { NodeBounds } from '../model/bounds';
import { headroomOf, liftOf } from '../model/lift';
import type { Allowed, Modes } from '../sections/modes';
import { islandRows, modeRows } from '../model/radiality';
import { rowsWithin } from '../model/scope';
import type { PartScope } from '../model/scope';
import { Relaxation } from './relaxation';
import type { Relaxed } from './relaxation';
import { SectionSlave } from '../sections/section-slave';
import type { Units } from '../model/units';

/** Making a section cut again is cheaper than carrying it for long. */
const IDLE_SOLVES = 4;

/** Hears what a relaxation is made of. It must change nothing. */
export interface ModelWatcher {
  onModel(flowModels: readonly FlowModel[]): void;
  /** The sections' cuts that are offered to the LP, and the row of each. */
  onOffer(cuts: readonly Inequality[], rows: readonly Row[]): void;
}

/** The modes with one flow model for each of some groups, in the solver, and their section slaves. */
export class FlowRelaxation {
  readonly lp: Relaxation;
  readonly flowModels: readonly FlowModel[];
  readonly headroom: number;
  private readonly modes: Modes;
  private readonly units: Units;
  private readonly scope: PartScope | undefined;
  private readonly weights: readonly number[];
  private readonly cutters: readonly Cutter[];
  private readonly watcher: ModelWatcher | undefined;
  private node?: { readonly within: Allowed; readonly bounds: readonly NodeBounds[] };

  constructor(
    solver: Solver,
    problem: Problem,
    modes: Modes,
    setting: ModelSetting & { readonly watcher?: ModelWatcher },
    groups: readonly ScenarioGroup[],
    idleSolves: number = IDLE_SOLVES,
  ) {
    const { units, scope, watcher } = setting;
    const slave = new SectionSlave(modes);
    const columns = modes.all.map((_, m): Column => ({
      cost: 0,
      lower: 0,
      upper: scope?.foreign[m] ? 0 : 1,
    }));
    const flowModels = groups.map(
      (group, k) => new FlowModel(modes, slave, group, setting, columns, scope?.prices[k]),
    );
    const rows = [
      ...rowsWithin(scope, modeRows(modes, problem)),
      ...flowModels.flatMap((flowModel) => flowModel.rows),
    ];
    const objective =
      problem.combination.kind === 'sum'
        ? combine(flowModels.map((flowModel, k): Term => [groups[k].weight, flowModel.loss]))
        : largestOf(flowModels, groups, columns, rows);
    for (const [k, column] of objective.columns.entries()) {
      columns[column] = { ...columns[column], cost: (objective.values[k] * BASE_KVA) / units.objectiveKw };
    }
    this.modes = modes;
    this.units = units;
    this.scope = scope;
    this.flowModels = flowModels;
    this.headroom = headroomOf(flowModels, modes.network);
    this.weights = groups.map(({ weight }) =>
      problem.combination.kind === 'sum' ? weight : 1 / groups.length,
    );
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
    this.watcher = watcher;
    watcher?.onModel(flowModels);
    if (setting.around) this.seed();
  }

  /** Runs the section slaves at a solution, and adds the cuts that it breaks by more than its share of a tolerance. */
  cut({ y }: Relaxed, toleranceKw: number): number {
    return this.lp.add(this.cutsAt(y, toleranceKw));
  }

  /** The same, with the bounds of the node that the LP is restricted to. */
  cutNode({ y }: Relaxed, toleranceKw: number): number {
    const within = this.lp.allowed;
    if (this.node?.within !== within)
      this.node = { within, bounds: this.flowModels.map(({ bounds }) => bounds.within(within)) };
    const list = this.listAt(y, toleranceKw);
    for (const [k, bounds] of this.node.bounds.entries()) offerNodeBounds(this.flowModels[k], bounds, list);
    return this.lp.add([...this.cutsAt(y, toleranceKw), ...list.rows().map((row) => ({ ...row, within }))]);
  }

  /** About how much of the objective a solution saves by voltages that no topology has. */
  liftKw({ y }: Relaxed): number {
    return BASE_KVA * this.flowModels.reduce((sum, each, k) => sum + this.weights[k] * liftOf(each, y), 0);
  }

  /** By mode: the apparent power that a solution sends through it, summed over the flow models. */
  carried({ y }: Relaxed): Float64Array {
    const carried = new Float64Array(this.modes.all.length);
    for (const { feeds } of this.flowModels)
      for (const { index, P, Q } of feeds) carried[index] += Math.hypot(valueOf(P, y), valueOf(Q, y));
    return carried;
  }

  private listAt(y: Float64Array, toleranceKw: number): CutList {
    return new CutList(y, toleranceKw / this.units.objectiveKw / (this.flowModels[0].sectionCount || 1));
  }

  private cutsAt(y: Float64Array, toleranceKw: number): Row[] {
    const list = this.listAt(y, toleranceKw);
    for (const cutter of this.cutters) cutter.cut(list);
    return [
      ...this.rowsOf(list.cuts),
      ...rowsWithin(this.scope, [...islandRows(this.modes, y), ...supplyRows(this.modes, y)]),
    ];
  }

  private seed(): void {
    const cuts: Inequality[] = [];
    const sink: CutSink = { offer: (terms, unit) => cuts.push({ terms, unit }) };
    for (const cutter of this.cutters) cutter.seed(sink);
    this.lp.add(this.rowsOf(cuts));
  }

  private rowsOf(cuts: readonly Inequality[]): Row[] {
    const rows = cuts.map(({ terms, unit }) => rowOf(terms, 0, Infinity, unit));
    this.watcher?.onOffer(cuts, rows);
    return rows;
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
