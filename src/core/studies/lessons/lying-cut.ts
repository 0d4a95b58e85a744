/** Lesson 4: where the cut of `ferreira` rises above the truth, what that costs, and a cut that does not. */
import type { Solver } from '../../lp/solver';
import type { Case, Topology } from '../../model/case';
import { teach } from '../teach/teach';
import { leastOf } from './exchanges';
import { groundOf } from './ground';
import type { LessonStart } from './ground';
import { beforeAnyCut, countInvalid, isSameTopology, outlineOf, pointsOf } from './outline';
import type { LectureOutline } from './outline';
import type { LessonSettings, LessonSoFar } from './plan';
import { SHOWN_KW, kwKey, numberKey } from './question';
import type { QuestionOf } from './question';
import { MOST_ITERATIONS, lectureSteps, surveyOf, truthOf } from './truth';
import type { LessonOptimum } from './truth';

export interface LyingCutVerdict {
  readonly best: LessonOptimum;
  /** The master's last estimate of the optimum; null if it rules it out. */
  readonly estimateKw: number | null;
  /** The least feasible loss that `ferreira` met. */
  readonly foundKw: number | null;
  /** The optimum was `found`, `hidden` by a cut, `barred` by the master's rules, or `unreached` when the run ended. */
  readonly outcome: 'found' | 'hidden' | 'barred' | 'unreached';
}

export interface LyingCutFacts extends LessonStart {
  /** `ferreira`, as far as it has run. */
  readonly sharp: LectureOutline;
  /** The first iteration whose cut lifts an estimate in the landscape above the truth, if any has. */
  readonly firstLie: number | null;
  /** Null until `ferreira` has ended. */
  readonly verdict: LyingCutVerdict | null;
  /** `benders`, with estimates only at its last iteration. Null until it has ended. */
  readonly valid: LectureOutline | null;
}

export interface LyingCutFigures {
  '4.error': { readonly open: Topology; readonly lossKw: number; readonly estimateKw: number };
  '4.cost': { readonly foundKw: number; readonly lossKw: number };
}

type LyingCutQuestion = QuestionOf<LyingCutFigures>;

function verdictOf(sharp: LectureOutline, best: LessonOptimum): LyingCutVerdict {
  const foundKw = sharp.iterations.at(-1)?.bestKw ?? null;
  const [{ estimateKw, excessKw }] = pointsOf(sharp, Infinity).filter(({ open }) =>
    isSameTopology(open, best.open),
  );
  const missed =
    estimateKw === null ? 'barred' : excessKw > 0 && sharp.end === 'met' ? 'hidden' : 'unreached';
  return {
    best,
    estimateKw,
    foundKw,
    outcome: (foundKw ?? Infinity) - best.lossKw < SHOWN_KW ? 'found' : missed,
  };
}

/** Where the first lie is worst. Without a lie, where an estimate is nearest the truth, at an unpriced topology if there is one. */
function errorQuestions(sharp: LectureOutline, firstLie: number | null): LyingCutQuestion[] {
  const points = pointsOf(sharp, firstLie ?? Infinity).flatMap(
    ({ open, lossKw, estimateKw, feasible, visited }) =>
      feasible && lossKw && estimateKw !== null ? [{ visited, about: { open, lossKw, estimateKw } }] : [],
  );
  if (points.length === 0) return [];
  const unpriced = firstLie === null ? points.filter(({ visited }) => !visited) : [];
  const { about } = leastOf(
    unpriced.length > 0 ? unpriced : points,
    (point) => -point.about.estimateKw / point.about.lossKw,
  );
  const error = 100 * (about.estimateKw / about.lossKw - 1);
  const within = Math.max(0.05, Math.abs(error) / 200, (200 * SHOWN_KW) / about.lossKw);
  return [{ id: '4.error', ...numberKey(error, within, '%'), about }];
}

function costQuestions({ foundKw, best: { lossKw } }: LyingCutVerdict): LyingCutQuestion[] {
  return foundKw === null
    ? []
    : [{ id: '4.cost', ...kwKey(Math.max(0, foundKw - lossKw), 2), about: { foundKw, lossKw } }];
}

export function* lyingCut(
  source: Case,
  settings: LessonSettings,
  solver: Solver,
): Generator<LessonSoFar<LyingCutFacts, LyingCutFigures>, void> {
  const ground = groundOf(source, settings);
  const { scenario, start } = ground;
  const survey = surveyOf(ground, solver);
  let facts: LyingCutFacts = {
    scenario,
    start,
    sharp: beforeAnyCut(survey),
    firstLie: null,
    verdict: null,
    valid: null,
  };
  yield { facts, questions: null };

  const { best, landscape } = truthOf(source, settings, ground, survey, solver);
  const options = { ...settings, start, mostIterations: MOST_ITERATIONS };
  for (const [lecture] of lectureSteps(
    teach(source, { ...options, method: 'ferreira' }, solver, { landscape }),
  )) {
    const sharp = outlineOf(lecture);
    const done = sharp.iterations.length;
    facts = { ...facts, sharp, firstLie: facts.firstLie ?? (countInvalid(sharp, done) > 0 ? done : null) };
    yield { facts, questions: null };
  }
  const verdict = verdictOf(facts.sharp, best);
  const questions = [...errorQuestions(facts.sharp, facts.firstLie), ...costQuestions(verdict)];
  facts = { ...facts, verdict };
  yield { facts, questions };

  const valid = teach(source, { ...options, method: 'benders' }, solver, {
    landscape,
    onlyLastEstimates: true,
  });
  for (const [lecture, whole] of lectureSteps(valid))
    if (whole) yield { facts: { ...facts, valid: outlineOf(lecture) }, questions };
}
