import { expect, test } from 'vitest';
import { valueOf } from '../../src/core/lp/linear';
import type { Linear } from '../../src/core/lp/linear';
import type { Column, Row, Solver } from '../../src/core/lp/solver';
import type { FlowModel } from '../../src/core/methods/benders/model/flow-model';
import { FlowRelaxation } from '../../src/core/methods/benders/masters/flow-relaxation';
import { Modes } from '../../src/core/methods/benders/sections/modes';
import type { Mode } from '../../src/core/methods/benders/sections/modes';
import { PieceBuilder } from '../../src/core/methods/benders/sections/pieces';
import type { Piece } from '../../src/core/methods/benders/sections/pieces';
import { exclusionRow } from '../../src/core/methods/benders/model/radiality';
import { unitsOf } from '../../src/core/methods/benders/model/units';
import { Widener } from '../../src/core/methods/benders/cuts/widen';
import { meanLoading } from '../../src/core/model/loading';
import type { Loading } from '../../src/core/model/loading';
import { copyOf } from '../../src/core/model/decision';
import type { Decision } from '../../src/core/model/decision';
import { seededRandom } from '../../src/core/model/random';
import { Slave } from '../../src/core/evaluation/slave/slave';
import { problemOf, withinReach } from '../../src/core/run/problem';
import { balancedEvaluator } from '../../src/core/evaluation/balanced';
import { Run } from '../../src/core/run/run';
import { Forest } from '../../src/core/topology/forest';
import { allStates } from '../../src/core/topology/trees';
import { loadSolver } from '../../src/highs/solver';
import { seeds } from '../support/random-case';
import { randomJob } from '../support/versus';

const highs = await loadSolver();

/** A solver that keeps a copy of every column and row that it is given. */
function recording() {
  const seen = { columns: [] as readonly Column[], rows: [] as (Row & { within?: Uint8Array })[] };
  const solver: Solver = {
    create(columns, rows) {
      const model = highs.create(columns, rows);
      const addRows = model.addRows.bind(model);
      Object.assign(seen, { columns, rows: [...rows] });
      model.addRows = (added) => addRows((seen.rows.push(...added), added));
      return model;
    },
  };
  return { seen, solver };
}

function isChosen({ branch, parted, feeds, at, section }: Mode, state: Decision, forest: Forest) {
  if (branch >= 0) return !state.closed[branch] && state.parted[branch] === parted;
  if (feeds < 0) return state.closed[section.branches[0]] && forest.position[section.a] < 0;
  return forest.position[feeds] >= 0 && forest.feeder[feeds] === section.branches.at(at < 0 ? 0 : -1);
}

/** Writes into x the values that a flowModel's variables have in the power flow of the whole network. */
function writeTruth(x: Float64Array, modes: Modes, flowModel: FlowModel, loading: Loading, state: Decision) {
  const { network } = modes;
  const slave = new Slave(network).setTopology(state);
  const { v: solved, ell, loss } = slave.solve(loading)!;
  const v = solved.map((value) => value || 0);
  const flows = slave.details();
  const entering = (e: number, bus: number) =>
    network.from[e] === bus ? [flows.pFrom[e], flows.qFrom[e]] : [flows.pTo[e], flows.qTo[e]];
  // Each variable is made of earlier ones and one last column of its own.
  const set = (variable: Linear, value: number) => {
    const k = variable.columns.indexOf(Math.max(modes.all.length, ...variable.columns));
    if (k >= 0) x[variable.columns[k]] += (value - valueOf(variable, x)) / variable.values[k];
  };
  const setLosses = (losses: Record<'lp' | 'lq' | 'loss', Linear>, piece: Piece) => {
    const tree = new PieceBuilder(modes).build(piece);
    const sum = (series: Float64Array, shunt: Float64Array, sign: number) =>
      tree.bus
        .subarray(0, tree.size)
        .reduce(
          (total, bus, k) => total + sign * shunt[k] * v[bus] + (k && series[k] * ell[tree.branch[k]]),
          0,
        );
    set(losses.lp, sum(tree.r, tree.g, 1));
    set(losses.lq, sum(tree.x, tree.b, -1));
    set(losses.loss, sum(tree.r, tree.gLoss, 1));
  };
  for (const [junction, variable] of flowModel.v) set(variable, v[junction]);
  for (const feed of flowModel.feeds.filter(({ y }) => valueOf(y, x) === 1)) {
    const { sends, feeds } = feed.piece.mode!;
    const [p, q] = entering(slave.forest.feeder[feeds], feeds);
    set(feed.P, -p);
    set(feed.Q, -q);
    set(feed.w, v[sends]);
    set(feed.u, v[feeds]);
    setLosses(feed, feed.piece);
  }
  for (const stubs of flowModel.stubs) {
    for (const { y, piece } of stubs.options) if (valueOf(y, x) === 1) setLosses(stubs, piece);
  }
  expect(valueOf(flowModel.loss, x)).toBeCloseTo(loss, 9);
}

test('every bound, row, cut and widened exclusion holds at the true operating point of every feasible topology', () => {
  let [checked, local, widened] = [0, 0, 0];
  for (const seed of seeds(300)) {
    const { source, options } = randomJob(seed);
    const problem = problemOf(source, {
      scenarios: ['all'],
      limits: options.limits,
      maxSwitchings: options.maxSwitchings,
    });
    const { network, space } = problem;
    const { seen, solver } = recording();
    const run = new Run(problem, balancedEvaluator, { solver, emit: () => {} });
    const trees = Array.from(allStates(space), copyOf).filter(
      (state, k) => k < 300 && withinReach(problem, state),
    );
    const feasible = trees.filter((state) => run.evaluate(state, Infinity).largestViolation === 0);
    if (feasible.length === 0) continue;

    // Draws cuts from the master at fractional and whole solutions, good and bad.
    const modes = new Modes(space);
    const groups = problem.loadings.map((loading) => ({
      loading,
      members: [loading],
      weight: 1,
      offsetKw: 0,
    }));
    if (groups.length > 1)
      groups.push({
        loading: meanLoading(problem.loadings),
        members: [...problem.loadings],
        weight: 1,
        offsetKw: 0,
      });
    const master = new FlowRelaxation(
      solver,
      problem,
      modes,
      { units: unitsOf(run), withUpperCuts: true, allowed: modes.everything(), around: trees[0] },
      groups,
    );
    const random = seededRandom(seed);
    for (let round = 0; round < 16; round++) {
      if (round % 2 === 0)
        master.lp.restrict(Uint8Array.from(modes.all, () => Number(random() < 1 - round / 30)));
      const relaxed = master.lp.solve(Infinity, Infinity);
      if (typeof relaxed === 'object') master.cutNode(relaxed, 0);
    }
    master.lp.dispose();
    for (const state of trees.filter((tree) => !feasible.includes(tree)).slice(0, 10)) {
      const forest = new Forest(network).walk(state.closed);
      const opens = modes.naming(
        Float64Array.from(modes.all, (mode) => Number(isChosen(mode, state, forest))),
      );
      const y = new Float64Array(modes.all.length);
      const stretches = new Widener(modes).widen(opens, run.evaluate(state, Infinity).critical, y);
      if (stretches) seen.rows.push(exclusionRow(stretches));
      widened += Number(stretches?.some(([first, last]) => first < last) ?? 0);
    }

    for (const state of feasible) {
      const x = new Float64Array(seen.columns.length);
      const forest = new Forest(network).walk(state.closed);
      x.set(modes.all.map((mode) => Number(isChosen(mode, state, forest))));
      // A flowModel of several loadings must hold the mean of their operating points.
      const modesAlone = x.slice();
      for (const flowModel of master.flowModels) {
        for (const member of flowModel.members) {
          const own = modesAlone.slice();
          writeTruth(own, modes, flowModel, member, state);
          own.forEach((value, k) => (x[k] += (value - modesAlone[k]) / flowModel.members.length));
        }
      }
      // The power flow itself is solved only to 1e-11 per unit, which counts where the loss is tiny.
      const slack = 1e-6 + 1e-11 / master.flowModels[0].units.loss;
      const outside = (value: number, { lower, upper }: Row | Column) =>
        !(value > lower - slack && value < upper + slack);
      expect(
        seen.columns.filter((column, k) => outside(x[k], column)),
        `seed ${seed}`,
      ).toEqual([]);
      // A node's own cuts need hold only for its topologies.
      const rows = seen.rows.filter(({ within }) => !within?.some((on, m) => on < x[m]));
      expect(
        rows.filter((row) => outside(valueOf({ ...row, constant: 0 }, x), row)),
        `seed ${seed}`,
      ).toEqual([]);
      checked += rows.length;
      local += rows.filter(({ within }) => within?.includes(0)).length;
    }
  }
  expect(checked).toBeGreaterThan(100_000);
  expect(local).toBeGreaterThan(100);
  expect(widened).toBeGreaterThan(30);
});
