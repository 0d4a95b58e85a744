/** Lesson 1: what radial means, what the open point is worth, and how many choices there are. */
import type { Solver } from '../../lp/solver';
import type { Case, Topology } from '../../model/case';
import { countTopologies } from '../../topology/count';
import { exchangesOf, leastOf } from './exchanges';
import type { PricedExchange } from './exchanges';
import { groundOf } from './ground';
import type { LessonStart } from './ground';
import { beforeAnyCut } from './outline';
import type { LectureOutline } from './outline';
import type { LessonSettings, LessonSoFar } from './plan';
import { SHOWN_KW, leastKey, numberKey } from './question';
import type { QuestionOf } from './question';
import { surveyOf } from './truth';

const FLOWS_A_SECOND = 100;

/** The size that the question on time gives, where the lesson's own feeder would take under ten minutes. */
export const LARGER_FEEDER = { buses: 69, topologies: 407_924 };

const SECONDS = { years: 365.25 * 86_400, days: 86_400, h: 3600, min: 60 };
export type TimeUnit = keyof typeof SECONDS;

export interface WhyRadialFacts extends LessonStart {
  readonly topologies: number;
  /** The open branch whose loop the student works on. */
  readonly tie: string;
  /** The switches on that loop, the tie among them. */
  readonly loop: readonly string[];
  /** Null until it is worked out. */
  readonly lecture: LectureOutline | null;
}

export interface WhyRadialFigures {
  /** Asked of a feeder with one open branch, and the next of any other. */
  '1.topologies': { readonly count: number };
  '1.open': { readonly count: number };
  '1.best': { readonly tie: string | null; readonly lossKw: number; readonly startKw: number };
  '1.saving': { readonly from: Topology; readonly fromKw: number; readonly lossKw: number };
  '1.time': {
    readonly topologies: number;
    readonly rate: number;
    readonly time: number;
    readonly unit: TimeUnit;
  };
}

type WhyRadialQuestion = QuestionOf<WhyRadialFigures>;

function timeQuestion(own: number): WhyRadialQuestion {
  const topologies = own >= 600 * FLOWS_A_SECOND ? own : LARGER_FEEDER.topologies;
  const seconds = topologies / FLOWS_A_SECOND;
  const unit = (['years', 'days', 'h'] as const).find((each) => seconds >= 10 * SECONDS[each]) ?? 'min';
  const time = seconds / SECONDS[unit];
  return {
    id: '1.time',
    ...numberKey(time, Math.max(1, time / 100), unit),
    about: { topologies, rate: FLOWS_A_SECOND, time, unit },
  };
}

/** Against the start, or where that is as good as the best, against the worst on the loop. */
function savingQuestions(
  loop: readonly PricedExchange[],
  stay: PricedExchange,
  lossKw: number,
): WhyRadialQuestion[] {
  const worst = leastOf(loop, (each) => (each.lossKw < Infinity ? -each.lossKw : Infinity));
  const from = [stay, worst].find((each) => lossKw < 0.99 * each.lossKw);
  if (!from) return [];
  const rounding = (200 * SHOWN_KW) / from.lossKw;
  return [
    {
      id: '1.saving',
      ...numberKey(100 * (1 - lossKw / from.lossKw), Math.max(0.1, rounding), '%'),
      about: { from: from.open, fromKw: from.lossKw, lossKw },
    },
  ];
}

export function* whyRadial(
  source: Case,
  settings: LessonSettings,
  solver: Solver,
): Generator<LessonSoFar<WhyRadialFacts, WhyRadialFigures>, void> {
  const ground = groundOf(source, settings);
  const { scenario, start } = ground;
  const topologies = countTopologies(ground.problem.space).count;
  const exchanges = exchangesOf(ground);
  // The loop with the most to gain, or with the least to lose.
  const moves = exchanges.filter((each) => each.branch !== each.tie);
  const { tie } = leastOf(moves, (each) => each.lossKw);
  const loop = exchanges.filter((each) => each.tie === tie);
  const [stay] = loop.filter(({ branch }) => branch === tie);
  const { lossKw } = leastOf(loop, (each) => each.lossKw);
  const isOneLoop = start.length === 1;
  const count = isOneLoop ? topologies : start.length;
  const questions: WhyRadialQuestion[] = [
    { id: isOneLoop ? '1.topologies' : '1.open', ...numberKey(count, 0, ''), about: { count } },
    {
      id: '1.best',
      ...leastKey(
        loop.map((each) => [each.branch, each.lossKw]),
        SHOWN_KW,
      ),
      about: { tie: isOneLoop ? null : tie, lossKw, startKw: stay.lossKw },
    },
    ...savingQuestions(loop, stay, lossKw),
    timeQuestion(topologies),
  ];
  const facts = { scenario, start, topologies, tie, loop: loop.map(({ branch }) => branch), lecture: null };
  yield { facts, questions };
  yield { facts: { ...facts, lecture: beforeAnyCut(surveyOf(ground, solver)) }, questions };
}
