import { rowOf } from '../../lp/linear';
import type { Row } from '../../lp/solver';
import type { FlowModel } from '../../methods/benders/model/flow-model';
import type { Feed } from '../../methods/benders/model/terms';
import { cutFeed } from '../../methods/benders/cuts/feed-cuts';
import { FlowRelaxation } from '../../methods/benders/masters/flow-relaxation';
import type { FeedPoint } from '../../methods/benders/sections/guide';
import { Modes } from '../../methods/benders/sections/modes';
import { chosenIn } from '../../methods/benders/sections/rounding';
import { exclusionRow, islandRows } from '../../methods/benders/model/radiality';
import type { Relaxed } from '../../methods/benders/masters/relaxation';
import { SectionSlave } from '../../methods/benders/sections/section-slave';
import { signsHold } from '../../proof/sign-check';
import { unitsOf } from '../../methods/benders/model/units';
import { decisionOf } from '../../model/decision';
import { branchIds, busIds, openIndices, openOf } from '../../model/ids';
import { BASE_KVA } from '../../model/per-unit';
import type { Closed } from '../../model/network';
import { Slave } from '../../evaluation/slave/slave';
import type { Run } from '../../run/run';
import { firstTopology } from '../../methods/switches/loop';
import type { CutView, SectionCutView, SectionView } from './record';
import { Transcript } from './tutor';
import type { TutorAnswer, Suggestion, Tutor } from './tutor';

const CURVE_POINTS = 25;
const MOST_ROUNDS = 12;

/**
 * Opens up `benders`: its own master and section cuts, but in the textbook loop, where the master is solved to
 * whole modes and each topology gets its cuts. The solver proper searches one tree instead, which is quicker.
 */
export class SectionTutor implements Tutor {
  readonly kind = 'proven';
  readonly cycles = [];
  readonly alwaysClosed = [];
  readonly first: Closed | null;
  readonly sections: readonly SectionView[];
  readonly transcript = new Transcript();
  readonly objectiveKw: Tutor['objectiveKw'];
  private readonly run: Run;
  private readonly modes: Modes;
  private readonly model: FlowRelaxation;
  private readonly whole: Slave;
  private readonly slave: SectionSlave;
  private readonly seen = new Set<string>();

  constructor(run: Run) {
    const { network, space, loadings } = run.problem;
    const modes = new Modes(space);
    const groups = loadings.map((loading) => ({ loading, members: [loading], weight: 1, offsetKw: 0 }));
    const setting = { units: unitsOf(run), withUpperCuts: false, allowed: modes.everything() };
    this.run = run;
    this.modes = modes;
    this.first = firstTopology(run.problem);
    this.whole = new Slave(network);
    this.slave = new SectionSlave(modes);
    this.model = new FlowRelaxation(
      this.transcript.recording(run.solver),
      run.problem,
      modes,
      setting,
      groups,
      Infinity,
    );
    // Solved to whole modes in one go, the master has no chance to ask for the bounds that it breaks.
    const bounds = this.model.flowModels.flatMap((flowModel) => flowModel.lazy);
    this.model.lp.add(bounds.map(({ terms, unit }) => rowOf(terms, 0, Infinity, unit)));
    this.objectiveKw = { unit: this.model.lp.programme.unitKw, offset: this.model.lp.programme.offsetKw };
    this.transcript.columns = this.transcript.columns.map((column, k) => ({
      ...column,
      integer: k < modes.all.length,
    }));
    this.sections = modes.sections.map(({ buses, branches, first, end }) => ({
      buses: busIds(network, buses),
      branches: branchIds(network, branches),
      modes: modes.all.slice(first, end).map(({ branch, sends, feeds }) => {
        if (branch >= 0) return { open: network.case.branches[branch].id };
        return { sends: network.case.buses[sends].id, feeds: network.case.buses[feeds].id };
      }),
    }));
  }

  columnName(column: number): string {
    const mode = this.modes.all.at(column);
    return mode
      ? `y${this.modes.sections.indexOf(mode.section) + 1}_${column - mode.section.first + 1}`
      : `c${column + 1}`;
  }

  suggest(): Suggestion | null {
    const { modes, transcript, objectiveKw } = this;
    for (;;) {
      const integer = this.run.solver.create(transcript.columns, transcript.rows);
      const outcome = integer.solve();
      integer.dispose();
      if (outcome.status === 'failed') throw new Error('HiGHS could not solve the master');
      if (outcome.status !== 'optimal') return null;
      const { values, objective } = outcome;
      if (this.model.lp.add(islandRows(modes, values)) > 0) continue;
      const { closed } = modes.decisionOf([...modes.all.keys()].filter((m) => values[m] > 0.5));
      return { closed, values, lowerKw: Math.max(0, objectiveKw.offset + objectiveKw.unit * objective) };
    }
  }

  answer(closed: Closed, masterKw: number): TutorAnswer {
    const { run, modes } = this;
    const chosen = this.modesOf(closed);
    const { largestViolation } = run.settle(decisionOf(modes.network, closed), masterKw);
    const upperKw = run.incumbents.best?.objectiveKw ?? null;
    const limits = {
      lowerKw: Math.min(masterKw, upperKw ?? Infinity, run.proof.unresolvedKw),
      upperKw,
      met: masterKw >= run.proof.cutoffKw,
    };
    const answered = (cuts: CutView[]): TutorAnswer => ({
      ...limits,
      cuts,
      modes: chosen.map((m) => m - modes.all[m].section.first),
    });
    if (limits.met) return answered([]);

    const key = openIndices(closed).join();
    const cuts: CutView[] = this.seen.has(key)
      ? []
      : this.model.flowModels.flatMap((flowModel) => this.cutAtTruth(flowModel, chosen));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const relaxed = this.solveAt(chosen);
      if (!relaxed || this.model.cut(relaxed, 1e-5 * relaxed.boundKw) === 0) break;
    }
    if (largestViolation > 0 || this.seen.has(key)) {
      this.model.lp.add([exclusionRow(chosen.filter((m) => modes.all[m].branch >= 0).map((m) => [m, m]))]);
      cuts.push({ type: 'exclusion', open: openOf(modes.network, closed) });
    }
    this.seen.add(key);
    return answered(cuts);
  }

  estimateKw(closed: Closed): number | null {
    return this.solveAt(this.modesOf(closed))?.boundKw ?? null;
  }

  dispose(): void {
    this.model.lp.dispose();
  }

  /** Each section's mode. The whole slave is left holding the topology. */
  private modesOf(closed: Closed): number[] {
    const decision = decisionOf(this.modes.network, closed);
    const chosen = chosenIn(this.modes, decision, this.whole.setTopology(decision).forest);
    return [...chosen.keys()].filter((m) => chosen[m] === 1);
  }

  private solveAt(chosen: readonly number[]): Relaxed | null {
    const allowed = new Uint8Array(this.modes.all.length);
    for (const m of chosen) allowed[m] = 1;
    this.model.lp.restrict(allowed);
    const relaxed = this.model.lp.solve(Infinity, Infinity);
    return typeof relaxed === 'object' ? relaxed : null;
  }

  /** Gives the master every feeding section's cuts at the power flow's own point. */
  private cutAtTruth(flowModel: FlowModel, chosen: readonly number[]): SectionCutView[] {
    const { modes, whole, slave } = this;
    const point = whole.solve(flowModel.loading);
    if (!point) return [];
    const flows = whole.details();
    return flowModel.feeds.flatMap((feed) => {
      const { mode } = feed.piece;
      if (!mode || !chosen.includes(modes.all.indexOf(mode))) return [];
      const e = whole.forest.feeder[mode.feeds];
      const [P, Q] =
        modes.network.from[e] === mode.feeds
          ? [-flows.pFrom[e], -flows.qFrom[e]]
          : [-flows.pTo[e], -flows.qTo[e]];
      const at = { v: point.v[mode.sends], P, Q };
      const rows: Row[] = [];
      cutFeed(slave, flowModel, feed, at, {
        offer: (terms, unit) => rows.push(rowOf(terms, 0, Infinity, unit)),
      });
      this.model.lp.add(rows);
      const place = {
        section: modes.sections.indexOf(mode.section),
        mode: modes.all.indexOf(mode) - mode.section.first,
      };
      const view = this.tangentView(flowModel, feed, at);
      return view ? [{ type: 'section', scenario: flowModel.loading.name, ...place, ...view }] : [];
    });
  }

  private tangentView(
    flowModel: FlowModel,
    feed: Feed,
    { v, P, Q }: FeedPoint,
  ): Omit<SectionCutView, 'type' | 'scenario' | 'section' | 'mode'> | null {
    const { slave } = this;
    const tree = slave.take(feed.piece, flowModel.loading);
    const lpKw = (): number =>
      BASE_KVA * tree.p.subarray(0, tree.size).reduce((rest, p) => rest - p, slave.flow.P[0]);
    const [least, most] = [Math.min(0, 2 * P), Math.max(2 * P, flowModel.units.power)];
    const curve = Array.from(
      { length: CURVE_POINTS },
      (_, k) => least + ((most - least) * k) / (CURVE_POINTS - 1),
    ).flatMap((p) => (slave.solve(v, p, Q) ? [{ pKw: p * BASE_KVA, lpKw: lpKw() }] : []));
    if (!slave.solve(v, P, Q)) return null;
    const tangent = slave.tangent({ lp: 1 });
    const { fP, fQ, fv, constant } = tangent;
    const at = { pKw: P * BASE_KVA, qKvar: Q * BASE_KVA, v, lpKw: lpKw() };
    return {
      at,
      fP,
      fQ,
      fvKw: fv * BASE_KVA,
      constantKw: constant * BASE_KVA,
      signsHold: signsHold(tangent),
      curve,
    };
  }
}
