/** Lesson 2: one iteration of `classic`, with its prices and its cut. */
import type { Solver } from '../../lp/solver';
import type { Case, Topology } from '../../model/case';
import { refuse } from '../../model/faults';
import type { Lecture, SwitchCutView } from '../teach/record';
import { teach } from '../teach/teach';
import { exchangesOf, leastOf } from './exchanges';
import { groundOf } from './ground';
import type { LessonGround, LessonStart } from './ground';
import { outlineOf, switchCutOf } from './outline';
import type { LectureOutline } from './outline';
import type { LessonSettings, LessonSoFar } from './plan';
import { kwKey, leastKey } from './question';
import type { QuestionOf } from './question';
import { MOST_ITERATIONS, lectureSteps, surveyOf } from './truth';

/** Prices are shown to four decimals. */
const SHOWN_PRICE = 1e-4;

export interface ByHandFacts extends LessonStart {
  /** The master's variables, and how many of them are 1. */
  readonly branches: readonly string[];
  readonly closedCount: number;
  readonly prices: readonly { readonly bus: string; readonly lambda: number; readonly mu: number }[];
  readonly cut: SwitchCutView;
  /** It has at least one iteration. */
  readonly lecture: LectureOutline;
  readonly finished: boolean;
}

export interface ByHandFigures {
  '2.dearest': { readonly lambda: number };
  '2.cut': {
    readonly open: Topology;
    readonly closes: string;
    readonly opens: string;
    readonly cutKw: number;
    /** Null if that topology is not feasible, so that the cut promises nothing. */
    readonly lossKw: number | null;
  };
}

type ByHandSoFar = LessonSoFar<ByHandFacts, ByHandFigures>;

/** At the best topology that is one exchange away, where only two terms are left. */
function cutQuestion(ground: LessonGround, cut: SwitchCutView): QuestionOf<ByHandFigures> {
  const moves = exchangesOf(ground).filter(({ branch, tie }) => branch !== tie);
  const feasible = moves.filter((move) => move.feasible);
  const target = leastOf(feasible.length > 0 ? feasible : moves, ({ lossKw }) => lossKw);
  const cutKw = cut.terms.reduce(
    (sum, { branch, closed, slopeKw }) =>
      sum + slopeKw * (Number(!target.open.includes(branch)) - Number(closed)),
    cut.lossKw,
  );
  const { open, tie: closes, branch: opens } = target;
  return {
    id: '2.cut',
    ...kwKey(cutKw, 3),
    about: { open, closes, opens, cutKw, lossKw: target.feasible ? target.lossKw : null },
  };
}

function firstIteration(ground: LessonGround, lecture: Lecture): ByHandSoFar {
  const { scenario, start, problem } = ground;
  const { buses, branches } = problem.network.case;
  const [first] = lecture.iterations;
  const cut = switchCutOf(first) ?? refuse({ code: 'lesson-no-cut' });
  const [{ lambda, mu }] = first.slaves;
  const prices = buses.map(({ id }, i) => ({ bus: id, lambda: lambda[i], mu: mu[i] }));
  return {
    facts: {
      scenario,
      start,
      branches: branches.map(({ id }) => id),
      closedCount: lecture.closedCount,
      prices,
      cut,
      lecture: outlineOf(lecture),
      finished: false,
    },
    questions: [
      {
        id: '2.dearest',
        ...leastKey(
          prices.map((price) => [price.bus, -price.lambda]),
          SHOWN_PRICE,
        ),
        about: { lambda: Math.max(...lambda) },
      },
      cutQuestion(ground, cut),
    ],
  };
}

export function* byHand(
  source: Case,
  settings: LessonSettings,
  solver: Solver,
): Generator<ByHandSoFar, void> {
  const ground = groundOf(source, settings);
  // Given a start, a run also knows today's state, whose loss the first LS could then be. Here it must be the start's.
  const branches = source.branches.map((branch) =>
    Object.assign({}, branch, { closed: !ground.start.includes(branch.id) }),
  );
  const started = { ...source, branches };
  const options = {
    ...settings,
    start: undefined,
    method: 'classic',
    mostIterations: MOST_ITERATIONS,
  } as const;
  let first: ByHandSoFar | undefined;
  for (const [lecture, finished] of lectureSteps(
    teach(started, options, solver, { landscape: surveyOf(ground, solver) }),
  )) {
    if (lecture.iterations.length === 0) continue;
    first ??= firstIteration(ground, lecture);
    yield { ...first, facts: { ...first.facts, lecture: outlineOf(lecture), finished } };
  }
}
