/** Lesson 3: the iterations of `ferreira`, held against the optimum. */
import type { Solver } from '../../lp/solver';
import type { Case } from '../../model/case';
import type { SwitchCutView } from '../teach/record';
import { teach } from '../teach/teach';
import { groundOf } from './ground';
import type { LessonStart } from './ground';
import { outlineOf, switchCutOf } from './outline';
import type { LectureOutline } from './outline';
import type { LessonSettings, LessonSoFar } from './plan';
import { SHOWN_KW, kwKey } from './question';
import { MOST_ITERATIONS, lectureSteps, surveyOf, truthOf } from './truth';
import type { LessonOptimum } from './truth';

/** Of a long run, so many iterations at each end get a page. */
const AT_EACH_END = 3;

export interface DissertationFacts extends LessonStart {
  readonly lecture: LectureOutline;
  /** The iterations that get a page, with their cuts. Until the lecture is whole, only the first few. */
  readonly shown: readonly { readonly number: number; readonly cut: SwitchCutView | null }[];
  readonly best: LessonOptimum;
}

export interface DissertationFigures {
  '3.gap': { readonly iteration: number; readonly gapKw: number };
}

export function* dissertation(
  source: Case,
  settings: LessonSettings,
  solver: Solver,
): Generator<LessonSoFar<DissertationFacts, DissertationFigures>, void> {
  const ground = groundOf(source, settings);
  const { scenario, start } = ground;
  const { best, landscape } = truthOf(source, settings, ground, surveyOf(ground, solver), solver);
  const options = { ...settings, start, method: 'ferreira', mostIterations: MOST_ITERATIONS } as const;
  for (const [lecture, whole] of lectureSteps(teach(source, options, solver, { landscape }))) {
    const { iterations } = lecture;
    if (iterations.length === 0) continue;
    const paged = iterations.filter(
      ({ number }) => number <= AT_EACH_END || (whole && number > iterations.length - AT_EACH_END),
    );
    const shown = paged.map((iteration) => ({ number: iteration.number, cut: switchCutOf(iteration) }));
    const facts = { scenario, start, best, shown, lecture: outlineOf(lecture) };
    if (!whole) {
      yield { facts, questions: null };
      continue;
    }
    const gaps = paged
      .map(({ number, lowerKw, upperKw, feasible }) => ({
        iteration: number,
        feasible,
        gapKw: (upperKw ?? NaN) - lowerKw,
      }))
      .filter(({ gapKw }) => gapKw > SHOWN_KW);
    // Only at a feasible topology is LS a true loss. The first gap is LS itself, and so the last resort.
    const asked = gaps.findLast(({ feasible, iteration }) => feasible && iteration > 1) ?? gaps.at(-1);
    yield {
      facts,
      questions: asked
        ? [
            {
              id: '3.gap',
              ...kwKey(asked.gapKw, 2),
              about: { iteration: asked.iteration, gapKw: asked.gapKw },
            },
          ]
        : [],
    };
  }
}
