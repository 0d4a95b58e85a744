/** What a lesson holds its methods against: the landscape, and the proven optimum. */
import { balancedEvaluator } from '../../evaluation/balanced';
import type { Solver } from '../../lp/solver';
import { BASE_SCENARIO } from '../../model/case';
import type { Case, Topology } from '../../model/case';
import { refuse } from '../../model/faults';
import { closedOf } from '../../model/ids';
import type { SolveOptions } from '../../run/options';
import { Run } from '../../run/run';
import { solveSteps } from '../solve';
import { landscapeOf } from '../teach/landscape';
import type { Landscape } from '../teach/landscape';
import type { Lecture } from '../teach/record';
import type { LessonGround } from './ground';
import { isSameTopology } from './outline';
import type { LessonSettings } from './plan';

/** A lesson must open at once, so it lists every topology only if that costs no more than searching for the best. */
const WORK_OF_LISTING = 200_000;

export function surveyOf({ problem }: LessonGround, solver: Solver): Landscape {
  return landscapeOf(new Run(problem, balancedEvaluator, { solver, emit: () => {} }), WORK_OF_LISTING);
}

export interface LessonOptimum {
  readonly open: Topology;
  readonly lossKw: number;
}

/** There is no time limit, since marks must not depend on the machine. Throws InputError without a proof. */
export function provenOptimum(source: Case, options: SolveOptions, solver: Solver): LessonOptimum {
  const steps = solveSteps(source, { ...options, gap: 1e-6 }, { solver, emit: () => {} });
  let step = steps.next();
  while (!step.done) step = steps.next();
  const { status, open, objectiveKw } = step.value;
  if (status === 'infeasible')
    refuse({ code: 'lesson-infeasible', scenarios: options.scenarios ?? [BASE_SCENARIO] });
  if (status !== 'optimal' || !open || objectiveKw === null) refuse({ code: 'lesson-unproven' });
  return { open, lossKw: objectiveKw };
}

export interface LessonTruth {
  readonly best: LessonOptimum;
  /** It holds the optimum. */
  readonly landscape: Landscape;
}

export function truthOf(
  source: Case,
  { vMinPu }: LessonSettings,
  { problem, scenario }: LessonGround,
  landscape: Landscape,
  solver: Solver,
): LessonTruth {
  const { marks, exact } = landscape;
  const listed = exact ? marks.find(({ feasible }) => feasible) : undefined;
  if (listed && listed.lossKw !== null)
    return { best: { open: listed.open, lossKw: listed.lossKw }, landscape };
  const best = provenOptimum(source, { scenarios: [scenario], vMinPu }, solver);
  if (marks.some(({ open }) => isSameTopology(open, best.open))) return { best, landscape };
  const mark = { ...best, feasible: true, closed: closedOf(problem.network, best.open) };
  const place = marks.filter(({ lossKw }) => lossKw !== null && lossKw < best.lossKw).length;
  return { best, landscape: { ...landscape, marks: marks.slice(0, -1).toSpliced(place, 0, mark) } };
}

/** A lesson's methods are cut short after so many iterations. */
export const MOST_ITERATIONS = 60;

/** A lecture as it grows, and whether it is whole. Leaving off early frees its solver's models. */
export function* lectureSteps(steps: Generator<Lecture, Lecture>): Generator<[Lecture, boolean], void> {
  let whole: Lecture | undefined;
  const all = (function* (): Generator<Lecture, void> {
    whole = yield* steps;
  })();
  for (const lecture of all) yield [lecture, false];
  if (whole) yield [whole, true];
}
