import { balancedEvaluator } from '../../evaluation/balanced';
import { writeLpFile } from '../../lp/file';
import { valueOf } from '../../lp/linear';
import type { Solver } from '../../lp/solver';
import { classicScheme } from '../../methods/classic/classic';
import { ferreiraScheme } from '../../methods/ferreira/ferreira';
import type { Case } from '../../model/case';
import { decisionOf } from '../../model/decision';
import { closedOf, openOf } from '../../model/ids';
import type { Closed } from '../../model/network';
import { summarise } from '../../evaluation/slave/summary';
import { Slave } from '../../evaluation/slave/slave';
import type { Problem } from '../../run/problem';
import { Run } from '../../run/run';
import { evaluateToday } from '../../run/today';
import { spanningTree } from '../../topology/freedom';
import { landscapeOf } from './landscape';
import type { Landscape } from './landscape';
import type { Iteration, Lecture, SlaveView, TaughtMethod, TeachOptions } from './record';
import { SectionTutor } from './section-tutor';
import { switchTutor } from './switch-tutor';
import { teachable } from './teachable';
import type { Tutor } from './tutor';

const TUTORS: Record<TaughtMethod, (run: Run) => Tutor> = {
  classic: (run) => switchTutor(run, classicScheme(run)),
  ferreira: (run) => switchTutor(run, ferreiraScheme(run)),
  benders: (run) => new SectionTutor(run),
};

/** What a caller that shows only part of a lecture can spare it. */
export interface Shortcuts {
  /** That of the same case and options, worked out already. */
  readonly landscape?: Landscape;
  /** Leaves the estimates empty before the last iteration: for `benders`, each is an LP. */
  readonly onlyLastEstimates?: boolean;
}

/**
 * Runs a method with everything on show. It yields the lecture so far, first without iterations and then after
 * each, and returns the whole. The same options always give the same lecture. Throws InputError.
 */
export function* teach(
  source: Case,
  options: TeachOptions,
  solver: Solver,
  { landscape, onlyLastEstimates }: Shortcuts = {},
): Generator<Lecture, Lecture> {
  const { method, picks, mostIterations = 80 } = options;
  const problem = teachable(source, options);
  const { network, loadings } = problem;
  const context = { solver, emit: (): void => {} };
  const picked = picks?.map((open) => checkedPick(source, options, open));
  const { topologies, exact, marks } = landscape ?? landscapeOf(new Run(problem, balancedEvaluator, context));
  const run = new Run(problem, balancedEvaluator, context);
  // A run knows today's state wherever it starts, and the lecture's LS must be the run's.
  if (problem.start && !picked) evaluateToday(run);
  const tutor = TUTORS[method](run);
  try {
    const { kind, cycles, alwaysClosed, sections, transcript } = tutor;
    const estimate = (isLast: boolean): (number | null)[] =>
      onlyLastEstimates && !isLast ? [] : marks.map(({ closed }) => tutor.estimateKw(closed));
    const lastNumber = picked?.length ?? mostIterations;
    let lecture: Lecture = {
      method,
      scenarios: loadings.map(({ name }) => name),
      kind,
      cycles,
      closedCount: spanningTree(problem.space, () => 0).reduce((sum, closed) => sum + closed, 0),
      alwaysClosed,
      sections,
      topologies,
      landscape: marks.map(({ closed: _, ...mark }) => mark),
      landscapeIsExact: exact,
      estimatesKw: estimate(false),
      iterations: [],
      end: 'unfinished',
    };
    /** The rows that each iteration's cuts became. */
    const spans: [first: number, end: number][] = [];
    for (let number = 1; number <= lastNumber && lecture.end !== 'met'; number++) {
      yield lecture;
      const suggestion = tutor.suggest();
      if (!suggestion) {
        const iterations = lecture.iterations.map((each) =>
          each.estimatesKw.length === 0 && each.number === number - 1
            ? Object.assign({}, each, { estimatesKw: estimate(true) })
            : each,
        );
        return { ...lecture, iterations, end: 'exhausted' };
      }
      const closed = picked?.[number - 1] ?? (number === 1 ? tutor.first : null) ?? suggestion.closed;
      const before = {
        lpFile: lpFileOf(tutor),
        binding: bindingOf(tutor, spans, suggestion.values),
        rows: transcript.rows.length,
      };
      const answer = tutor.answer(closed, suggestion.lowerKw);
      spans.push([before.rows, transcript.rows.length]);
      const { objectiveKw, largestViolation } = run.evaluator.evaluate(decisionOf(network, closed), Infinity);
      const iteration: Iteration = {
        number,
        open: openOf(network, closed),
        proposed: openOf(network, suggestion.closed),
        ...before,
        ...answer,
        rows: transcript.rows.length - before.rows,
        slaves: slaveViews(problem, closed),
        lossKw: objectiveKw < Infinity ? objectiveKw : null,
        feasible: largestViolation === 0,
        bestKw: run.incumbents.best?.objectiveKw ?? null,
        estimatesKw: estimate(answer.met || number === lastNumber),
      };
      lecture = {
        ...lecture,
        iterations: [...lecture.iterations, iteration],
        end: answer.met ? 'met' : 'unfinished',
      };
    }
    return lecture;
  } finally {
    tutor.dispose();
  }
}

/** A pick must be what a start must be. */
function checkedPick(source: Case, options: TeachOptions, open: readonly string[]): Closed {
  const { network, space } = teachable(source, { ...options, start: open });
  const closed = closedOf(network, open);
  return spanningTree(space, (e) => closed[e]);
}

function bindingOf(
  { transcript }: Tutor,
  spans: readonly [number, number][],
  values: Float64Array,
): number[] {
  return spans.flatMap(([first, end], k) => {
    // A row whose every column is 0 holds with equality, but holds nothing up.
    const binds = transcript.rows
      .slice(first, end)
      .some(
        (row) =>
          row.columns.some((column) => values[column] > 1e-6) &&
          valueOf({ ...row, constant: 0 }, values) < row.lower + 1e-5,
      );
    return binds ? [k + 1] : [];
  });
}

function lpFileOf(tutor: Tutor): string {
  const { transcript, objectiveKw } = tutor;
  return writeLpFile({
    comments: [`kW = ${objectiveKw.offset} + ${objectiveKw.unit} * objective`],
    columns: transcript.columns.map((column, k) => ({ ...column, name: tutor.columnName(k) })),
    rows: transcript.rows.map((row, k) => ({ ...row, name: `row${k + 1}` })),
  });
}

function slaveViews({ network, loadings }: Problem, closed: Closed): SlaveView[] {
  const slave = new Slave(network).setTopology(decisionOf(network, closed));
  return loadings.map((loading) => {
    const point = slave.solve(loading);
    const { residuals, steps } = slave.radial;
    const { lambda = [], mu = [] } = point ? slave.details() : {};
    return {
      ...summarise(network, loading.name, point),
      residuals: [...residuals.subarray(0, steps + 1)].filter(Number.isFinite),
      lambda: [...lambda],
      mu: [...mu],
    };
  });
}
